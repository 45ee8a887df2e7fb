import { expect, test } from 'vitest';
import { cosTurns, sinTurns } from '../../src/core/maths.ts';
import { Random } from '../../src/core/random.ts';
import { normaliseSeed } from '../../src/core/seed.ts';

const first = (random: Random) => [random.next(), random.next()];

test.each([
  ['1', '11'],
  ['ab', 'abab'],
])('the seeds %s and %s give different streams', (one, other) => {
  expect(first(new Random(one))).not.toEqual(first(new Random(other)));
});

test('a fork does not depend on what has been drawn', () => {
  const used = new Random('moss');
  used.next();
  expect(first(used.fork('coins'))).toEqual(first(new Random('moss').fork('coins')));
  expect(first(used.fork('coins'))).not.toEqual(first(used.fork('walls')));
});

test('a weighted choice follows its weights and never takes a zero', () => {
  const random = new Random('weights');
  const draws = Array.from({ length: 8000 }, () => random.weighted(Object.entries({ never: 0, rare: 1, common: 3 })));
  expect(draws).not.toContain('never');
  expect(draws.filter((draw) => draw === 'rare').length / draws.length).toBeCloseTo(0.25, 1);
  expect(random.weighted([['only', 0]])).toBeUndefined();
});

test('the portable sine and cosine are within 0.002 of the real ones', () => {
  for (let turns = -2; turns < 2; turns += 0.013) {
    expect(Math.abs(sinTurns(turns) - Math.sin(turns * 2 * Math.PI))).toBeLessThan(0.002);
    expect(Math.abs(cosTurns(turns) - Math.cos(turns * 2 * Math.PI))).toBeLessThan(0.002);
  }
});

test('a seed ignores space round it, letter case and Unicode form', () => {
  expect(normaliseSeed('  CAFE\u0301 ')).toBe('caf\u00e9');
  expect(() => normaliseSeed(' ')).toThrow('empty');
  expect(() => normaliseSeed('x'.repeat(257))).toThrow('256');
});
