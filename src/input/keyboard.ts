import { isCommand, MOVES } from './bindings.ts';
import { ARROWS, type Controls } from './controls.ts';
import { learnKey } from './key-labels.ts';

function playKey(controls: Controls, event: KeyboardEvent): void {
  const action = event.code === 'Escape' ? 'pause' : controls.actionOf(event.code);
  if (action || event.code in ARROWS || event.code === 'Space' || event.code === 'F3') event.preventDefault();
  // A key held since before a menu closed shows itself only by repeating; it should move the hero, not jump again.
  if (!event.repeat || action === 'run' || MOVES.some((move) => move === action)) {
    if (!(event.repeat && action === 'run' && controls.actions.toggleRun)) controls.press(event.code, action);
  }
}

function menuKey(controls: Controls, event: KeyboardEvent): void {
  const { code, repeat, target } = event;
  const typing = target instanceof HTMLInputElement;
  if (code === 'Enter' || code === 'NumpadEnter' || code === 'Space') {
    // The browser presses the focused button, but a jump still held from play must not.
    if (repeat && !typing) event.preventDefault();
    return;
  }
  if (typing && code !== 'Escape' && code !== 'ArrowUp' && code !== 'ArrowDown') return;
  const action = controls.actionOf(code);
  const direction = ARROWS[code] ?? MOVES.find((move) => move === action);
  if (direction) controls.listener.menu(direction);
  else if (code === 'Escape') {
    if (!repeat) controls.listener.menu('back');
  } else if (action && isCommand(action)) {
    if (!repeat) controls.press(code);
  } else return;
  event.preventDefault();
}

export function listenToKeyboard(controls: Controls): void {
  addEventListener('keydown', (event) => {
    if (controls.mode === 'deaf' || event.isComposing) return;
    learnKey(event);
    controls.use('keyboard');
    if (controls.capture) {
      event.preventDefault();
      if (!event.repeat) controls.capture(event.code);
    } else if (event.ctrlKey || event.metaKey || event.altKey) {
      // The shortcut is the browser's, and macOS sends no key-up while Command is down.
      if (event.metaKey) controls.actions.releaseAll();
    } else if (controls.mode === 'play') playKey(controls, event);
    else menuKey(controls, event);
  });
  addEventListener('keyup', (event) => controls.actions.release(event.code));
}
