import type { EvolutionConfig } from '../config/types.ts';
import type { Point } from '../core/geometry.ts';
import type { Random } from '../core/random.ts';

/** A search over genomes whose genes each have a place on the map. */
export interface Breeding<Gene> {
  seeds: Gene[][];
  /** Where each gene is. */
  places: readonly Point[];
  /** Lower is better; Infinity drops the genome. */
  cost(genome: readonly Gene[]): number;
  isGoodEnough(genome: readonly Gene[]): boolean;
  /** Changes one gene, in place. */
  mutate(genome: Gene[]): void;
  evaluations: number;
  settings: Pick<EvolutionConfig, 'tournament' | 'crossover'>;
  random: Random;
  /** Told of the best genome at the start and whenever it improves. */
  improved?: ((best: readonly Gene[], evaluation: number) => void) | undefined;
}

interface Member<Gene> {
  genome: Gene[];
  cost: number;
}

/** Draws a line across the map and takes each side from one parent, so neighbours that suit each other stay together. */
export function crossOver<Gene>(
  a: readonly Gene[],
  b: readonly Gene[],
  places: readonly Point[],
  random: Random,
): Gene[] {
  const pivot = random.pick(places) ?? { x: 0, y: 0 };
  const [normalX, normalY] = [random.normal(), random.normal()];
  return places.map(({ x, y }, at) => ((x - pivot.x) * normalX + (y - pivot.y) * normalY >= 0 ? a : b)[at] as Gene);
}

/**
 * Steady state: each child replaces the worst member, if it is better, so the best are always safe. It stops on
 * success or after a fixed count of evaluations, never by the clock.
 */
export function breed<Gene>(breeding: Breeding<Gene>): { best: Gene[]; evaluations: number } {
  const { places, cost, settings, random } = breeding;
  const members = breeding.seeds.map((genome) => ({ genome, cost: cost(genome) }));
  const rank = () => members.sort((a, b) => (a.cost === b.cost ? 0 : a.cost - b.cost));
  const at = (index: number) => members.at(index) as Member<Gene>;
  const parent = () => {
    const [one, other] = [random.int(0, members.length - 1), random.int(0, members.length - 1)];
    return at(random.chance(settings.tournament) ? Math.min(one, other) : Math.max(one, other)).genome;
  };

  rank();
  breeding.improved?.(at(0).genome, 0);
  let done = breeding.isGoodEnough(at(0).genome);
  let evaluation = 0;
  while (evaluation < breeding.evaluations && !done) {
    evaluation++;
    const genome = random.chance(settings.crossover) ? crossOver(parent(), parent(), places, random) : [...parent()];
    for (let changes = random.int(0, 2); changes > 0; changes--) breeding.mutate(genome);
    const child = { genome, cost: cost(genome) };
    // Turning away an equal keeps clones from crowding out everyone else.
    if (child.cost >= at(-1).cost || members.some((member) => member.cost === child.cost)) continue;
    members[members.length - 1] = child;
    rank();
    if (at(0) !== child) continue;
    breeding.improved?.(genome, evaluation);
    done = breeding.isGoodEnough(genome);
  }
  return { best: at(0).genome, evaluations: evaluation };
}
