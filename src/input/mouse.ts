import type { Controls } from './controls.ts';

const RADIANS_A_PIXEL = 0.0035;
/** Browsers now and then report one huge movement as the pointer is locked. */
const LARGEST_MOVE = 250;
const MIDDLE_BUTTON = 4;

/** Browsers refuse a lock for a moment after Escape ended one; the next click asks again. */
function lockPointer(surface: HTMLElement): void {
  Promise.resolve(surface.requestPointerLock?.()).catch(() => undefined);
}

export function listenToMouse(controls: Controls, surface: HTMLElement): void {
  addEventListener('pointerdown', (event) => controls.use(event.pointerType === 'mouse' ? 'keyboard' : 'touch'), true);
  // Mouse events, since pointer events do not report a second button while one is down.
  addEventListener('mousedown', (event) => {
    if (controls.device === 'touch') return;
    if (controls.capture && !(event.target instanceof Element && event.target.closest('button'))) {
      event.preventDefault();
      controls.capture(`Mouse${event.button}`);
    } else if (controls.mode === 'play' && event.target === surface) {
      event.preventDefault();
      controls.press(`Mouse${event.button}`);
      if (controls.camera.mouseLook && !document.pointerLockElement) lockPointer(surface);
    }
  });
  addEventListener('mouseup', (event) => controls.actions.release(`Mouse${event.button}`));
  addEventListener('mousemove', ({ movementX, movementY, buttons }) => {
    const looking = document.pointerLockElement === surface || buttons & MIDDLE_BUTTON;
    if (controls.mode !== 'play' || !looking || Math.hypot(movementX, movementY) > LARGEST_MOVE) return;
    controls.look(movementX * RADIANS_A_PIXEL, movementY * RADIANS_A_PIXEL * 0.5);
  });
  surface.addEventListener(
    'wheel',
    ({ deltaY, deltaMode }) => {
      const notches = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY / 100 : Math.sign(deltaY);
      controls.look(0, 0, Math.max(-1, Math.min(1, notches)));
    },
    { passive: true },
  );
  addEventListener('contextmenu', (event) => {
    if (controls.mode !== 'deaf' && !(event.target instanceof HTMLInputElement)) event.preventDefault();
  });
  document.addEventListener('pointerlockchange', () => {
    // Escape ends the lock and sends no key event.
    if (!document.pointerLockElement && controls.mode === 'play') controls.listener.interrupted('focus');
    else if (document.pointerLockElement && controls.mode !== 'play') document.exitPointerLock();
  });
}
