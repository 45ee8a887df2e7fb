import { max } from 'd3-array';
import type { DifferenceRow, Verdict } from '../differences.ts';
import { intervalOf } from '../findings.ts';
import { MEASURES } from '../measures.ts';
import type { Report } from '../report.ts';
import { figure, signed } from '../words.ts';
import { depthChart, gauge } from './charts.ts';
import { type Column, type Content, html, table } from './markup.ts';

const VERDICTS: Record<Verdict, string> = {
  real: 'Real',
  possible: 'Needs more seeds',
  unproven: 'Could be chance',
  identical: 'Identical',
};
const CHARTED: readonly string[] = ['score', 'classic', 'enemies', 'damage', 'deaths', 'seconds'];

/** Each row has its own scale, so what it shows is whether the interval is clear of zero. */
function intervalGauge({ change, low = change, high = change }: DifferenceRow): Content {
  const reach = max([-low, high]) || 1;
  return gauge({ look: 'change', range: [-reach, reach], reference: 0, band: [low, high], value: change });
}

const COLUMNS: Column<DifferenceRow>[] = [
  { title: 'Measure', cell: ({ title, depth }) => (depth === undefined ? title : `${title}, depth ${depth}`) },
  { title: 'A', cell: ({ a }) => figure(a) },
  { title: 'B', cell: ({ b }) => figure(b) },
  { title: 'B − A', cell: ({ change }) => signed(change) },
  { title: '95% interval', cell: intervalOf },
  { title: 'Against zero', holds: 'picture', cell: intervalGauge },
  { title: 'Pairs', cell: ({ pairs }) => figure(pairs) },
  {
    title: 'Verdict',
    holds: 'words',
    cell: ({ verdict }) => html`<span class="${verdict}">${VERDICTS[verdict]}</span>`,
  },
];

export function differenceSection({ differences }: Report): Content {
  const overall = differences.filter(({ depth }) => depth === undefined);
  const atDepths = differences.filter(({ depth }) => depth !== undefined);
  const differs = ({ verdict }: DifferenceRow) => verdict !== 'identical';
  const isMain = ({ measure }: DifferenceRow) => MEASURES.some(({ key }) => key === measure);
  const shown = overall.filter((row) => (isMain(row) && differs(row)) || row.verdict === 'real');
  const others = [...overall.filter((row) => !shown.includes(row)), ...atDepths.filter(differs)];
  const charts = MEASURES.filter(({ key }) => CHARTED.includes(key)).map(({ key, title }) => {
    const rows = atDepths.filter(({ measure }) => measure === key);
    const points = rows.map(({ depth = 0, change, low = change, high = change }) => ({
      depth,
      middle: change,
      low,
      high,
    }));
    return rows.some(differs) && depthChart(`${title}, B − A`, [{ name: 'B − A', look: 'change', points }]);
  });
  return html`<p>Each floor of B is paired with A’s of the same seed and depth. A difference is <b>real</b> if it passes a
    paired t test with Holm’s correction for the number of measures, so about one report in twenty calls any chance
    difference real. Bands in the charts are 95% intervals.</p>
    ${shown.length > 0 && table('Means for a floor, over all depths', COLUMNS, shown)}
    <div class="charts">${charts}</div>
    <details><summary>The other measures, and each depth</summary>${table('Other differences', COLUMNS, others)}</details>`;
}
