import { h } from '../../ui/dom.ts';
import { dropdown } from '../controls.ts';
import { type Knob, rangeOf, readTyped, spell } from './knobs.ts';

export interface KnobRow {
  element: HTMLElement;
  /** `usual` is the value that it is compared with. */
  show(value: unknown, usual: unknown): void;
}

interface Control {
  parts: HTMLElement[];
  show: KnobRow['show'];
}

type Setter = (value: unknown) => void;

function slider(knob: Knob, name: string, set: Setter): Control {
  const range = h('input', { type: 'range', 'aria-label': name });
  const exact = h('input', { class: 'exact', inputmode: 'decimal', 'aria-label': `${name}, exactly` });
  range.addEventListener('input', () => set(spell(knob, range.valueAsNumber)));
  exact.addEventListener('change', () => set(readTyped(knob, exact.value)));
  const show = (value: unknown, usual: unknown) => {
    const [now, before] = [Number(value), typeof usual === 'number' ? usual : Number(value)];
    const { min, max, step } = rangeOf(knob, before);
    // A scale that followed the value would run away from the hand that drags it.
    if (document.activeElement !== range)
      Object.assign(range, { min: Math.min(min, now), max: Math.max(max, now), step });
    const share = (at: number) => String((at - Number(range.min)) / (Number(range.max) - Number(range.min) || 1));
    exact.value = String(spell(knob, value));
    Object.assign(range, { value: now, ariaValueText: exact.value });
    range.style.setProperty('--share', share(now));
  };
  return { parts: [range, exact], show };
}

function controlFor(knob: Knob, name: string, set: Setter): Control {
  const { type, enum: choices } = knob.schema;
  if (choices) {
    const select = Object.assign(dropdown(choices, set), { ariaLabel: name });
    return { parts: [select], show: (value) => Object.assign(select, { value }) };
  }
  if (type !== 'boolean') return slider(knob, name, set);
  const box = h('input', { type: 'checkbox', 'aria-label': name });
  box.addEventListener('change', () => set(box.checked));
  return { parts: [box], show: (checked) => Object.assign(box, { checked }) };
}

export function knobRow(knob: Knob, set: Setter): KnobRow {
  const name = `${knob.owner} ${knob.label}`;
  const control = controlFor(knob, name, set);
  const reset = h('button', { type: 'button', class: 'reset', 'aria-label': `Reset ${name}` }, '↺');
  const label = h('span', { class: 'knob-name', title: `${knob.path.join('.')}\n${knob.help}` }, knob.label);
  const element = h('div', 'knob', label, ...control.parts, reset);
  const show = (value: unknown, usual: unknown) => {
    control.show(value, usual);
    element.classList.toggle('changed', typeof usual === typeof value && value !== usual);
    reset.title = `Back to ${spell(knob, usual)}`;
    reset.onclick = () => {
      set(spell(knob, usual));
      control.parts[0]?.focus();
    };
  };
  return { element, show };
}
