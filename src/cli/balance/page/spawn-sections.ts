import { groups } from 'd3-array';
import { percent } from '../../../core/words.ts';
import { type Report, rowsOf } from '../report.ts';
import { type RuleRow, unseenKinds } from '../spawns.ts';
import { figure } from '../words.ts';
import { gauge } from './charts.ts';
import { type Column, type Content, html, table } from './markup.ts';
import { badge, forEachSide } from './side.ts';

function rateGauge({ config, expected, observed = 0 }: RuleRow): Content {
  if (expected === undefined) return undefined;
  return gauge({ look: config, range: [0, 1], reference: expected, band: [0, observed], value: observed });
}

const rate = (share: number | undefined) => (share === undefined ? '–' : percent(share));

const COLUMNS: Column<RuleRow>[] = [
  {
    title: 'Configured',
    cell: ({ configuredLow: low, configuredHigh: high }) => [
      low < high && `${percent(low).slice(0, -1)}–`,
      percent(high),
    ],
  },
  { title: 'Expected', cell: ({ expected }) => rate(expected) },
  {
    title: 'Observed',
    cell: ({ observed, agrees }) => (agrees ? rate(observed) : html`<b class="warns">${rate(observed)} (off)</b>`),
  },
  { title: '0 to 100%', holds: 'picture', cell: rateGauge },
  { title: 'Rolls', cell: ({ rolls }) => figure(rolls) },
  { title: 'Placed', cell: ({ rolledPerFloor }) => figure(rolledPerFloor) },
  { title: 'Final', cell: ({ finalPerFloor }) => figure(finalPerFloor) },
  { title: 'Why they differ', holds: 'words', cell: ({ notes, neverFires }) => (neverFires ? 'never fires' : notes) },
];

export function spawnSection({ rules, sides }: Report): Content {
  // A rule that reads the same under both configs has one row, so that those which differ stand out.
  const look = (row: RuleRow) => html`${COLUMNS.map(({ cell }) => cell({ ...row, config: 'A' }))}`.source;
  const twins = groups(rules, ({ rule }) => rule, look).flatMap(([, alike]) => alike.map(([, same]) => same));
  const rows = twins.flatMap((same) => same.slice(0, 1));
  const badges = (row: RuleRow) =>
    twins.find((same) => same.includes(row))?.map(({ config }) => badge({ label: config }));
  const name = (row: RuleRow) => [sides.length > 1 && [badges(row), ' '], row.rule];
  return html`<p><b>Configured</b> is the rule’s chance at these depths. <b>Expected</b> (the upright) is the mean chance
    of its rolls, after falloff, and <b>observed</b> (the bar) is how often they hit; it is marked “off” if sampling error cannot explain the gap.
    <b>Placed</b> is how many things the rolls put on a floor, and <b>final</b> how many it has when finished.</p>
    ${table('Spawn rules, configured against observed', [{ title: 'Rule', cell: name }, ...COLUMNS], rows)}`;
}

export function idleSection(report: Report): Content {
  return forEachSide(report, (side) => {
    const idle = rowsOf(report.rules, side).filter(({ neverFires }) => neverFires);
    const unseen = unseenKinds(side, report.plan.depths);
    const items = idle.map(({ rule, neverFires }) => html`<li class="warns"><b>${rule}</b>: ${neverFires}</li>`);
    return html`<ul class="findings">${items.length > 0 ? items : html`<li>None: every rule left something on a floor.</li>`}
      ${unseen.length > 0 && html`<li class="warns">Enemies and traps that no floor holds: ${unseen.join(', ')}.</li>`}</ul>`;
  });
}
