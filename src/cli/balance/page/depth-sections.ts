import { group, max } from 'd3-array';
import { sum } from '../../../core/maths.ts';
import { MEASURES, type MeasureKey } from '../measures.ts';
import { type Report, rowsOf } from '../report.ts';
import type { Side } from '../study.ts';
import { figure } from '../words.ts';
import { depthChart, type Series } from './charts.ts';
import { type Column, type Content, html, table } from './markup.ts';
import { forEachSide } from './side.ts';

const SPREAD = 'Lines are means; a band holds eight floors in ten.';

function measuresNamed(keys: readonly MeasureKey[]) {
  return MEASURES.filter(({ key }) => keys.includes(key));
}

function rowsFor(report: Report, side: Side, key: MeasureKey) {
  return rowsOf(report.depths, side).filter(({ measure }) => measure === key);
}

function chartsOf(report: Report, keys: readonly MeasureKey[]): Content {
  const several = report.sides.length > 1;
  const seriesOf = (key: MeasureKey, look?: Series['look']) =>
    report.sides.map((side) => ({
      name: look ? `${several ? `${side.label} ` : ''}${key}` : several ? side.label : key,
      look: look ?? side.label,
      points: rowsFor(report, side, key).map(({ depth, mean, p10, p90 }) => ({
        depth,
        middle: mean,
        low: p10,
        high: p90,
      })),
    }));
  const targets = seriesOf('target', 'target');
  const shared = new Set(targets.map(({ points }) => JSON.stringify(points))).size === 1;
  const aims = shared ? targets.slice(0, 1).map((series) => ({ ...series, name: 'target' })) : targets;
  const charts = measuresNamed(keys).map(({ key, title }) =>
    depthChart(title, [...seriesOf(key), ...(key === 'score' ? aims : [])]),
  );
  return html`<div class="charts">${charts}</div>`;
}

function figuresOf(report: Report, keys: readonly MeasureKey[]): Content {
  const tableFor = (side: Side) => {
    const columns = measuresNamed(keys).map(({ key, title }): Column<number> => {
      const rows = rowsFor(report, side, key);
      const cell = (at: number) => {
        const row = rows.find(({ depth }) => depth === at);
        if (!row) return '–';
        return [figure(row.mean), key !== 'target' && html` <small>${figure(row.p10)} to ${figure(row.p90)}</small>`];
      };
      return { title, cell };
    });
    const caption = 'Means, with the 10th and 90th percentiles';
    return table(caption, [{ title: 'Depth', cell: (depth) => depth }, ...columns], report.plan.depths);
  };
  return html`<details><summary>The figures</summary>${forEachSide(report, tableFor, 'stack')}</details>`;
}

export function difficultySection(report: Report): Content {
  const keys = ['score', 'miss', 'classic', 'branching', 'enemies', 'traps'] as const;
  return html`<p>${SPREAD} The score weighs enemies, traps and pits; the target is the score that evolution aims at.</p>
    ${chartsOf(report, keys)}${figuresOf(report, ['target', ...keys.filter((key) => key !== 'miss'), 'rooms'])}`;
}

function causeTable(report: Report, side: Side): Content {
  const { depths } = report.plan;
  const overall = (rows: Report['causes'], field: 'damage' | 'deaths') =>
    sum(rows, (row) => row[field]) / depths.length;
  // One order for both configs, so that their tables can be compared.
  const harm = (name: string) => sum(report.causes, ({ cause, damage }) => (cause === name ? damage : 0));
  const causes = [...group(rowsOf(report.causes, side), ({ cause }) => cause)].sort(([a], [b]) => harm(b) - harm(a));
  if (causes.length === 0) return html`<p>Nothing hurt the bot.</p>`;
  const hottest = max(report.causes, ({ damage }) => damage) ?? 1;
  const heat = ({ damage = 0, deaths = 0 }) =>
    damage > 0 &&
    html`<span class="heat" style="--heat:${Math.round(100 * Math.sqrt(damage / hottest))}%">${figure(damage)}${deaths > 0 && html`<small>†${figure(deaths)}</small>`}</span>`;
  const columns: Column<(typeof causes)[number]>[] = [
    { title: 'Cause', cell: ([cause]) => cause },
    { title: 'Hearts', cell: ([, rows]) => figure(overall(rows, 'damage')) },
    { title: 'Deaths', cell: ([, rows]) => figure(overall(rows, 'deaths')) },
    ...depths.map((depth, index): (typeof columns)[number] => ({
      title: depth,
      holds: 'picture',
      cell: ([, rows]) => heat(rows[index] ?? {}),
    })),
  ];
  return html`<div class="causes" style="--depths:${depths.length}">${table('Hearts lost and deaths (†) on a floor, by cause: overall, then at each depth', columns, causes)}</div>`;
}

export function botSection(report: Report): Content {
  const { played, bot } = report.plan;
  if (played === 0) return html`<p>No bot played. Give <code>--played</code> a number of floors for each depth.</p>`;
  const keys = ['damage', 'deaths', 'seconds'] as const;
  return html`<p>The ${bot.skill} ${bot.persona} starts each floor afresh, with no relics and <code>--lives ${bot.lives}</code>. ${SPREAD}</p>
    ${chartsOf(report, keys)}${figuresOf(report, [...keys, 'treasure'])}
    ${forEachSide(report, (side) => causeTable(report, side), 'stack')}`;
}
