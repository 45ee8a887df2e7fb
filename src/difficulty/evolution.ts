import type { EvolutionConfig } from '../config/types.ts';
import type { Area } from '../content/area.ts';
import type { Contents, Draft } from '../content/draft.ts';
import type { Placer } from '../content/placer.ts';
import { scoreOf } from '../content/weights.ts';
import { centreOf } from '../core/geometry.ts';
import { sum } from '../core/maths.ts';
import type { Tier } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import type { Entity } from '../floor/entities.ts';
import type { Phrase } from '../floor/floor.ts';
import { Cell } from '../floor/tile-map.ts';
import { breed } from './genetic.ts';
import { type Mutation, mutateArea, mutateEnemies } from './mutations.ts';

/** The best score of a class, at the start and at each improvement. */
export interface EvolutionStep {
  type: 'evolved';
  tier: Tier;
  evaluation: number;
  score: number;
  target: number;
}

/** How many children a finished search evaluated. */
export interface SearchStep {
  type: 'searched';
  tier: Tier;
  evaluations: number;
}

export interface Aim {
  tier: Tier;
  target: number;
  settings: EvolutionConfig;
  placer: Placer;
  random: Random;
  observe?: ((step: EvolutionStep | SearchStep) => void) | undefined;
}

/** What one room or corridor holds. */
interface Gene {
  entities: readonly Entity[];
  phrase: Phrase | undefined;
  score: number;
  /** How many it holds toward each floor-wide limit. */
  counts: number[];
}

interface Limit {
  counts(entity: Entity): boolean;
  least: number;
  most: number;
}

/** A mutation changes one gene for each this many, so that a huge floor needs no more evaluations than a usual one. */
const USUAL_AREAS = 80;

function limitsOf({ setting }: Draft, { rules }: Placer): Limit[] {
  const none = Number.POSITIVE_INFINITY;
  const byRule = rules
    .filter(
      ({ group, config }) => (group === 'trap' || group === 'enemy') && (config.least ?? config.most) !== undefined,
    )
    .map(({ name, config }) => ({
      counts: ({ rule }: Entity) => rule === name,
      least: config.least ?? 0,
      most: config.most ?? none,
    }));
  const byKind = Object.entries(setting.config.limits.counts).map(([name, { min = 0, max = none }]) => ({
    counts: ({ kind }: Entity) => kind === name,
    least: min,
    most: max,
  }));
  return [...byRule, ...byKind];
}

/** The genomes of one class of one floor. `draft` is the workbench on which any of their genes is laid out. */
class GenePool {
  private readonly limits: Limit[];
  /** The score of the pits, which are the same in every genome. */
  private readonly fixedScore: number;
  /** Areas whose phrase has no pit: pits are tiles, and tiles do not evolve. */
  private readonly loose: Area[];
  private readonly rooms: Area[];
  private readonly onRoute: boolean[];

  constructor(
    private readonly draft: Draft,
    private readonly aim: Aim,
  ) {
    const { areas, map } = draft.site;
    const pitted = new Set<Area | undefined>();
    for (const tile of draft.map.pits()) {
      if (map.cells[tile] !== Cell.pit) pitted.add(draft.site.areaAt(map.point(tile)));
    }
    this.onRoute = areas.map((area) => draft.site.bearings.isOnRoute(area));
    this.limits = limitsOf(draft, aim.placer);
    this.fixedScore = draft.score - sum(draft.entities(), (entity) => scoreOf(entity, draft.setting.config));
    this.loose = areas.filter((area) => !pitted.has(area));
    this.rooms = this.loose.filter(({ room }) => room && room.role !== 'entrance');
    // A least that the placer could not meet must not rule out every genome.
    for (const limit of this.limits) limit.least = Math.min(limit.least, draft.entities().filter(limit.counts).length);
  }

  geneOf(area: Area, entities = this.draft.in(area)): Gene {
    const { draft } = this;
    const score = sum(entities, (entity) => scoreOf(entity, draft.setting.config));
    const counts = this.limits.map((limit) => sum(entities, (entity) => +limit.counts(entity)));
    return { entities, phrase: draft.phrases[area.index], score, counts };
  }

