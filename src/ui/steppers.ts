import { fill, h, setAttributes } from './dom.ts';
import { t } from './strings.ts';

const adjusters = new WeakMap<Element, (step: -1 | 1) => void>();

/** Gives left and right to the element while it has the focus. */
export function onAdjust(element: Element, handler: (step: -1 | 1) => void): void {
  adjusters.set(element, handler);
}

/** False if the element has no use for left and right. */
export function adjust(element: Element, step: -1 | 1): boolean {
  adjusters.get(element)?.(step);
  return adjusters.has(element);
}

export interface Choice<Value> {
  label: string;
  values: readonly Value[];
  value: Value;
  describe(value: Value): string;
  change(value: Value): void;
  /** Draws a row of pips in place of the value's name. */
  meter?: boolean;
}

/** A labelled value with an arrow on each side. */
export function stepper<Value>({ label, values, value, describe, change, meter }: Choice<Value>): HTMLElement {
  let index = Math.max(0, values.indexOf(value));
  const [less, shown, more] = [h('span', 'nudge'), h('span', meter ? 'value meter' : 'value'), h('span', 'nudge')];
  less.append(h('i', 'arrow left'));
  more.append(h('i', 'arrow right'));
  const row = h('div', { class: 'row stepper', role: 'slider', tabindex: 0, 'aria-label': label });
  row.append(h('span', 'label', label), less, shown, more);

  const draw = () => {
    const text = describe(values[index] ?? value);
    setAttributes(row, { 'aria-valuemin': 0, 'aria-valuemax': values.length - 1 });
    setAttributes(row, { 'aria-valuenow': index, 'aria-valuetext': text });
    fill(shown, ...(meter ? values.slice(1).map((_, pip) => h('i', pip < index ? 'lit' : '')) : [text]));
    less.classList.toggle('spent', index === 0);
    more.classList.toggle('spent', index === values.length - 1);
  };
  const go = (to: number) => {
    const next = values[to];
    if (next === undefined) return;
    index = to;
    draw();
    change(next);
  };
  onAdjust(row, (step) => go(index + step));
  row.addEventListener('keydown', (event) => {
    if (event.code !== 'Enter' && event.code !== 'Space') return;
    event.preventDefault();
    row.click();
  });
  row.addEventListener('click', ({ target, clientX }) => {
    const hit = (part: Element) => target instanceof Node && part.contains(target);
    const { left, width } = shown.getBoundingClientRect();
    if (hit(less) || hit(more)) go(index + (hit(less) ? -1 : 1));
    else if (!meter) go((index + 1) % values.length);
    else if (hit(shown)) go(Math.ceil(((clientX - left) / width) * (values.length - 1)));
  });
  draw();
  return row;
}

export function toggle(label: string, on: boolean, change: (on: boolean) => void): HTMLElement {
  const state = h('span', { class: 'state', 'aria-hidden': true }, t(on ? 'common.on' : 'common.off'));
  const attributes = { type: 'button', class: 'row', role: 'switch', 'aria-checked': on };
  const row = h('button', attributes, h('span', 'label', label), state, h('span', 'lever'));
  const flip = () => change(!on);
  row.addEventListener('click', flip);
  onAdjust(row, flip);
  return row;
}
