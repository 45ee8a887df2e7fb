import { group } from 'd3-array';
import { roundTo, sum } from '../../core/maths.ts';
import type { Observation } from './observe.ts';
import { spreadOf } from './statistics.ts';
import type { Side } from './study.ts';

export interface Measure {
  /** Its name in CSV and JSON. */
  key: string;
  title: string;
  /** Undefined where the floor has none: no target, or no bot. */
  of: (floor: Observation) => number | undefined;
}

export const MEASURES = [
  { key: 'score', title: 'Score', of: ({ difficulty }) => difficulty.score },
  { key: 'target', title: 'Target', of: ({ difficulty }) => difficulty.target },
  {
    key: 'miss',
    title: 'Score less target',
    of: ({ difficulty: { score, target } }) => (target === undefined ? undefined : roundTo(score - target, 0.001)),
  },
  { key: 'classic', title: 'Classic score', of: ({ difficulty }) => difficulty.classic },
  { key: 'rigor', title: 'Rigor', of: ({ difficulty }) => difficulty.rigor },
  { key: 'branching', title: 'Branching', of: ({ difficulty }) => difficulty.branching },
  { key: 'rooms', title: 'Rooms', of: ({ rooms }) => rooms },
  { key: 'enemies', title: 'Enemies', of: ({ enemies }) => enemies },
  { key: 'traps', title: 'Traps', of: ({ traps }) => traps },
  { key: 'damage', title: 'Hearts lost', of: ({ play }) => play?.damage },
  { key: 'deaths', title: 'Deaths', of: ({ play }) => play?.deaths },
  { key: 'seconds', title: 'Seconds played', of: ({ play }) => play?.seconds },
  { key: 'treasure', title: 'Treasure taken', of: ({ play }) => play?.treasure },
] as const satisfies readonly Measure[];

export type MeasureKey = (typeof MEASURES)[number]['key'];

function namesIn<Item>(items: readonly Item[], table: (item: Item) => Map<string, unknown> | undefined) {
  return [...new Set(items.flatMap((item) => [...(table(item)?.keys() ?? [])]))].sort();
}

/** The count on a floor of each kind of thing that any side has. */
export function kindMeasures(sides: readonly Side[]): Measure[] {
  const floors = sides.flatMap((side) => side.floors);
  return namesIn(floors, ({ kinds }) => kinds).map((kind) => ({
    key: `count:${kind}`,
    title: `Count of ${kind}`,
    of: ({ kinds }) => kinds.get(kind) ?? 0,
  }));
}

export function valuesOf(floors: readonly Observation[], measure: Measure): number[] {
  return floors.flatMap((floor) => measure.of(floor) ?? []);
}

export function byDepth(floors: readonly Observation[]): [number, Observation[]][] {
  return [...group(floors, ({ request }) => request.depth)];
}

export function depthRows({ label, floors }: Side) {
  return byDepth(floors).flatMap(([depth, here]) =>
    MEASURES.flatMap((measure) => {
      const values = valuesOf(here, measure);
      const row = { config: label, depth, measure: measure.key, floors: values.length };
      return values.length === 0 ? [] : { ...row, ...spreadOf(values) };
    }),
  );
}

/** Means for a played floor. Every cause has a row at every depth. */
export function causeRows({ label, floors }: Side) {
  const causes = namesIn(floors, ({ play }) => play?.damageBy);
  return byDepth(floors).flatMap(([depth, here]) => {
    const plays = here.flatMap(({ play }) => play ?? []);
    return causes.map((cause) => ({
      config: label,
      depth,
      cause,
      damage: sum(plays, ({ damageBy }) => damageBy.get(cause) ?? 0) / plays.length,
      deaths: sum(plays, ({ deathsBy }) => deathsBy.get(cause) ?? 0) / plays.length,
    }));
  });
}
