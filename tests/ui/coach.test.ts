import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { openFloor } from '../../src/difficulty/open-floor.ts';
import { type Input, NO_INPUT } from '../../src/sim/input.ts';
import { Simulation } from '../../src/sim/simulation.ts';
import { Coach } from '../../src/ui/coach.ts';
import { drawnFloor } from '../e2e/drawn-floor.ts';

function lessons(plan: string, depth = 1) {
  const floor = { ...openFloor(drawnFloor(plan), 'drawn.json').floor, depth };
  const simulation = new Simulation(floor, loadPreset('standard'));
  const coach = new Coach(floor);
  /** The line that shows after holding an input for some ticks. */
  return (input: Partial<Input>, ticks: number) =>
    Array.from({ length: ticks }, () =>
      coach.caption(simulation.state, simulation.step({ ...NO_INPUT, ...input }), true),
    ).at(-1)?.key;
}

test('the first lesson waits for the player, and what is already done is not taught', () => {
  const after = lessons('@..................>');
  expect(after({}, 1000)).toBe('hint.move');
  after({ jump: true }, 1);
  expect(after({ moveX: 1 }, 80)).toBe('hint.attack');
  expect(after({ attack: true }, 3)).toBe('hint.run');
});

test('a trap nearby brings the jump forward', () => {
  expect(lessons('@.......^..........>')({ moveX: 1 }, 80)).toBe('hint.jump');
});

test('deeper floors teach nothing', () => {
  expect(lessons('@......>', 2)({}, 5)).toBeUndefined();
});
