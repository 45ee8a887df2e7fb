import { type Action, actionOf, DEFAULT_BINDINGS, isBindable, isPadControl, rebind } from '../input/bindings.ts';
import { bindingsScreen } from '../ui/screens/key-bindings.ts';
import { messageScreen } from '../ui/screens/message.ts';
import { type OptionsTab, optionsScreen } from '../ui/screens/options.ts';
import { t } from '../ui/strings.ts';
import { button } from '../ui/widgets.ts';
import { download } from './files.ts';
import { utcDay } from './seeds.ts';
import type { Shell } from './shell.ts';
import { exportAll } from './storage/backup.ts';

function captureControl(shell: Shell, action: Action, old: string | undefined, pad: boolean): void {
  const { controls, menus, notices, settings } = shell;
  const stop = () => {
    controls.capture = undefined;
    menus.close('capture');
  };
  controls.capture = (control) => {
    stop();
    if (control === 'Escape' || isPadControl(control) !== pad) return;
    if (!isBindable(control)) return notices.toast(t('bind.refused'));
    const bindings = rebind(settings.current.bindings, action, old, control);
    const owner = actionOf(settings.current.bindings, control);
    if (bindings) settings.change({ bindings });
    else if (owner) notices.toast(t('bind.needed', { action: t(`action.${owner}`) }));
  };
  const text = t('bind.press', { action: t(`action.${action}`) });
  const build = () => messageScreen(t('bind.title'), text, [button(t('common.cancel'), stop)]);
  menus.push({ name: 'capture', build, back: stop });
}

function openBindings(shell: Shell): void {
  const { menus, settings } = shell;
  const build = () =>
    bindingsScreen({
      bindings: settings.current.bindings,
      change: (action, old, pad) => captureControl(shell, action, old, pad),
      reset: () => settings.change({ bindings: DEFAULT_BINDINGS }),
      back: () => menus.close(),
    });
  menus.push({ name: 'bindings', build });
}

export function openOptions(shell: Shell, importAll: () => void): void {
  const { menus, settings, notices, store } = shell;
  let tab: OptionsTab = 'game';
  const build = () =>
    optionsScreen({
      options: settings,
      tab,
      showTab(next) {
        tab = next;
        menus.refresh();
      },
      rebind: () => openBindings(shell),
      exportAll: () => download(notices, `hollowdeep-${utcDay()}.json`, exportAll(store)),
      importAll,
      back: () => menus.close(),
    });
  menus.push({ name: 'options', build });
}
