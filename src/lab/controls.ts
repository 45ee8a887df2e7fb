import { type Child, h } from '../ui/dom.ts';
import { pressable } from '../ui/widgets.ts';

/** A small button. One that shows only a sign needs a `label`. */
export function chip(content: Child, press: () => void, label?: string): HTMLButtonElement {
  const element = pressable('chip', press, content);
  if (label) Object.assign(element, { ariaLabel: label, title: label });
  return element;
}

export function field(label: string, control: HTMLElement): HTMLElement {
  return h('label', 'field', h('span', {}, label), control);
}

/** `options` are values, or pairs of a value and its label. */
export function dropdown(
  options: readonly (string | readonly [string, string])[],
  choose: (value: string) => void,
): HTMLSelectElement {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  const element = h('select', {}, ...pairs.map(([value, label]) => h('option', { value }, label)));
  element.addEventListener('change', () => choose(element.value));
  return element;
}

export function facts(rows: readonly (readonly [label: string, value: Child])[]): HTMLElement {
  return h('dl', 'lab-facts', ...rows.flatMap(([label, value]) => [h('dt', {}, label), h('dd', {}, value)]));
}

export interface Tabs<Name extends string> {
  list: HTMLElement;
  show(name: Name): void;
}

/** A row of tabs over panels that the caller places. `choose` is told what the user asked for. */
export function tabs<Name extends string>(
  label: string,
  panels: Record<Name, HTMLElement>,
  choose: (name: Name) => void,
): Tabs<Name> {
  const entries = (Object.entries(panels) as [Name, HTMLElement][]).map(([name, panel]) => {
    const tab = pressable('lab-tab', () => choose(name), name.charAt(0).toUpperCase() + name.slice(1));
    Object.assign(tab, { role: 'tab', id: `lab-tab-${name}` });
    Object.assign(panel, { role: 'tabpanel', id: `lab-panel-${name}` });
    tab.setAttribute('aria-controls', panel.id);
    panel.setAttribute('aria-labelledby', tab.id);
    return { name, tab, panel };
  });
  const list = h('div', { class: 'lab-tabs', role: 'tablist', 'aria-label': label }, ...entries.map(({ tab }) => tab));
  list.addEventListener('keydown', ({ key, target }) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const next = way && entries.at((entries.findIndex(({ tab }) => tab === target) + way) % entries.length);
    if (!next) return;
    choose(next.name);
    next.tab.focus();
  });
  const show = (shown: Name) => {
    for (const { name, tab, panel } of entries) {
      Object.assign(tab, { ariaSelected: String(name === shown), tabIndex: name === shown ? 0 : -1 });
      panel.hidden = name !== shown;
    }
  };
  return { list, show };
}

/** Makes a function that calls `work` once, `delay` milliseconds after the first of any number of calls. */
export function soon(delay: number, work: () => void): () => void {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    setTimeout(() => {
      waiting = false;
      work();
    }, delay);
  };
}
