import { expect, test } from 'vitest';
import { DEFAULT_BINDINGS, isBindable, rebind } from '../../src/input/bindings.ts';
import { withoutDrift } from '../../src/input/gamepad.ts';
import { keyLabel, learnKey } from '../../src/input/key-labels.ts';

test('no default control does two things, and each could be chosen again', () => {
  const controls = Object.values(DEFAULT_BINDINGS).flat();
  expect(new Set(controls).size).toBe(controls.length);
  expect(controls.filter((control) => !isBindable(control))).toEqual([]);
});

test.each(['ControlLeft', 'ControlRight', 'AltLeft', 'MetaLeft', 'Escape', 'Tab', ''])(
  '"%s" cannot be bound',
  (code) => {
    expect(isBindable(code)).toBe(false);
  },
);

test('taking the key of another action swaps the two', () => {
  expect(rebind(DEFAULT_BINDINGS, 'jump', 'Space', 'KeyZ')).toMatchObject({
    jump: ['KeyZ', 'Pad0'],
    attack: ['Space', 'Mouse0', 'Pad2'],
  });
  expect(DEFAULT_BINDINGS.jump).toEqual(['Space', 'Pad0']);
});

test('an action never loses its last key', () => {
  expect(rebind(DEFAULT_BINDINGS, 'map', undefined, 'Space')).toBeUndefined();
  expect(rebind(DEFAULT_BINDINGS, 'map', undefined, 'KeyW')?.up).toEqual(['ArrowUp', 'Pad12']);
});

test('keys are labelled as the layout prints them', () => {
  expect(keyLabel('KeyW')).toBe('W');
  learnKey({ code: 'KeyW', key: 'z', shiftKey: false, altKey: false });
  learnKey({ code: 'Digit1', key: '!', shiftKey: true, altKey: false });
  expect([keyLabel('KeyW'), keyLabel('Digit1'), keyLabel('Pad0')]).toEqual(['Z', '1', 'A']);
});

test('a drifting stick is at rest, and a worn one still reaches full speed', () => {
  expect(withoutDrift(0.15, -0.12)).toEqual({ x: 0, y: 0 });
  expect(withoutDrift(Number.NaN, 0)).toEqual({ x: 0, y: 0 });
  expect(withoutDrift(0.25, 0).x).toBeLessThan(0.1);
  expect(withoutDrift(0.92, 0).x).toBeCloseTo(1);
});
