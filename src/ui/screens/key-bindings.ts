import { ACTIONS, type Action, type Bindings, controlsOf } from '../../input/bindings.ts';
import { h } from '../dom.ts';
import { controlName, glyph } from '../glyphs.ts';
import { t } from '../strings.ts';
import { backButton, button, panel, pressable } from '../widgets.ts';

export interface BindingsProps {
  bindings: Bindings;
  change(action: Action, old: string | undefined, pad: boolean): void;
  reset(): void;
  back(): void;
}

export function bindingsScreen({ bindings, change, reset, back }: BindingsProps): HTMLElement {
  const slot = (action: Action, pad: boolean, index: number) => {
    const control = controlsOf(bindings, action, pad)[index];
    const element = pressable('slot', () => change(action, control, pad), control ? glyph(control) : '–');
    element.ariaLabel = `${t(`action.${action}`)}: ${control ? controlName(control) : t('bind.none')}`;
    return element;
  };
  const rows = ACTIONS.flatMap((action) => [
    h('span', {}, t(`action.${action}`)),
    slot(action, false, 0),
    slot(action, false, 1),
    slot(action, true, 0),
  ]);
  const headings = [h('small'), h('small', 'two', t('bind.keys')), h('small', {}, t('bind.pad'))];
  const body = [h('div', 'slots', ...headings, ...rows)];
  return panel('bindings', t('bind.title'), body, [button(t('bind.reset'), reset), backButton(back)]);
}
