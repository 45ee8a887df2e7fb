import { expect, test } from 'vitest';
import { ActionState } from '../../src/input/action-state.ts';

const tick = (state: ActionState) => state.sample((right, forward) => ({ x: right, y: -forward }));
const jumps = (state: ActionState, ticks: number) => Array.from({ length: ticks }, () => tick(state).jump);

test('a tap between two ticks lasts one tick', () => {
  const state = new ActionState();
  state.press('Space', 'jump');
  state.release('Space');
  state.press('KeyD', 'right');
  state.release('KeyD');
  expect(tick(state)).toMatchObject({ jump: true, moveX: 1 });
  expect(tick(state)).toMatchObject({ jump: false, moveX: 0 });
});

test('letting go and pressing again between two ticks is a second press', () => {
  const state = new ActionState();
  state.press('Space', 'jump');
  expect(jumps(state, 2)).toEqual([true, true]);
  state.release('Space');
  state.press('Space', 'jump');
  state.release('Space');
  expect(jumps(state, 3)).toEqual([false, true, false]);
});

test('an action with two keys stays down until both are up', () => {
  const state = new ActionState();
  state.press('KeyW', 'up');
  state.press('ArrowUp', 'up');
  tick(state);
  state.release('KeyW');
  expect(tick(state).moveY).toBe(-1);
});

test('diagonals are no faster, even with a stick as well', () => {
  const state = new ActionState();
  state.press('KeyW', 'up');
  state.press('KeyD', 'right');
  state.setStick('gamepad', 0.7, 0.7);
  const { moveX, moveY } = tick(state);
  expect(Math.hypot(moveX, moveY)).toBeCloseTo(1);
});

test.each([
  [false, [false, false]],
  [true, [true, false]],
])('with toggling %s, two taps of run leave it %j', (toggleRun, expected) => {
  const state = Object.assign(new ActionState(), { toggleRun });
  const afterTap = () => {
    state.press('ShiftLeft', 'run');
    state.release('ShiftLeft');
    tick(state);
    return tick(state).run;
  };
  expect([afterTap(), afterTap()]).toEqual(expected);
});

test('the touch stick runs when pushed to its rim', () => {
  const state = new ActionState();
  state.setStick('touch', 1, 0);
  expect(tick(state)).toMatchObject({ moveX: 1, run: false });
  state.setStick('touch', 1.6, 0);
  expect(tick(state)).toMatchObject({ moveX: 1, run: true });
});

test('releasing everything also forgets taps and sticks', () => {
  const state = new ActionState();
  state.press('KeyZ', 'attack');
  state.setStick('touch', 1, 0);
  state.releaseAll();
  expect(tick(state)).toMatchObject({ moveX: 0, attack: false });
});
