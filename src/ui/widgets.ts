import { type Child, h } from './dom.ts';
import { icon } from './icons.ts';
import { t } from './strings.ts';

interface ButtonOptions {
  icon?: string;
  /** Smaller words at the right. */
  note?: string;
  /** Has the focus when its menu opens. */
  first?: boolean;
  class?: string;
}

export function pressable(className: string, press: () => void, ...children: Child[]): HTMLButtonElement {
  const element = h('button', { type: 'button', class: className }, ...children);
  element.addEventListener('click', press);
  return element;
}

export function button(label: string, press: () => void, options: ButtonOptions = {}): HTMLButtonElement {
  const element = pressable(
    `button ${options.class ?? ''}`,
    press,
    options.icon && h('span', 'badge', icon(options.icon)),
    h('span', 'label', label),
    options.note && h('span', 'note', options.note),
  );
  if (options.first) element.dataset.first = '';
  return element;
}

export function backButton(back: () => void): HTMLButtonElement {
  return button(t('common.back'), back);
}

/** A stone panel over the dimmed game, with a heading, a body that scrolls if it must, and a row of buttons. */
export function panel(className: string, title: string, body: Child[], buttons: Child[] = []): HTMLElement {
  const attributes = { class: `panel stone ${className}`, role: 'dialog', 'aria-modal': true, 'aria-label': title };
  const footer = buttons.length > 0 && h('div', 'buttons', ...buttons);
  return h('div', 'scrim', h('div', attributes, h('h1', {}, title), h('div', 'body scrolls', ...body), footer));
}

export function stat(sprite: string, label: string, value: string): HTMLElement {
  return h('div', 'stat', h('dt', {}, h('span', 'badge', icon(sprite)), label), h('dd', {}, value));
}
