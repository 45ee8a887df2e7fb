import { messageScreen } from '../ui/screens/message.ts';
import { t } from '../ui/strings.ts';
import { button } from '../ui/widgets.ts';
import type { Game } from './game.ts';
import { withoutRun } from './link.ts';
import { runFiles } from './run-files.ts';

/** Stops the game at the first unexpected error, before it can write anything, and offers what a bug report needs. */
export function watchForCrashes(game: Game): void {
  const { shell } = game;
  const crash = (error: unknown) => {
    // Errors without an Error come from extensions and the browser itself.
    if (!(error instanceof Error) || shell.screen === 'error' || shell.screen === 'lab') return;
    const { adventure } = game;
    const files = adventure && runFiles(shell, adventure.play, adventure.save);
    shell.start(() => undefined);
    shell.audio.music(undefined);
    const reload = () => {
      history.replaceState(null, '', withoutRun(location.href));
      location.reload();
    };
    const buttons = () => [
      files && button(t('file.dump'), files.dump),
      files && button(t('file.replay'), files.replay),
      button(t('trouble.reload'), reload),
    ];
    const build = () => messageScreen(t('trouble.crash'), t('trouble.crash.text'), buttons(), [String(error)]);
    shell.menus.show({ name: 'error', build, back: () => undefined });
  };
  addEventListener('error', ({ error }) => crash(error));
  addEventListener('unhandledrejection', ({ reason }) => crash(reason));
}