  /** The draft's own genome, then one for each rival: the rival's rooms, with the draft's corridors and trap halls. */
  seeds(rivals: readonly Contents[]): Gene[][] {
    const { areas } = this.draft.site;
    const own = areas.map((area) => this.geneOf(area));
    const isRoom = ({ room }: Area) => room && room.special !== 'hall';
    return [
      own,
      ...rivals.map((rival) =>
        areas.map((area) => (isRoom(area) ? this.geneOf(area, rival[area.index]) : (own[area.index] as Gene))),
      ),
    ];
  }

  express(area: Area, gene: Gene | undefined): void {
    this.draft.replace(area, gene?.entities ?? []);
    this.draft.phrases[area.index] = gene?.phrase;
  }

  score(genome: readonly Gene[]): number {
    return this.fixedScore + sum(genome, (gene) => gene.score);
  }

  miss(genome: readonly Gene[]): number {
    return Math.abs(this.score(genome) - this.aim.target) / Math.max(1, this.aim.target);
  }

  /** How far the shortest route falls short of its fair share of the hazards, so that none can hide in side rooms. */
  routeShortfall(genome: readonly Gene[]): number {
    let [all, onRoute, rooms, routeRooms] = [0, 0, 0, 0];
    for (const { index, room } of this.draft.site.areas) {
      const isOnRoute = this.onRoute[index];
      const score = Math.max(0, genome[index]?.score ?? 0);
      const counts = +(!!room && room.role !== 'entrance');
      all += score;
      rooms += counts;
      onRoute += isOnRoute ? score : 0;
      routeRooms += isOnRoute ? counts : 0;
    }
    return all > 0 ? Math.max(0, routeRooms / Math.max(1, rooms) - onRoute / all) : 0;
  }

  cost(genome: readonly Gene[]): number {
    for (const [index, { least, most }] of this.limits.entries()) {
      const count = sum(genome, (gene) => gene.counts[index] ?? 0);
      if (count < least || count > most) return Number.POSITIVE_INFINITY;
    }
    return this.miss(genome) + this.aim.settings.routeWeight * this.routeShortfall(genome);
  }

  mutate(genome: Gene[], change: (mutation: Mutation) => void): void {
    const { draft, aim } = this;
    const { placer, tier, random } = aim;
    let lack = aim.target - this.score(genome);
    for (let left = Math.ceil(genome.length / USUAL_AREAS); left > 0; left--) {
      const area = random.pick(change === mutateEnemies || random.chance(0.6) ? this.rooms : this.loose);
      const old = area && genome[area.index];
      if (!old) return;
      this.express(area, old);
      change({ draft, placer, area, tier, random, lack });
      const gene = draft.in(area) === old.entities ? old : this.geneOf(area);
      genome[area.index] = gene;
      lack -= gene.score - old.score;
    }
  }
}

function search(draft: Draft, rivals: readonly Contents[], aim: Aim, change: (mutation: Mutation) => void): void {
  const { settings, random, tier, target } = aim;
  const { areas } = draft.site;
  const pool = new GenePool(draft, aim);
  const { best, evaluations } = breed({
    seeds: pool.seeds(rivals),
    places: areas.map(({ room, corridor }) => (room ? centreOf(room) : (corridor?.path[0] ?? { x: 0, y: 0 }))),
    cost: (genome) => pool.cost(genome),
    isGoodEnough: (genome) => pool.miss(genome) <= settings.tolerance && pool.routeShortfall(genome) < 0.15,
    mutate: (genome) => pool.mutate(genome, change),
    evaluations: settings.evaluations,
    settings,
    random,
    improved:
      aim.observe &&
      ((genome, evaluation) => aim.observe?.({ type: 'evolved', tier, evaluation, score: pool.score(genome), target })),
  });
  aim.observe?.({ type: 'searched', tier, evaluations });
  for (const area of areas) pool.express(area, best[area.index]);
}

/** Breeds the draft and its rivals toward the target, and leaves the best in the draft. */
export function evolve(draft: Draft, rivals: readonly Contents[], aim: Aim): void {
  search(draft, rivals, aim, mutateArea);
}

/** Makes up for what repair took away, by changes to enemies alone, which need no new proof. */
export function trim(draft: Draft, aim: Aim): void {
  if (Math.abs(draft.score - aim.target) <= aim.settings.tolerance * aim.target) return;
  search(
    draft,
    [draft.contents],
    {
      ...aim,
      observe: (step) => step.type === 'searched' && aim.observe?.(step),
      settings: { ...aim.settings, routeWeight: 0 },
    },
    mutateEnemies,
  );
}
