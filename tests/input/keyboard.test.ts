import { afterEach, expect, test, vi } from 'vitest';
import { Controls } from '../../src/input/controls.ts';
import { listenToKeyboard } from '../../src/input/keyboard.ts';

class TextField {}

function keyboard(mode: Controls['mode']) {
  const listeners = new Map<string, (event: object) => void>();
  vi.stubGlobal('addEventListener', (type: string, listener: (event: object) => void) => listeners.set(type, listener));
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  vi.stubGlobal('document', new EventTarget());
  vi.stubGlobal('HTMLInputElement', TextField);
  const heard = { command: vi.fn(), menu: vi.fn(), activity: vi.fn(), device: vi.fn(), interrupted: vi.fn() };
  const controls = new Controls(heard);
  controls.mode = mode;
  listenToKeyboard(controls);
  /** Returns whether the browser was kept from acting on the key. */
  const press = (code: string, more: object = {}) => {
    const preventDefault = vi.fn();
    listeners.get('keydown')?.({ code, key: code, preventDefault, ...more });
    return preventDefault.mock.calls.length > 0;
  };
  return { press, heard };
}

afterEach(() => vi.unstubAllGlobals());

test.each(['F3', 'Space', 'ArrowUp', 'ArrowDown'])(
  'in play %s neither searches nor scrolls, even when held',
  (code) => {
    const { press } = keyboard('play');
    expect([press(code), press(code, { repeat: true })]).toEqual([true, true]);
  },
);

test.each(['play', 'menu'] as const)('in %s a held F3 saves one dump', (mode) => {
  const { press, heard } = keyboard(mode);
  press('F3');
  expect(press('F3', { repeat: true })).toBe(true);
  expect(heard.command).toHaveBeenCalledExactlyOnceWith('dump');
});

test('a shortcut with Ctrl is left to the browser', () => {
  const { press, heard } = keyboard('play');
  expect(press('KeyP', { ctrlKey: true })).toBe(false);
  expect(heard.command).not.toHaveBeenCalled();
});

test.each(['KeyM', 'KeyP', 'KeyW', 'Space', 'ArrowLeft'])('in a text field %s only types', (code) => {
  const { press, heard } = keyboard('menu');
  expect(press(code, { target: new TextField() })).toBe(false);
  expect(heard.command).not.toHaveBeenCalled();
  expect(heard.menu).not.toHaveBeenCalled();
});
