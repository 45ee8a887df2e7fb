import { safeFileName } from '../core/text.ts';
import { dumpFileName, writeDump } from '../floor/forms/dump.ts';
import { writeReplay } from '../sim/replay/format.ts';
import { runLogCsv } from '../sim/run-log.ts';
import { linkScreen } from '../ui/screens/message.ts';
import type { RunFiles } from '../ui/screens/run-files.ts';
import { t } from '../ui/strings.ts';
import { download } from './files.ts';
import type { FloorPlay } from './floor-play.ts';
import { shareLink } from './link.ts';
import type { Shell } from './shell.ts';
import type { Scene } from './stage.ts';
import type { Save } from './storage/saves.ts';

export function saveDump({ notices }: Shell, { floor, state }: Scene): void {
  const { x, y } = state.hero;
  download(notices, dumpFileName(floor), writeDump(floor, { x, y, tick: state.tick }));
}

async function share({ notices, menus }: Shell, { rules, run }: Save): Promise<void> {
  const firstDepth = run.log[0]?.depth ?? run.depth;
  const link = shareLink(location.href, run.seed, firstDepth, rules === 'custom' ? undefined : rules);
  if (rules === 'custom') notices.toast(t('file.custom'), 'warning');
  try {
    await navigator.clipboard.writeText(link);
    notices.toast(t('file.copied'));
  } catch {
    menus.push({ name: 'share', build: () => linkScreen(link, () => menus.close()) });
  }
}

/** What a player can take away from a floor and from the run that it is part of. */
export function runFiles(shell: Shell, play: FloorPlay, save: Save): RunFiles {
  const { run } = save;
  const name = `hollowdeep-${safeFileName(run.seed)}`;
  return {
    share: () => void share(shell, save),
    dump: () => saveDump(shell, play),
    replay: () =>
      download(shell.notices, `${name}-${play.floor.depth}.replay.json`, writeReplay(play.recorder.replay())),
    log: () => download(shell.notices, `${name}-log.csv`, runLogCsv(run)),
  };
}
