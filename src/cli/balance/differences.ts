import { mean } from '../../core/maths.ts';
import { kindMeasures, MEASURES, type Measure } from './measures.ts';
import { ALPHA, holmLimit, pairedTest } from './statistics.ts';
import type { Side, Study } from './study.ts';

/** `possible` would pass as a test on its own, but not as one among so many. */
export type Verdict = 'real' | 'possible' | 'unproven' | 'identical';

function compare(first: Side, second: Side, measure: Measure, depth?: number) {
  const pairs = first.floors.flatMap((floor, index) => {
    const twin = second.floors[index];
    if (!twin || (depth !== undefined && floor.request.depth !== depth)) return [];
    const [a, b] = [measure.of(floor), measure.of(twin)];
    return a === undefined || b === undefined ? [] : { a, b };
  });
  if (pairs.length === 0) return [];
  return {
    measure: measure.key,
    title: measure.title,
    depth,
    pairs: pairs.length,
    a: mean(pairs.map(({ a }) => a)),
    b: mean(pairs.map(({ b }) => b)),
    ...pairedTest(pairs.map(({ a, b }) => b - a)),
  };
}

function judged<Test extends { p: number; differing: number }>(family: readonly Test[]) {
  const limit = holmLimit(family.filter(({ differing }) => differing > 0).map(({ p }) => p));
  const verdictOn = ({ p, differing }: Test): Verdict =>
    differing === 0 ? 'identical' : p < limit ? 'real' : p < ALPHA ? 'possible' : 'unproven';
  return family.map((test) => ({ ...test, verdict: verdictOn(test) }));
}

/** B less A on the same seeds: over all depths, where `depth` is undefined, and then at each. */
export function differenceRows({ plan, sides }: Study) {
  const [first, second] = sides;
  if (!first || !second) return [];
  const overall = [...MEASURES, ...kindMeasures(sides)].flatMap((measure) => compare(first, second, measure));
  const atDepths = MEASURES.flatMap((measure) => plan.depths.flatMap((at) => compare(first, second, measure, at)));
  return [...judged(overall), ...judged(atDepths)];
}

export type DifferenceRow = ReturnType<typeof differenceRows>[number];
