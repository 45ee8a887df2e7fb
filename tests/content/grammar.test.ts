import { expect, test } from 'vitest';
import { loadPreset, parseConfig } from '../../src/config/load.ts';
import type { GrammarConfig } from '../../src/config/types.ts';
import { compose } from '../../src/content/grammar/beats.ts';
import { isObstacle, writeSentence } from '../../src/content/grammar/sentence.ts';
import { biomeAt } from '../../src/content/setting.ts';
import { kingDistance } from '../../src/core/geometry.ts';
import { mean } from '../../src/core/maths.ts';
import type { Tier } from '../../src/core/names.ts';
import { Random } from '../../src/core/random.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import { type Tuning, tileAt } from '../../src/floor/floor.ts';

const config = loadPreset('standard');
const grammar = config.grammar as GrammarConfig;

function tunes(tier: Tier, tuning: Tuning = {}) {
  const random = new Random('tunes');
  const setting = { config, depth: 8, biome: biomeAt(config, 8), tuning, target: 0 };
  return Array.from({ length: 2000 }, () => compose({ grammar, setting, tier, pits: true, most: 12 }, random));
}

test.each([
  ['easy', [0.3, 0.2, 0.2, 0.2, 0.1]],
  ['medium', [0.1, 0.2, 0.2, 0.3, 0.2]],
  ['hard', [0, 0.1, 0.2, 0.4, 0.3]],
] as const)('%s draws its actions at the odds of its table', (tier, odds) => {
  const random = new Random(tier);
  const drawn = Array.from(
    { length: 6000 },
    () => writeSentence({ ...grammar, start: 'action' }, tier, 1, random)[0] ?? '',
  );
  const shares = ['rest', 'grab', 'take', 'jump', 'avoid'].map((action) =>
    mean(drawn.map((one) => +one.endsWith(action))),
  );
  for (const [index, share] of shares.entries()) expect(Math.abs(share - (odds[index] ?? 0))).toBeLessThan(0.02);
});

test('a sentence follows its productions, and one that grows for ever is cut off', () => {
  const productions = {
    phrase: { 'grab pair rest': 1 },
    pair: { 'jump avoid': 1 },
    weed: { 'weed weed': 99, rest: 1 },
  };
  const random = new Random('sentence');
  expect(writeSentence({ ...grammar, productions }, 'easy', 9, random)).toEqual(['grab', 'jump', 'avoid', 'rest']);
  expect(writeSentence({ ...grammar, productions, start: 'weed' }, 'easy', 9, random).length).toBeLessThanOrEqual(9);
});

test('rhythms come 40/30/30, or 60/25/15 after a death to a trap', () => {
  const shares = (tuning: Tuning) => {
    const all = tunes('medium', tuning);
    return ['regular', 'swinging', 'random'].map(
      (name) => Math.round(20 * mean(all.map(({ rhythm }) => +(rhythm === name)))) * 5,
    );
  };
  expect(shares({})).toEqual([40, 30, 30]);
  expect(shares({ steady: true })).toEqual([60, 25, 15]);
});

test('a lower density rests more', () => {
  const rests = (tuning: Tuning) =>
    mean(tunes('hard', tuning).flatMap(({ beats }) => beats.map(({ action }) => +(action === 'rest'))));
  expect(rests({ density: 0.5 })).toBeGreaterThan(rests({}) + 0.15);
});

test('each pattern has its shape, and only a basic one has three alike in a row', () => {
  const all = tunes('hard');
  expect(new Set(all.map(({ pattern }) => pattern)).size).toBe(4);
  for (const { pattern, beats } of all) {
    const obstacles = beats.filter(({ action }) => isObstacle(action));
    const different = new Set(obstacles.map(({ things }) => things.join())).size;
    const widths = obstacles.map(({ rows }) => rows);
    expect(Math.max(0, ...widths)).toBeLessThanOrEqual(3);
    if (pattern === 'basic') expect(different).toBeLessThanOrEqual(1);
    else expect(beats.map(({ action }) => `<${action}>`).join('')).not.toMatch(/(<[a-z-]+>)\1\1/);
    if (pattern === 'alternating') expect(different).toBeLessThanOrEqual(2);
    if (pattern === 'growing') expect(widths).toEqual(widths.toSorted());
    if (pattern === 'compound')
      expect(obstacles.every(({ action, things }) => action === 'avoid' || things.length === 2)).toBe(true);
  }
});

test('corridors and trap halls get phrases, and coins trace the jumps', () => {
  const floors = Array.from({ length: 12 }, (_, index) =>
    generate(config, { seed: `phrase-${index}`, depth: 5, tier: 'hard' }),
  );
  const hallPhrases = floors.flatMap(({ rooms, phrases }) =>
    phrases.filter(({ region }) => rooms.some(({ id, special }) => id === region && special === 'hall')),
  );
  expect(hallPhrases.length).toBeGreaterThan(2);
  const traced = floors.flatMap((floor) =>
    floor.entities.filter((coin) => {
      const beside = [tileAt(floor, coin.x + 1, coin.y), tileAt(floor, coin.x, coin.y + 1)].includes('_');
      return (
        coin.kind === 'coin' &&
        coin.corridor &&
        (beside || floor.entities.some((trap) => trap.kind === 'floor-spikes' && kingDistance(trap, coin) === 1))
      );
    }),
  );
  expect(traced.length).toBeGreaterThan(30);
});

test('no gap is wider than the jump of a hero with shorter legs', () => {
  const slow = parseConfig('hero: { walk: 3, run: 4 }', 'slow.yaml');
  for (let index = 0; index < 6; index++) {
    const floor = generate(slow, { seed: `slow-${index}`, depth: 5, tier: 'hard' }, (step) => {
      expect(step).not.toMatchObject({ type: 'repair', fault: { rule: 'reach' } });
    });
    expect(checkFloor(floor, slow)).toEqual([]);
  }
});
