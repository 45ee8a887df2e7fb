import { expect, test } from 'vitest';
import { QualityGovernor } from '../../src/render/gpu/quality.ts';

/** Runs for some seconds on a machine whose frame time depends on the rows drawn. Returns how often the grade changed. */
function run(governor: QualityGovernor, seconds: number, frameSeconds: (rows: number) => number): number {
  let changes = 0;
  for (let time = 0; time < seconds; time += frameSeconds(governor.grade.rows)) {
    if (governor.record(frameSeconds(governor.grade.rows))) changes++;
  }
  return changes;
}

const slowAbove360 = (rows: number) => (rows > 360 ? 1 / 15 : 1 / 60);

test('auto finds the best grade that a slow machine can hold, and seldom leaves it', () => {
  const governor = new QualityGovernor(false);
  run(governor, 7, slowAbove360);
  expect(governor.grade.rows).toBe(360);
  expect(run(governor, 600, slowAbove360)).toBeLessThanOrEqual(12);
});

test('auto climbs back when the machine recovers', () => {
  const governor = new QualityGovernor(false);
  run(governor, 2.5, () => 1 / 20);
  expect(governor.grade.rows).toBe(720);
  run(governor, 40, () => 1 / 60);
  expect(governor.grade.rows).toBe(1440);
});

test('one long frame changes nothing', () => {
  const governor = new QualityGovernor(false);
  governor.record(30);
  expect(run(governor, 5, () => 1 / 60)).toBe(0);
});

test('a chosen quality is kept however slow the frames', () => {
  const governor = new QualityGovernor(true);
  governor.quality = 'high';
  run(governor, 20, () => 0.5);
  expect(governor.grade.rows).toBe(1440);
});
