import type { Random } from '../core/random.ts';
import { RoomGraph } from '../floor/room-graph.ts';
import type { Passage, Plan } from '../layout/plan.ts';
import { breed } from './genetic.ts';

const SEEDS = 8;
const EVALUATIONS = 300;
const SETTINGS = { tournament: 0.75, crossover: 0.7 };

/**
 * Evolves one bit for each optional corridor toward a share of rooms on loops. This is a search of its own, ahead
 * of the content's, so that no change to a spawn rule can move a wall.
 */
export function chooseLoops({ rooms, passages }: Plan, options: Passage[], target: number, random: Random): Passage[] {
  if (options.length === 0) return [];
  const graph = new RoomGraph(rooms, passages);
  const always = [...graph.roomsOnLoops()];
  // An extra corridor puts on a loop exactly the rooms along the old way between its ends.
  const looped = options.map(({ from, to }) => graph.route(from, to).flatMap((passage) => [passage.from, passage.to]));
  const stamps = new Int32Array(Math.max(...rooms.map(({ id }) => id)) + 1);
  let stamp = 0;
  const miss = (bits: readonly boolean[]) => {
    let onLoop = 0;
    stamp++;
    for (const ids of [always, ...looped.filter((_, index) => bits[index])]) {
      for (const id of ids) {
        if (stamps[id] !== stamp) onLoop++;
        stamps[id] = stamp;
      }
    }
    return Math.abs(onLoop / rooms.length - target);
  };
  const { best: chosen } = breed({
    seeds: Array.from({ length: SEEDS }, (_, seed) => options.map(() => random.chance((seed / (SEEDS - 1)) ** 2))),
    places: options.map(({ line }) => line[line.length >> 1] ?? { x: 0, y: 0 }),
    // Among equals, fewer corridors.
    cost: (bits) => miss(bits) + bits.filter(Boolean).length * 1e-6,
    isGoodEnough: (bits) => miss(bits) <= Math.max(0.01, 0.5 / rooms.length),
    mutate: (bits) => {
      const at = random.int(0, bits.length - 1);
      bits[at] = !bits[at];
    },
    evaluations: EVALUATIONS,
    settings: SETTINGS,
    random,
  });
  return options.filter((_, index) => chosen[index]);
}
