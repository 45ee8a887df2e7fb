import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_GRAMMAR_DEPTH } from '../../src/config/grammar-check.ts';
import { loadPreset, parseConfig } from '../../src/config/load.ts';
import { CONFIG_VERSION } from '../../src/config/schema/config.ts';
import { MAX_ALIASES, MAX_CONFIG_CHARACTERS, MAX_NESTING } from '../../src/config/yaml-source.ts';
import { PRESETS } from '../../src/core/names.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { parseSprite } from '../../src/render/art/sprite-parser.ts';
import { referenceTables } from './reference-tables.ts';

const reference = readFileSync('docs/config.md', 'utf8');
const guide = readFileSync('docs/designing.md', 'utf8');

function blocks(page: string, language: string): string[] {
  return [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, body = '']) => body);
}

/** The floors that the guide's example with this file name gives. */
function floorsOf(name: string, depth: number) {
  const config = parseConfig(blocks(guide, 'yaml').find((text) => text.startsWith(`# ${name}`)) ?? '?', name);
  return Array.from({ length: 12 }, (_, index) => generate(config, { seed: `guide-${index}`, depth }));
}

const thingsOf = (name: string, depth: number) => floorsOf(name, depth).flatMap(({ entities }) => entities);

test('the tables of keys are those of the schema (`npx vitest run tests/config -u` writes them)', async () => {
  const [prose] = reference.split(/^(?=### The file$)/m);
  await expect(prose + referenceTables()).toMatchFileSnapshot('../../docs/config.md');
});

test.each(PRESETS)('the reference names every key of %s that is not a name of its own choosing', (preset) => {
  const { spawns, traps, enemies, relics, biomes, hero, layout, rewards, evolution } = loadPreset(preset);
  const maps = [hero, layout, layout.bsp, layout.caves, rewards, evolution ?? {}, ...biomes];
  const keys = [...maps, ...[spawns, traps, enemies, relics].flatMap(Object.values)].flatMap(Object.keys);
  expect(keys.filter((key) => !new RegExp(`[.\`{,]${key}[.\`},[]`).test(reference))).toEqual([]);
});

test('the stated limits are the real ones', () => {
  const stated = (what: string) =>
    Number(new RegExp(`^\\| ${what}[^|]*\\| ([\\d,]+)`, 'm').exec(reference)?.[1]?.replace(',', ''));
  expect(['Characters', 'Nesting', 'Aliases', 'Steps'].map(stated)).toEqual([
    MAX_CONFIG_CHARACTERS,
    MAX_NESTING,
    MAX_ALIASES,
    MAX_GRAMMAR_DEPTH,
  ]);
  expect(reference).toContain(`The format is at version ${CONFIG_VERSION}.`);

  const rules = (count: number) =>
    JSON.stringify({
      extends: 'classic',
      relics: Object.fromEntries(
        Array.from({ length: count }, (_, at) => [`r${at}`, { price: 1, icon: 'a', effects: {} }]),
      ),
    });
  const sizes = (count: number) => JSON.stringify({ layout: { sizes: Array(count).fill({ side: 50, cell: 15 }) } });
  const name = (length: number) => `spawns: { ${'a'.repeat(length)}: { kind: coin } }`;
  for (const [what, text] of [
    ['Entries in a map', rules],
    ['Entries in a list', sizes],
    ['Length of a name', name],
  ] as const) {
    expect(() => parseConfig(text(stated(what)), 'limit.yaml')).not.toThrow();
    expect(() => parseConfig(text(stated(what) + 1), 'limit.yaml')).toThrow(String(stated(what)));
  }
});

test.each([...blocks(reference, 'yaml'), ...blocks(guide, 'yaml')].map((text) => [text.split('\n')[0], text]))(
  'the example "%s" loads and gives a floor',
  (_, text = '') => {
    expect(generate(parseConfig(text, 'example.yaml'), { seed: 'moss', depth: 4 }).rooms.length).toBeGreaterThan(1);
  },
);

test("the reference's sample error is what its mistake gives", () => {
  const [sample = ''] = blocks(reference, 'text');
  expect(() => parseConfig('spawns:\n  chest: { chanse: 35% }', 'my-rules.yaml')).toThrow(sample.trim());
});

test("the guide's examples do what it says", () => {
  const chests = (things: { kind: string }[]) => things.filter(({ kind }) => kind === 'chest').length;
  const usual = floorsOf('caverns.yaml', 1);
  expect(usual.map(({ algorithm }) => algorithm)).toEqual(usual.map(() => 'caves'));
  expect(chests(thingsOf('rich.yaml', 1))).toBeGreaterThan(chests(thingsOf('jelly.yaml', 1)));
  expect(thingsOf('far-treasure.yaml', 1).some(({ rule }) => rule === 'far-treasure')).toBe(false);
  expect(thingsOf('far-treasure.yaml', 4).some(({ rule }) => rule === 'far-treasure')).toBe(true);
  expect(thingsOf('jelly.yaml', 1).some(({ kind }) => kind === 'jelly')).toBe(true);
  expect(thingsOf('snappers.yaml', 1).some(({ kind }) => kind === 'snappers')).toBe(true);
  expect(floorsOf('gentle.yaml', 3)[0]?.difficulty.target).toBe(90);
  const sentences = floorsOf('hurdles.yaml', 4).flatMap(({ phrases }) => phrases.map(({ sentence }) => sentence));
  expect(sentences.some((sentence) => sentence.includes('jump'))).toBe(true);
  expect(sentences.filter((sentence) => sentence.includes('avoid'))).toEqual([]);
});

test("the guide's sprite has every animation that an enemy needs", () => {
  const [sprite = ''] = blocks(guide, 'sprite');
  expect([...parseSprite(sprite, 'jelly.sprite').keys()]).toEqual(['idle', 'move', 'windup', 'attack', 'death']);
});
