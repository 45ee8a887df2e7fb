import type { Config } from '../config/types.ts';
import type { Floor } from '../floor/floor.ts';
import { h } from '../ui/dom.ts';
import { t } from '../ui/strings.ts';
import { tellError } from './dialogs.ts';
import type { Game } from './game.ts';

/** What the game offers the lab. Each call closes the lab first. */
export interface LabHost {
  config: Config;
  play(floor: Floor, config: Config): void;
  openFile(text: string, name: string): void;
  close(): void;
}

export interface LabModule {
  /** Fills `root`, and returns a function that undoes whatever it set going. */
  openLab(root: HTMLElement, host: LabHost): () => void;
}

export const isLabAddress = () => /^#lab\b/.test(location.hash);

/** Opens the lab whenever the address ends in `#lab`, with whatever the lab adds to that, and closes it when not. */
export function installLabDoor(game: Game, load: () => Promise<LabModule>): void {
  const { shell, configs } = game;
  let shut: (() => void) | undefined;
  let lastHash = '#lab';

  const wake = () => {
    shut?.();
    shut = undefined;
    shell.sleep(false);
    if (!shell.activity) game.title();
  };
  const leave = () => {
    lastHash = location.hash;
    // A new entry, so that the browser's Back button returns to the lab as it was.
    history.pushState(null, '', location.pathname + location.search);
    wake();
  };
  const host = (): LabHost => ({
    config: configs.config(configs.choices[0]),
    close: leave,
    play(floor, config) {
      leave();
      try {
        game.practise(floor, config);
      } catch (error) {
        tellError(shell, 'trouble.floor', error);
      }
    },
    openFile(text, name) {
      leave();
      void game.open(new File([text], name));
    },
  });
  const follow = async () => {
    if (!isLabAddress()) return shell.screen === 'lab' ? wake() : undefined;
    shell.sleep(true);
    const lab = await load().catch(() => undefined);
    if (shut || !isLabAddress()) return;
    if (!lab) {
      leave();
      return shell.notices.toast(t('trouble.load'), 'warning');
    }
    const root = document.body.appendChild(h('div', { id: 'lab' }));
    const close = lab.openLab(root, host());
    shut = () => {
      close();
      root.remove();
    };
  };

  game.lab = () => {
    location.hash = lastHash;
  };
  // Going back fires no `hashchange` if the query differs too.
  for (const type of ['hashchange', 'popstate']) addEventListener(type, follow);
  void follow();
}
