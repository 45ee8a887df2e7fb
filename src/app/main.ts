import { InputError } from '../core/errors.ts';
import { PRESETS } from '../core/names.ts';
import { NoWebGlError } from '../render/view.ts';
import { h } from '../ui/dom.ts';
import { Notices } from '../ui/notices.ts';
import { messageScreen } from '../ui/screens/message.ts';
import { t } from '../ui/strings.ts';
import { installTheme } from '../ui/theme.ts';
import { ConfigSource } from './config-source.ts';
import { watchForCrashes } from './crash.ts';
import { debugCalls } from './debug.ts';
import { tell } from './dialogs.ts';
import { listenForDrops } from './files.ts';
import { Game } from './game.ts';
import { installLabDoor, isLabAddress, type LabModule } from './lab-door.ts';
import { readLink } from './link.ts';
import { watchPresets } from './live-config.ts';
import { applyPageOptions } from './page-options.ts';
import { Shell } from './shell.ts';
import { Settings } from './storage/settings.ts';
import { Store } from './storage/store.ts';

const OFFLINE_DELAY_MS = 4000;

// The lab is a later layer, so the game finds it by path and knows it only as a `LabModule`.
const [loadLab] = Object.values(import.meta.glob<LabModule>('../lab/lab.ts'));
const link = readLink(location.search);
const notices = new Notices();
const configs = new ConfigSource();
const store = new Store(
  () => localStorage,
  // Put off, because the first problem is met before the language is known.
  (problem, slot) =>
    queueMicrotask(() => notices.toast(t(`storage.${problem}`, { what: t(`stored.${slot}`) }), 'warning')),
);
const calm = matchMedia('(prefers-reduced-motion: reduce)');
const settings = new Settings(store, () => calm.matches, link.overrides);

function loadConfigs(): void {
  // Only under the dev server can a preset be broken; the built game reads each when it is first needed.
  if (import.meta.hot) for (const preset of PRESETS) configs.config(preset);
  const served = document.getElementById('hollowdeep-config')?.textContent;
  if (served) configs.useCustom(served, '--config');
}

/** Storing the game for offline play fetches all of it, so that waits until play has had its turn. */
function installOffline(): void {
  // Where it is refused (plain http, a private window) the game just needs its server.
  const register = () => navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (import.meta.env.PROD) setTimeout(register, OFFLINE_DELAY_MS);
}

function startGame(): void {
  const game = new Game(new Shell(store, settings, notices), configs);
  watchForCrashes(game);
  watchPresets(configs, notices, () => game.presetsEdited());
  listenForDrops(game.shell.root, (file) => void game.open(file));
  calm.addEventListener('change', () => settings.reload());
  addEventListener('storage', () => settings.reload());
  if (link.debug) Object.assign(window, { hollowdeep: debugCalls(game) });
  if (loadLab) installLabDoor(game, loadLab);
  if (loadLab && isLabAddress()) return;

  if (link.start) {
    const { seed, depth, preset = configs.choices[0] } = link.start;
    game.newRun({ rules: preset, mode: 'seeded', seed, depth });
  } else game.title();
  const details = link.mistakes.map(({ key, values }) => t(key, values));
  if (details.length > 0) tell(game.shell, { title: 'link.title', details });
}

function showInstead(screen: HTMLElement): void {
  document.body.replaceChildren(h('main', 'game', screen, notices.element));
}

installTheme();
applyPageOptions(settings.current);
try {
  loadConfigs();
  startGame();
  installOffline();
} catch (error) {
  if (error instanceof NoWebGlError) showInstead(messageScreen(t('trouble.webgl'), t('trouble.webgl.text'), []));
  else if (error instanceof InputError) {
    showInstead(messageScreen(t('config.broken'), t('config.wait'), [], [error.message]));
    import.meta.hot?.on('hollowdeep:config', () => location.reload());
  } else {
    if (!document.querySelector('.view')) showInstead(messageScreen(t('trouble.crash'), '', [], [String(error)]));
    throw error;
  }
}
