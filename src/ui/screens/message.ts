import { type Child, h } from '../dom.ts';
import { t } from '../strings.ts';
import { button, panel } from '../widgets.ts';

/** Words and a choice. `details` are shown to the letter, one a line. */
export function messageScreen(title: string, text: string, buttons: Child[], details: string[] = []): HTMLElement {
  const list =
    details.length > 0 && h('ul', { class: 'details', tabindex: 0 }, ...details.map((line) => h('li', {}, line)));
  const screen = panel('message', title, [text && h('p', {}, text), list], buttons);
  screen.querySelector('.buttons button')?.setAttribute('data-first', '');
  return screen;
}

/** For when the browser keeps the clipboard to itself. */
export function linkScreen(link: string, close: () => void): HTMLElement {
  const field = h('input', { value: link, readonly: true, 'aria-label': t('file.share') });
  field.addEventListener('focus', () => field.select());
  return panel('message', t('file.share'), [h('p', {}, t('file.copy')), field], [button(t('common.close'), close)]);
}

export function loadingScreen(): HTMLElement {
  return h('div', { class: 'scrim loading', role: 'status' }, t('common.loading'));
}
