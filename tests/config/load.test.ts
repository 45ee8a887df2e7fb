import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fingerprint, loadPreset, parseConfig, readConfig } from '../../src/config/load.ts';
import { atDepth } from '../../src/config/scaled.ts';
import { PRESETS } from '../../src/core/names.ts';

const parse = (text: string) => parseConfig(text, 'my.yaml');

test('a version 1 file changes only what it names', () => {
  const { spawns, hero } = parse(readFileSync('tests/fixtures/configs/v1.yaml', 'utf8'));
  expect(spawns.coin).toMatchObject({ chance: 0.9, count: [2, 8], bySize: [49, 200] });
  expect(spawns.chest).toMatchObject({ chance: 0.35, falloff: 0.05 });
  expect(spawns.potion).toMatchObject({ chance: 0, falloff: 0.1 });
  expect(hero).toEqual(loadPreset('classic').hero);
});

test.each(['', '# only a comment', '{}', 'spawns:\n'])('%j is the standard game', (text) => {
  expect(parse(text)).toEqual(loadPreset('standard'));
});

test.each(PRESETS)('%s survives being stored as JSON', (preset) => {
  expect(fingerprint(readConfig(JSON.parse(JSON.stringify(loadPreset(preset))), 'save'))).toBe(
    fingerprint(loadPreset(preset)),
  );
});

test.each(['0.35', '35%', '35 %', '0,35', '"0,35"', '.35'])(
  'a chance can be written %s, in braces or not',
  (chance) => {
    expect(parse(`spawns:\n  coin: { chance: ${chance}, count: [2,8] }`).spawns.coin).toMatchObject({
      chance: 0.35,
      count: [2, 8],
    });
    expect(parse(`spawns:\n  coin:\n    chance: ${chance}`).spawns.coin?.chance).toBe(0.35);
  },
);

test('a value scales with depth, from a depth and up to a cap', () => {
  const scaled = { base: 2, perDepth: 3, max: 9, from: 4 };
  expect([3, 4, 5, 6, 7, 99].map((depth) => atDepth(scaled, depth))).toEqual([0, 2, 5, 8, 9, 9]);
});

const bomb = Array.from(
  { length: 9 },
  (_, level) => `k${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(9)}]`,
).join('\n');

test.each([
  ['spawns:\n  coin: { chance: 35 }', /my\.yaml:2: spawns\.coin\.chance: .*write 35%/],
  ['spawns:\n  coin:\n    chanse: 1', /:3: spawns\.coin\.chanse: unknown key; did you mean "chance"/],
  ['spawns:\n  cion: { chance: 1 }', /:2: spawns\.cion: .*did you mean "coin"/],
  ['spwans: {}', /:1: spwans: .*did you mean "spawns"/],
  ['spawns:\n  coin: { count: [8, 2] }', /:2: .*least \(8\) is above the most \(2\)/],
  ['spawns:\n  coin: { when: { depth: { min: 5, max: 2 } } }', /:2: .*min \(5\) is above max \(2\)/],
  ['spawns:\n  coin: { count: 1e9 }', /:2: .*from 0 to 1000/],
  ['spawns:\n  odd: { kinds: { coin: 1, crab: 1 } }', /:2: .*kinds of one sort/],
  ['spawns:\n  odd: { kind: gobblin }', /:2: .*did you mean "goblin"/],
  ['spawns:\n  odd: { kind: constructor }', /:2: .*reserve/],
  ['spawns:\n  odd: { kind: crab, in: corridor }', /:2: .*only traps/],
  ['spawns:\n\tcoin: {}', /:2: a tab/],
  ['hero: { run: 7 }\nhero: { run: 8 }', /:2: duplicate key "hero"/],
  ['biomes: [{ name: 007, look: ruins, floors: 1 }]', /:1: biomes\[0\]\.name: expected a name, got 7/],
  ['hero:\n  run: .nan', /:2: hero\.run: expected a number.*got NaN/],
  ['extends: clasic', /:1: extends: .*did you mean "classic"/],
  ['\nversion: 2', /:2: version: 2 is newer/],
  ['- a list', /expected a config/],
  ['__proto__: { polluted: 1 }', /:1: unknown key/],
  ['grammar:\n  productions:\n    loop: { loop jump: 1 }', /:3: grammar\.productions\.loop: cannot end/],
  ['grammar:\n  productions:\n    motif: { jmup: 1 }', /:3: .*did you mean "jump"/],
  ['enemies:\n  slimelet: { splits: { into: slime, count: 2 } }', /split at most twice/],
  [`hero: ${'['.repeat(5000)}`, /:1: nested more than 32/],
  [`k0: &a0 [1]\n${bomb}`, /aliases/],
  ['a: &a [*a]', /inside its own anchor/],
  [' '.repeat(300_000), /at most 256000 characters/],
])('mistake %# gives its file, line and cause', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
