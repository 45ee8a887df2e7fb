import type { Point } from '../core/geometry.ts';
import type { Action } from './bindings.ts';
import type { Controls } from './controls.ts';

const RADIANS_A_PIXEL = 0.007;
const DEAD_ZONE = 0.2;
/** The stick is at full walk at 1, runs a little beyond, and goes no further than this. */
const FULL_PUSH = 1.6;

interface Finger {
  down(event: PointerEvent): void;
  move?(event: PointerEvent): void;
  up?(): void;
}

/** Each element follows one finger of its own, so that several work at once. */
function followFinger(element: HTMLElement, finger: Finger): void {
  let id: number | undefined;
  element.addEventListener('pointerdown', (event) => {
    if (id !== undefined && element.hasPointerCapture(id)) return;
    event.preventDefault();
    id = event.pointerId;
    element.setPointerCapture(id);
    finger.down(event);
  });
  element.addEventListener('pointermove', (event) => event.pointerId === id && finger.move?.(event));
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    element.addEventListener(type, (event) => {
      if (event.pointerId !== id) return;
      id = undefined;
      finger.up?.();
    });
  }
}

export function touchButton(controls: Controls, element: HTMLElement, action: Action): void {
  followFinger(element, {
    down() {
      element.classList.add('held');
      controls.press(`Touch-${action}`, action);
    },
    up() {
      element.classList.remove('held');
      controls.actions.release(`Touch-${action}`);
    },
  });
}

/** The stick comes to wherever the thumb lands in `zone`. */
export function touchStick(controls: Controls, zone: HTMLElement, base: HTMLElement): void {
  let origin: Point = { x: 0, y: 0 };
  const push = (x: number, y: number) => {
    controls.actions.setStick('touch', x, -y);
    base.style.setProperty('--push-x', String(x / FULL_PUSH));
    base.style.setProperty('--push-y', String(y / FULL_PUSH));
  };
  followFinger(zone, {
    down({ clientX, clientY }) {
      origin = { x: clientX, y: clientY };
      const { left, top, width, height } = base.getBoundingClientRect();
      base.style.translate = `${clientX - left - width / 2}px ${clientY - top - height / 2}px`;
      base.classList.add('held');
      controls.listener.activity();
    },
    move({ clientX, clientY }) {
      const unit = base.offsetWidth / 2 / FULL_PUSH;
      const [x, y] = [(clientX - origin.x) / unit, (clientY - origin.y) / unit];
      const size = Math.hypot(x, y);
      const scale = size < DEAD_ZONE ? 0 : Math.min(size, FULL_PUSH) / size;
      push(x * scale, y * scale);
    },
    up() {
      push(0, 0);
      base.style.translate = '';
      base.classList.remove('held');
    },
  });
}

export function touchLook(controls: Controls, zone: HTMLElement): void {
  let last: Point = { x: 0, y: 0 };
  followFinger(zone, {
    down({ clientX, clientY }) {
      last = { x: clientX, y: clientY };
      controls.listener.activity();
    },
    move({ clientX, clientY }) {
      controls.look((clientX - last.x) * RADIANS_A_PIXEL, (clientY - last.y) * RADIANS_A_PIXEL * 0.4);
      last = { x: clientX, y: clientY };
    },
  });
}
