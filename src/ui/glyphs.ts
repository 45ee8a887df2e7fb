import { ACTIONS, type Action, type Bindings, controlsOf, type Device } from '../input/bindings.ts';
import { ARROWS } from '../input/controls.ts';
import { keyLabel } from '../input/key-labels.ts';
import { h } from './dom.ts';
import { icon } from './icons.ts';
import { isStringKey, pieces, type StringKey, t } from './strings.ts';

export interface InputStyle {
  readonly device: Device;
  readonly bindings: Bindings;
}

export const TOUCH_ICONS = { jump: 'icon-jump', attack: 'icon-sword', throw: 'icon-knife' } as const;

export function controlName(control: string): string {
  const key = `glyph.${control}`;
  return isStringKey(key) ? t(key) : (ARROWS[control] ?? keyLabel(control));
}

/** A key cap, or a gamepad's button. */
export function glyph(control: string): HTMLElement {
  const arrow = ARROWS[control];
  const face = /^Pad[0-3]$/.test(control) ? `face ${control.toLowerCase()}` : '';
  return h('kbd', face, arrow ? h('i', `arrow ${arrow}`) : controlName(control));
}

function touchGlyph(name: string): HTMLElement {
  const key = `glyph.touch-${name}`;
  const sprite = Object.entries(TOUCH_ICONS).find(([action]) => action === name)?.[1];
  return sprite ? icon(sprite) : h('kbd', {}, isStringKey(key) ? t(key) : name);
}

function glyphsFor(name: string, { device, bindings }: InputStyle): HTMLElement[] {
  const pad = device === 'gamepad';
  const first = (action: Action) => controlsOf(bindings, action, pad).slice(0, 1).map(glyph);
  if (device === 'touch') return [touchGlyph(name)];
  if (name === 'confirm') return [glyph(pad ? 'Pad0' : 'Enter')];
  if (name === 'arrows') return [glyph('ArrowUp'), glyph('ArrowDown')];
  if (name === 'move') return pad ? [glyph('left-stick')] : (['up', 'left', 'down', 'right'] as const).flatMap(first);
  if (name === 'camera') return pad ? [glyph('right-stick')] : [...first('turn-left'), ...first('turn-right')];
  return ACTIONS.filter((action) => action === name).flatMap(first);
}

/** A string in which each `{action}` is drawn as the control that does it on the device in use. */
export function withGlyphs(key: StringKey, style: InputStyle): (string | HTMLElement)[] {
  return pieces(key, (name) => h('span', 'glyphs', ...glyphsFor(name, style)));
}
