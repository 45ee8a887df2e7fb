import { mean } from '../../core/maths.ts';
import { fill, h } from '../../ui/dom.ts';
import { pressable } from '../../ui/widgets.ts';
import type { Bench } from '../bench.ts';
import { portrait } from '../map/pictures.ts';
import { brushesFor } from '../paint.ts';
import type { Findings } from '../work/survey.ts';
import { countsOf, pairedChange } from './statistics.ts';

const TOTALS: Record<string, string> = { enemy: 'all enemies', trap: 'all traps' };

export function kindLabel(kind: string): string {
  return Object.hasOwn(TOTALS, kind) ? (TOTALS[kind] ?? kind) : kind;
}

function kindsOf({ config, before }: Bench): string[] {
  const tables = [brushesFor(config), brushesFor(before)];
  const names = ['Items', 'Traps', 'Enemies', 'Structure'].flatMap((group) =>
    tables.flatMap((table) => table[group] ?? []),
  );
  return [...new Set([...Object.keys(TOTALS), ...names.map(({ name }) => name)])].filter((kind) => kind !== 'start');
}

/** The mean of every kind on a floor, and its change. Pressing a kind shows its histogram. */
export function kindTable(bench: Bench): { element: HTMLElement; show(findings: Findings): void } {
  const body = h('tbody');
  const head = h('tr', {}, ...['kind', 'mean', 'change'].map((name) => h('th', {}, name)));
  const rowFor = (kind: string) => {
    const picture = portrait(kind, bench.config, 'ruins');
    const choose = pressable('kind', () => bench.choose({ kind }), picture, h('span', {}, kindLabel(kind)));
    const [now, change] = [h('td'), h('td')];
    return { element: h('tr', {}, h('td', {}, choose), now, change), choose, now, change };
  };
  let rows = new Map<string, ReturnType<typeof rowFor>>();

  const show = ({ before, after }: Findings) => {
    const kinds = kindsOf(bench);
    if (kinds.join() !== [...rows.keys()].join()) {
      rows = new Map(kinds.map((kind) => [kind, rowFor(kind)]));
      fill(body, ...[...rows.values()].map(({ element }) => element));
    }
    for (const [kind, row] of rows) {
      const counts = countsOf(after.floors, kind);
      const { change, margin } = pairedChange(before ? countsOf(before.floors, kind) : counts, counts);
      const clear = Math.abs(change) > margin;
      row.choose.ariaPressed = String(kind === bench.choices.kind);
      row.element.className = mean(counts) === 0 ? 'absent' : '';
      row.now.textContent = mean(counts).toFixed(2);
      row.change.textContent = change === 0 ? '' : clear ? `${change > 0 ? '+' : ''}${change.toFixed(2)}` : '≈';
      row.change.className = clear ? (change > 0 ? 'more' : 'fewer') : '';
      row.change.title = change === 0 ? '' : `${change.toFixed(2)} ± ${margin.toFixed(2)}, at 95% confidence`;
    }
  };
  return { element: h('div', 'kinds stone', h('div', 'tool', h('table', {}, h('thead', {}, head), body))), show };
}
