import type { Controls } from '../input/controls.ts';
import { touchButton, touchLook, touchStick } from '../input/touch.ts';
import { h } from './dom.ts';
import { TOUCH_ICONS } from './glyphs.ts';
import { icon } from './icons.ts';

/** The stick and buttons for thumbs. The style sheet shows them while a touch screen is the device in use. */
export function touchPad(controls: Controls): HTMLElement {
  const stick = h('div', 'stick', h('i'));
  const [moveZone, lookZone] = [h('div', 'move-zone', stick), h('div', 'look-zone')];
  touchStick(controls, moveZone, stick);
  touchLook(controls, lookZone);
  const buttons = (['throw', 'attack', 'jump'] as const).map((action) => {
    const element = h('div', `thumb ${action}`, icon(TOUCH_ICONS[action], { scale: action === 'throw' ? 1 : 2 }));
    touchButton(controls, element, action);
    return element;
  });
  return h('div', { class: 'touch-pad', 'aria-hidden': true }, moveZone, lookZone, ...buttons);
}
