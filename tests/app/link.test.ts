import { expect, test } from 'vitest';
import { readLink, shareLink, withoutRun } from '../../src/app/link.ts';
import { dailySeed } from '../../src/app/seeds.ts';

test('a link names a floor and a quality', () => {
  expect(readLink('?seed=moss&depth=3&preset=Classic&quality=low&debug')).toEqual({
    start: { seed: 'moss', depth: 3, preset: 'classic' },
    overrides: { quality: 'low' },
    debug: true,
    mistakes: [],
  });
  expect(readLink('?quality=low&utm_source=x').start).toBeUndefined();
});

test.each([
  ['?seed=%20', 'link.empty'],
  [`?seed=${'x'.repeat(257)}`, 'seed.long'],
  ...['0', '-1', '2.5', '1e3', 'deep', '', '1000001'].map((depth) => [`?seed=a&depth=${depth}`, 'link.depth']),
  ['?seed=a&preset=hard', 'link.choice'],
  ['?seed=a&quality=ultra', 'link.choice'],
])('%s starts nothing and says why', (search, key) => {
  expect(readLink(search)).toMatchObject({ start: undefined, mistakes: [{ key }] });
});

test('a share link carries any seed, and nothing else of the address', () => {
  const seed = '<b>a&b</b> #1 + ñ/?';
  const url = new URL(shareLink('https://example.org/games/deep/?debug&quality=low#lab', seed, 4, 'classic'));
  expect([url.pathname, url.hash]).toEqual(['/games/deep/', '']);
  expect(readLink(url.search)).toEqual({
    start: { seed, depth: 4, preset: 'classic' },
    overrides: {},
    debug: false,
    mistakes: [],
  });
});

test('leaving a run keeps the other parameters', () => {
  expect(withoutRun('https://example.org/?seed=a&depth=2&quality=low')).toBe('https://example.org/?quality=low');
});

test('the daily run turns over at midnight UTC', () => {
  expect(dailySeed(new Date('2026-03-01T23:30:00-05:00'))).toBe('daily-2026-03-02');
});
