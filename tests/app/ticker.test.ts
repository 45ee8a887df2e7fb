import { expect, test } from 'vitest';
import { Ticker } from '../../src/app/ticker.ts';
import type { GameEvent } from '../../src/sim/events.ts';

const HURT: GameEvent = { type: 'hero-hurt', cause: 'crab', hearts: 1, x: 0, y: 0 };

function stepsIn(seconds: number, hertz: number, eventsAt: (step: number) => GameEvent[] = () => []): number {
  const ticker = new Ticker();
  let steps = 0;
  for (let frame = 0; frame < seconds * hertz; frame++) ticker.advance(1 / hertz, () => eventsAt(++steps));
  return steps;
}

test.each([30, 60, 75, 144, 240])('ten seconds at %i Hz are 600 ticks, less six for each hit-stop', (hertz) => {
  expect(stepsIn(10, hertz)).toBe(600);
  expect(stepsIn(10, hertz, (step) => (step === 100 || step === 200 ? [HURT] : []))).toBe(588);
});

test('the picture never moves backwards, not even across a hit-stop', () => {
  const ticker = new Ticker();
  let steps = 0;
  const times = Array.from({ length: 100 }, () => {
    const alpha = ticker.advance(1 / 144, () => (++steps === 10 ? [HURT] : []));
    return steps + alpha;
  });
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(new Set(times).size).toBeGreaterThan(80);
});
