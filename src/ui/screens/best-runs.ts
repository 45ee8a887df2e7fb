import { h } from '../dom.ts';
import { icon } from '../icons.ts';
import { formatDay, formatNumber, formatTicks, kindName, t } from '../strings.ts';
import { backButton, panel } from '../widgets.ts';
import { RULES, type Rules } from './new-run.ts';

export interface RunRecord {
  id: string;
  seed: string;
  rules: Rules;
  mode: 'random' | 'seeded' | 'daily';
  score: number;
  depth: number;
  ticks: number;
  cause: string;
  /** YYYY-MM-DD, in UTC. */
  day: string;
}

const HEADINGS = ['best.rank', 'stat.score', 'stat.depth', 'stat.time', 'best.end', 'seed.label', 'best.date'] as const;

function row({ score, depth, ticks, cause, seed, mode, day }: RunRecord, index: number): HTMLElement {
  const cells = [
    index === 0 ? icon('icon-trophy', { label: '1' }) : String(index + 1),
    formatNumber(score),
    String(depth),
    formatTicks(ticks),
    kindName(cause),
    mode === 'daily' ? t('title.daily') : seed,
    formatDay(day),
  ];
  // Rows take the focus so that a gamepad can scroll the list.
  return h('tr', { tabindex: 0 }, ...cells.map((cell) => h('td', {}, cell)));
}

export function bestRunsScreen(records: readonly RunRecord[], back: () => void): HTMLElement {
  const tables = RULES.filter((rules) => records.some((record) => record.rules === rules)).map((rules) =>
    h(
      'table',
      {},
      h('caption', {}, t(`preset.${rules}`)),
      h('thead', {}, h('tr', {}, ...HEADINGS.map((key) => h('th', { scope: 'col' }, t(key))))),
      h('tbody', {}, ...records.filter((record) => record.rules === rules).map(row)),
    ),
  );
  const none = h('p', 'empty', icon('icon-trophy', { scale: 2 }), t('best.none'));
  return panel('best', t('title.best'), tables.length > 0 ? tables : [none], [backButton(back)]);
}
