import type { Config } from '../../config/types.ts';
import type { Run } from '../../sim/run.ts';
import { h } from '../dom.ts';
import { icon, spriteStrip } from '../icons.ts';
import { formatNumber, formatTicks, kindName, t } from '../strings.ts';
import { button, panel, stat } from '../widgets.ts';
import { fileButtons, type RunFiles } from './run-files.ts';

export interface GameOverProps {
  run: Run;
  config: Config;
  score: number;
  cause: string;
  /** Its place among the best runs, from 1. */
  rank: number | undefined;
  files: RunFiles;
  again(): void;
  quit(): void;
}

export function gameOverScreen({ run, config, score, cause, rank, files, again, quit }: GameOverProps): HTMLElement {
  const total = (what: 'kills' | 'treasure') => formatNumber(run.log.reduce((sum, { tally }) => sum + tally[what], 0));
  const stats = h(
    'dl',
    'stats',
    stat('icon-stairs', t('stat.depth'), String(run.depth)),
    stat('icon-clock', t('stat.time'), formatTicks(run.ticks)),
    stat('icon-coin', t('stat.treasure'), total('treasure')),
    stat('icon-sword', t('stat.kills'), total('kills')),
    stat('icon-trophy', t('stat.score'), formatNumber(score)),
  );
  const drawn = config.enemies[cause]?.sprite ?? cause;
  const sprite = spriteStrip(drawn) ? drawn : 'icon-skull';
  const culprit = icon(sprite, { animation: 'idle', scale: Math.ceil(56 / (spriteStrip(sprite)?.height ?? 16)) });
  const blame = h(
    'div',
    'well centred',
    h('span', 'portrait', culprit),
    h('p', 'about', t('over.cause')),
    h('strong', {}, kindName(cause)),
  );
  const standing =
    rank !== undefined && h('p', 'standing-line', rank === 1 ? t('over.record') : t('over.rank', { rank }));
  return panel(
    'game-over',
    t('over.title'),
    [h('div', 'columns', blame, h('div', {}, stats, standing))],
    [
      button(t('over.again'), again, { icon: 'icon-sword', first: true }),
      button(t('pause.quit'), quit),
      fileButtons(files, 'share', 'dump', 'replay', 'log'),
    ],
  );
}
