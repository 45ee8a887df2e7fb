import { greatest, rollup } from 'd3-array';
import { mean, sum } from '../../core/maths.ts';
import { percent } from '../../core/words.ts';
import { depthList } from './commands.ts';
import type { DifferenceRow } from './differences.ts';
import { type Report, rowsOf } from './report.ts';
import type { Side } from './study.ts';
import { counted, figure, signed } from './words.ts';

export interface Finding {
  /** Whether a designer should look into it. */
  warns: boolean;
  text: string;
}

export function scopeOf({ sides, plan: { count, depths, played, bot } }: Report): string {
  const floors = `${counted(count, 'seed')} at ${depths.length > 1 ? 'each of depths' : 'depth'} ${depthList(depths)}`;
  const bots = `A bot (${bot.skill} ${bot.persona}) played ${played} at each depth.`;
  return `${floors}: ${counted(count * depths.length, 'floor')}${sides.length > 1 ? ' for each config' : ''}. ${played > 0 ? bots : 'No bot played.'}`;
}

function curve(report: Report, side: Side): Finding[] {
  const scores = rowsOf(report.depths, side).filter(({ measure }) => measure === 'score');
  const [first, last] = [scores[0], scores.at(-1)];
  if (!first || !last) return [];
  const dips = scores.filter((row, index) => row.mean < (scores[index - 1] ?? row).mean).map(({ depth }) => depth);
  const at = (row: typeof first) => `${figure(row.mean)} at depth ${row.depth}`;
  if (first === last) return [{ warns: false, text: `The mean score is ${at(first)}.` }];
  const shape = dips.length > 0 ? `but dips at depth ${dips.join(', ')}` : 'and never dips';
  return [{ warns: dips.length > 0, text: `The mean score goes from ${at(first)} to ${at(last)}, ${shape}.` }];
}

function aim({ floors }: Side): Finding[] {
  const missed = floors.filter(({ shortfall }) => shortfall).length;
  if (missed > 0)
    return [{ warns: true, text: `Evolution missed its aim on ${missed} of ${counted(floors.length, 'floor')}.` }];
  const evolved = floors.some(({ difficulty }) => difficulty.target !== undefined);
  return evolved ? [{ warns: false, text: 'Evolution met its aim on every floor.' }] : [];
}

function bots(report: Report, side: Side): Finding[] {
  const plays = side.floors.flatMap(({ play }) => play ?? []);
  if (plays.length === 0) return [];
  const each = (field: 'damage' | 'deaths' | 'seconds') => figure(mean(plays.map((play) => play[field])));
  const causes = rowsOf(report.causes, side);
  const hearts = (rows: typeof causes) => sum(rows, ({ damage }) => damage);
  const worst = greatest(
    rollup(causes, hearts, ({ cause }) => cause),
    ([, damage]) => damage,
  );
  const blame = worst
    ? ` The worst cause is ${worst[0]}, with ${percent(worst[1] / hearts(causes))} of the damage.`
    : '';
  const cost = `A floor costs the bot ${each('damage')} hearts, ${each('deaths')} deaths and ${each('seconds')} s.`;
  const ended = (outcome: string, what: string) => {
    const count = plays.filter((play) => play.outcome === outcome).length;
    return count > 0
      ? [{ warns: true, text: `The bot ${what} on ${count} of ${counted(plays.length, 'floor')}.` }]
      : [];
  };
  return [{ warns: false, text: cost + blame }, ...ended('stuck', 'got stuck'), ...ended('died', 'ran out of lives')];
}

function spawns(report: Report, side: Side): Finding[] {
  const rules = rowsOf(report.rules, side);
  const about = (found: typeof rules, some: string, none: string) => ({
    warns: found.length > 0,
    text: found.length > 0 ? `${some}: ${found.map(({ rule }) => rule).join(', ')}.` : none,
  });
  const [astray, idle] = [rules.filter(({ agrees }) => !agrees), rules.filter(({ neverFires }) => neverFires)];
  return [
    about(
      astray,
      'Hit rates beyond sampling error',
      'Every rule hits as often as its odds say, within sampling error.',
    ),
    about(idle, 'Rules that never fire', 'Every rule fires.'),
  ];
}

/** What one config's figures come to, in plain words. */
export function findingsOn(report: Report, side: Side): Finding[] {
  return [...curve(report, side), ...aim(side), ...bots(report, side), ...spawns(report, side)];
}

export function intervalOf({ low, high }: DifferenceRow): string {
  return low === undefined || high === undefined ? 'too few floors' : `${signed(low)} to ${signed(high)}`;
}

/** Which differences are real, in plain words. */
export function verdictOn({ differences }: Report): { summary: string; real: string[] } {
  const overall = differences.filter(({ depth }) => depth === undefined);
  const real = overall.filter(({ verdict }) => verdict === 'real');
  const unsure = overall.filter(({ verdict }) => verdict === 'possible' || verdict === 'unproven').length;
  const same = overall.length - real.length - unsure;
  const lead =
    real.length === 0
      ? 'No difference is shown to be real'
      : `${counted(real.length, 'difference')} ${real.length === 1 ? 'is' : 'are'} real`;
  return {
    summary: `${lead}. Measures that differ by what could be chance: ${unsure}. The same on every floor: ${same}.`,
    real: real.map(
      (row) =>
        `${row.title}: ${row.change > 0 ? 'up' : 'down'} from ${figure(row.a)} in A to ${figure(row.b)} in B (95% interval ${intervalOf(row)}).`,
    ),
  };
}
