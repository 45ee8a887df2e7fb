import { type Report, rowsOf } from '../report.ts';
import { type RuleRow, unseenKinds } from '../spawns.ts';
import { figure, percent } from '../words.ts';
import { gauge } from './charts.ts';
import { type Column, type Content, html, table } from './markup.ts';
import { badge, forEachSide } from './side.ts';

function rateGauge({ config, expected, observed = 0, margin = 0 }: RuleRow): Content {
  if (expected === undefined) return undefined;
  const band = [expected - margin, expected + margin] as const;
  return gauge({ look: config, range: [0, 1], reference: expected, band, value: observed, filled: true });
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
  const names = [...new Set(rules.map(({ rule }) => rule))];
  const rows = names.flatMap((name) => rules.filter(({ rule }) => rule === name));
  const name = ({ rule, config }: RuleRow) => [sides.length > 1 && [badge({ label: config }), ' '], rule];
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
