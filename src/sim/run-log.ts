import { toCsv } from '../core/csv.ts';
import { roundTo, TICKS_PER_SECOND } from '../core/maths.ts';
import type { FloorLog, Run } from './run.ts';

function byCause(counts: Record<string, number>): string {
  return Object.entries(counts)
    .map(([cause, count]) => `${cause} ${count}`)
    .join('; ');
}

const COLUMNS: Record<string, (floor: FloorLog, run: Run) => string | number> = {
  seed: (_, run) => run.seed,
  depth: ({ depth }) => depth,
  tier: ({ tier }) => tier,
  outcome: ({ outcome }) => outcome,
  target: ({ difficulty }) => difficulty.target ?? '',
  score: ({ difficulty }) => difficulty.score,
  classic: ({ difficulty }) => difficulty.classic,
  rigor: ({ difficulty }) => difficulty.rigor,
  branching: ({ difficulty }) => difficulty.branching,
  seconds: ({ ticks }) => roundTo(ticks / TICKS_PER_SECOND, 0.1),
  explored: ({ explored }) => explored,
  kills: ({ tally }) => tally.kills,
  jumps: ({ tally }) => tally.jumps,
  treasure: ({ tally }) => tally.treasure,
  damage: ({ tally }) => tally.damage,
  damage_by_cause: ({ tally }) => byCause(tally.damageBy),
  deaths: ({ tally }) => tally.deaths,
  deaths_by_cause: ({ tally }) => byCause(tally.deathsBy),
  changes: ({ changes }) =>
    changes.map(({ type, kind, amount }) => `${type}${kind ? ` ${kind}` : ''} ${Math.round(amount * 100)}%`).join('; '),
};

/** One row for each floor played. */
export function runLogCsv(run: Run): string {
  return toCsv([
    Object.keys(COLUMNS),
    ...run.log.map((floor) => Object.values(COLUMNS).map((read) => read(floor, run))),
  ]);
}
