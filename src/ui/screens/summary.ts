import type { FloorLog } from '../../sim/run.ts';
import { h } from '../dom.ts';
import { icon } from '../icons.ts';
import { formatNumber, formatPercent, formatTicks, kindName, t } from '../strings.ts';
import { button, panel, stat } from '../widgets.ts';
import { fileButtons, type RunFiles } from './run-files.ts';

export interface SummaryProps {
  log: FloorLog;
  score: number;
  /** Whether the director is at work on this run. */
  directed: boolean;
  toShrine: boolean;
  files: RunFiles;
  next(): void;
}

function explanation(changes: FloorLog['changes']): HTMLElement[] {
  const lines = changes.map(({ type, amount, kind = '' }) =>
    h('li', {}, t(`change.${type}`, { amount: formatPercent(amount), kind: kindName(kind) })),
  );
  return [
    h('h2', {}, t('summary.below')),
    lines.length > 0 ? h('ul', 'changes', ...lines) : h('p', 'about', t('summary.same')),
  ];
}

export function summaryScreen({ log, score, directed, toShrine, files, next }: SummaryProps): HTMLElement {
  const { treasure, kills, deaths, timeBonus } = log.tally;
  const stats = h(
    'dl',
    'stats',
    stat('icon-clock', t('stat.time'), formatTicks(log.ticks)),
    stat('icon-coin', t('stat.treasure'), formatNumber(treasure)),
    stat('icon-sword', t('stat.kills'), formatNumber(kills)),
    stat('icon-skull', t('stat.deaths'), formatNumber(deaths)),
    stat('icon-map', t('stat.explored'), formatPercent(log.explored)),
    stat('icon-run', t('stat.bonus'), `+${formatNumber(timeBonus)}`),
    stat('icon-trophy', t('stat.score'), formatNumber(score)),
  );
  const hero = h(
    'span',
    'portrait',
    icon('hero', { scale: directed && log.changes.length > 3 ? 1 : 2, animation: 'cheer' }),
  );
  const side = h('div', directed ? 'well' : 'well centred', hero, ...(directed ? explanation(log.changes) : []));
  return panel(
    'summary',
    t('summary.title', { depth: log.depth }),
    [h('div', 'columns', stats, side)],
    [
      button(t(toShrine ? 'summary.shrine' : 'summary.next'), next, { icon: 'icon-stairs', first: true }),
      fileButtons(files, 'share', 'replay'),
    ],
  );
}
