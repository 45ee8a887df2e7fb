import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadPreset, PRESET_TEXTS, parseConfig } from '../../../src/config/load.ts';
import { InputError } from '../../../src/core/errors.ts';
import { LAYOUTS, PRESETS } from '../../../src/core/names.ts';
import { generate } from '../../../src/difficulty/generate.ts';
import { openFloor } from '../../../src/difficulty/open-floor.ts';
import { checkFloor } from '../../../src/floor/fairness.ts';
import { writeDump } from '../../../src/floor/forms/dump.ts';
import { writeJson } from '../../../src/floor/forms/json.ts';
import { NO_INPUT } from '../../../src/sim/input.ts';
import { Simulation } from '../../../src/sim/simulation.ts';
import { draw, EVERYTHING_DUMP, EVERYTHING_JSON, SAMPLE_DUMP } from './sample.ts';

/** FUZZ=50 makes fifty times as many cases, from a new seed. Without it the cases are the same in every run. */
const FUZZ = Number(process.env.FUZZ ?? 0);
const runs = (count: number) => (FUZZ ? { numRuns: count * FUZZ } : { numRuns: count, seed: 1 });

const seeds = fc.string({ unit: 'binary', maxLength: 20 }).filter((seed) => seed.trim() !== '');

describe.each(PRESETS)('in %s', (preset) => {
  test.each(LAYOUTS)('a %s floor comes back exactly from both forms', (layout) => {
    fc.assert(
      fc.property(seeds, fc.integer({ min: 1, max: 20 }), (seed, depth) => {
        const floor = generate(loadPreset(preset), { seed, depth, layout });
        const [dump, json] = [writeDump(floor), writeJson(floor)];
        const read = openFloor(dump, 'dump').floor;
        expect(read).toEqual(floor);
        expect(writeJson(read)).toBe(json);
        expect(writeDump(openFloor(json, 'json').floor)).toBe(dump);
      }),
      runs(6),
    );
  });
});

const NUMBERS = ['0', '1', '2', '3', '13', '31', '50', '51', '511', '35999', '1000000', '-1', '0.5', '1e308', '1e999'];
const PIECES = [
  '',
  '\n',
  '"',
  '\\',
  '=',
  ':',
  ',',
  '[',
  '{',
  '}',
  '\t',
  '*a',
  '&a ',
  'null',
  '__proto__',
  'constructor',
];

const cut = fc
  .tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 3 })))
  .map(([at, length, piece]) => (text: string) => {
    const from = at % (text.length + 1);
    return text.slice(0, from) + piece + text.slice(from + length);
  });

function swap(pattern: RegExp, values: string[]) {
  return fc.tuple(fc.nat(), fc.constantFrom(...values)).map(([which, value]) => (text: string) => {
    const found = [...text.matchAll(pattern)];
    const match = found[which % found.length];
    return match ? text.slice(0, match.index) + value + text.slice(match.index + match[0].length) : text;
  });
}

/** Most changes leave the syntax whole, so that they reach the code behind the parser. */
function mangled(original: string): fc.Arbitrary<string> {
  const number = swap(/(?<=[=:,[>] ?)-?\d[\d.]*/g, NUMBERS);
  const word = swap(/[a-z][a-z-]+/g, [...new Set(original.match(/[a-z][a-z-]+/g)), 'constructor']);
  const line = swap(/^.+\n/gm, ['', ...original.split(/(?<=\n)/)]);
  const truncate = fc.nat().map((at) => (text: string) => text.slice(0, at % (text.length + 1)));
  return fc
    .array(fc.oneof(number, number, number, word, line, cut, truncate), { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce((text, change) => change(text), original));
}

const GLYPHS = SAMPLE_DUMP.slice(SAMPLE_DUMP.indexOf('LEGEND'), SAMPLE_DUMP.indexOf('DETAILS')).match(
  /(?<= )\S\S(?= )/g,
);
const redrawn = fc
  .array(fc.tuple(fc.nat(31), fc.nat(13), fc.constantFrom('  ', ...(GLYPHS ?? []))), { minLength: 1, maxLength: 12 })
  .map((strokes) => strokes.reduce((text, [x, y, glyph]) => draw(text, x, y, glyph), SAMPLE_DUMP));

/** Fails on any error but an InputError, and unless some texts were used and some refused. */
function expectUseOrRefusal(texts: fc.Arbitrary<string>, count: number, use: (text: string) => void): void {
  const outcomes = new Set<string>();
  const property = fc.property(texts, (text) => {
    try {
      use(text);
      outcomes.add('used');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add('refused');
    }
  });
  fc.assert(property, runs(count));
  expect([...outcomes].sort()).toEqual(['refused', 'used']);
}

const KNOWN_KINDS = (text: string) => text.replaceAll('Frost_jet', 'flame');

test.each([
  ['mangled dump', mangled(KNOWN_KINDS(EVERYTHING_DUMP))],
  ['mangled JSON floor', mangled(KNOWN_KINDS(EVERYTHING_JSON))],
  ['plan drawn over at random', redrawn],
])('a %s is refused, or can be written, checked and played', (_, texts) => {
  const config = loadPreset('standard');
  expectUseOrRefusal(texts, 300, (text) => {
    const { floor } = openFloor(text, 'f', config);
    expect(() => openFloor(writeDump(floor), 'f')).not.toThrow();
    expect(writeJson(openFloor(writeDump(floor), 'f').floor)).toBe(writeJson(floor));
    checkFloor(floor, config);
    const simulation = new Simulation(floor, config);
    for (let tick = 0; tick < 30; tick++) simulation.step(NO_INPUT);
  });
});

test.each(PRESETS)('a mangled %s config is refused, or makes a floor', (preset) => {
  expectUseOrRefusal(mangled(PRESET_TEXTS[preset]), 60, (text) => {
    generate(parseConfig(text, 'c'), { seed: 'moss', depth: 4, size: { width: 48, height: 48 } });
  });
});
