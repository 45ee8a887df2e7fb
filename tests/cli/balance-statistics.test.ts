import { expect, test } from 'vitest';
import { depthList } from '../../src/cli/balance/commands.ts';
import { countP, holmLimit, pairedTest } from '../../src/cli/balance/statistics.ts';
import { Random } from '../../src/core/random.ts';

test('the paired interval is Student’s', () => {
  // The mean is 3, its standard error √0.5, and t for 4 degrees of freedom 2.7764.
  const { change, low, high } = pairedTest([1, 2, 3, 4, 5]);
  expect([change, low, high]).toEqual([3, expect.closeTo(1.0368, 3), expect.closeTo(4.9632, 3)]);
});

test('95% intervals hold the true change 95 times in 100', () => {
  const random = new Random('coverage');
  const trials = Array.from({ length: 1000 }, () => pairedTest(Array.from({ length: 8 }, () => 2 + random.normal())));
  const held = trials.filter(({ low = 3, high = 1 }) => low <= 2 && 2 <= high).length;
  expect(Math.abs(held - 950)).toBeLessThan(25);
});

test('a few pairs that agree prove nothing, and many do', () => {
  expect(pairedTest([4])).toMatchObject({ p: 1, low: undefined });
  expect(pairedTest([1, 1, 1]).p).toBe(0.25);
  expect(pairedTest([0, 0, 0])).toMatchObject({ p: 1, differing: 0 });
  expect(pairedTest(new Array(20).fill(1)).p).toBeLessThan(0.0001);
});

test('Holm’s method stops at the first test that fails', () => {
  const ps = [0.04, 0.001, 0.03, 0.016];
  expect(ps.filter((p) => p < holmLimit(ps))).toEqual([0.001, 0.016]);
});

test('a count is suspect only beyond sampling error', () => {
  expect(countP(520, 500, 250)).toBeGreaterThan(0.05);
  expect(countP(580, 500, 250)).toBeLessThan(0.0001);
  expect(countP(90, 100, 0)).toBe(0);
});

test('depths are written as ranges', () => {
  expect(depthList([1, 2, 3, 7, 10, 11])).toBe('1-3,7,10-11');
});
