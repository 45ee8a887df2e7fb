import { deviation } from 'd3-array';
import { mean } from '../../core/maths.ts';
import { generateCommand, playtestCommand } from './commands.ts';
import { byDepth, MEASURES, type Measure, type MeasureKey, valuesOf } from './measures.ts';
import type { Observation } from './observe.ts';
import type { Plan, Side } from './study.ts';
import { figure } from './words.ts';

const MOST_FAULTS = 3;
/** Evolved floors are so alike that many deviations can still be no difference to a player. */
const LEAST_SHARE = 0.05;
const SOUGHT: Partial<Record<MeasureKey, readonly (1 | -1)[]>> = {
  score: [1, -1],
  classic: [1, -1],
  traps: [1],
  damage: [1],
  seconds: [1],
};

interface Found {
  floor: Observation;
  reason: string;
  /** Whether it takes a bot to see it. */
  played: boolean;
}

/** The floor furthest above, or below, the others of its depth: far in standard deviations and in its own units. */
function furthest(floors: readonly Observation[], measure: Measure, way: 1 | -1): Found[] {
  const ranked = byDepth(floors).flatMap(([, here]) => {
    const values = valuesOf(here, measure);
    const [usual, spread] = [mean(values), deviation(values) ?? 0];
    return here.flatMap((floor) => {
      const value = measure.of(floor) ?? usual;
      const gap = way * (value - usual);
      return spread > 0 && gap > LEAST_SHARE * Math.abs(usual) ? { floor, value, usual, gap, z: gap / spread } : [];
    });
  });
  return ranked
    .sort((a, b) => b.z * b.gap - a.z * a.gap)
    .slice(0, 1)
    .map(({ floor, value, usual, z }) => ({
      floor,
      reason: `${measure.title} ${figure(value)}: ${z.toFixed(1)} standard deviations ${way > 0 ? 'above' : 'below'} this depth’s mean of ${figure(usual)}.`,
      played: measure.of({ ...floor, play: undefined }) === undefined,
    }));
}

function missOf({ difficulty: { score, target = score } }: Observation): number {
  return Math.abs(score - target) / Math.max(1, target);
}

export function outlierRows(side: Side, plan: Plan) {
  const { floors } = side;
  const stuck = floors.filter(({ play }) => play?.outcome === 'stuck').slice(0, MOST_FAULTS);
  const missed = floors.filter(({ shortfall }) => shortfall).sort((a, b) => missOf(b) - missOf(a));
  const found: Found[] = [
    ...stuck.map((floor) => ({ floor, reason: 'The bot got stuck.', played: true })),
    ...missed.slice(0, MOST_FAULTS).map((floor) => ({ floor, reason: `Missed: ${floor.shortfall}.`, played: false })),
    ...MEASURES.flatMap((measure) => SOUGHT[measure.key]?.flatMap((way) => furthest(floors, measure, way)) ?? []),
  ];
  return [...new Set(found.map(({ floor }) => floor))].map((floor) => {
    const { request } = floor;
    const all = found.filter((each) => each.floor === floor);
    return {
      config: side.label,
      seed: request.seed,
      depth: request.depth,
      reason: all.map(({ reason }) => reason).join(' '),
      command: generateCommand(request, side),
      playtest: all.some(({ played }) => played) ? playtestCommand(request, side, plan) : undefined,
    };
  });
}
