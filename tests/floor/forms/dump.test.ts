import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { canonicalEntity } from '../../../src/floor/forms/canonical.ts';
import { floorCommand } from '../../../src/floor/forms/command.ts';
import { dumpFileName, writeDump } from '../../../src/floor/forms/dump.ts';
import { legendFor } from '../../../src/floor/forms/glyphs.ts';
import { writeJson } from '../../../src/floor/forms/json.ts';
import { regionLabel } from '../../../src/floor/forms/plans.ts';
import { EVERYTHING_DUMP, EVERYTHING_JSON, lineWith, SAMPLE_DUMP, sampleFloor } from './sample.ts';

test('version 1 of the dump is as the fixtures have it', () => {
  expect(writeDump(sampleFloor())).toBe(SAMPLE_DUMP);
  expect(writeDump(JSON.parse(EVERYTHING_JSON))).toBe(EVERYTHING_DUMP);
});

test('the region plan shows void, floor and the region of each wall', () => {
  const rows = SAMPLE_DUMP.split('\n').slice(lineWith(SAMPLE_DUMP, 'REGION PLAN'));
  expect(rows[0]).toBe('--'.repeat(32));
  expect(rows[5]).toBe(`--50${'01'.repeat(26)}51------`);
  expect(rows[3]?.slice(22, 30)).toBe('52525252');
});

test('labels stay two characters wide for thousands of regions, and never repeat', () => {
  const labels = Array.from({ length: 10_000 }, (_, index) => regionLabel(50 + index));
  expect(labels.slice(48, 52)).toEqual(['98', '99', 'A0', 'A1']);
  expect(labels.findIndex((label) => label.length > 2)).toBe(3274);
  expect(new Set(labels).size).toBe(labels.length);
});

test('the hero adds only comments, which point at the right cell', () => {
  const lines = writeDump(sampleFloor(), { x: 4.51234, y: 5.25, tick: 99 }).split('\n');
  expect(lines.filter((line) => !line.startsWith('; ')).join('\n')).toBe(SAMPLE_DUMP);
  expect(lines).toEqual(expect.arrayContaining(['; hero: 4.512,5.25', '; tick: 99']));
  const [line = 0, column = 0] = /line (\d+), column (\d+)/.exec(lines.join('\n'))?.slice(1).map(Number) ?? [];
  expect(lines[line - 1]?.slice(column - 1, column + 1)).toBe('@@');
});

test('hundreds of kinds with like names each get a glyph of their own', () => {
  const classes = ['enemy', 'boss'] as const;
  const foes = classes.flatMap((group) =>
    Array.from({ length: 250 }, (_, index) => ({ class: group, kind: `${group}${index}`, x: 1, y: 1 })),
  );
  const glyphs = legendFor(foes).map(({ glyph }) => glyph);
  expect(new Set(glyphs).size).toBe(glyphs.length);
  expect(glyphs).not.toContain('??');
});

test('JSON does not depend on the order in which keys were set', () => {
  const backwards = JSON.parse(EVERYTHING_JSON, (key, value) =>
    value?.constructor === Object && key !== 'kinds' ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  expect(writeJson(backwards)).toBe(EVERYTHING_JSON);
  const coin = canonicalEntity({ rule: undefined, class: 'item', room: 50, y: 2, x: 1, kind: 'coin' });
  expect(Object.keys(coin)).toEqual(['kind', 'x', 'y', 'class', 'room']);
});

describe.each(["it's", 'a "b"', '$HOME `x` !!', '-x', '=x', '*', '~', 'a\\b', '<b>&amp;</b>', '../x; y'])(
  'the seed %j',
  (seed) => {
    test('reaches the program whole through a shell', () => {
      const script = `hollowdeep() { printf '%s\\n' "$@"; }; ${floorCommand({ ...sampleFloor(), seed })}`;
      const words = execFileSync('sh', ['-c', script], { encoding: 'utf8' });
      expect(words.replace('--seed=', '--seed\n')).toBe(`generate\n--seed\n${seed}\n--depth\n2\n--preset\nstandard\n`);
    });

    test('makes a plain file name', () => {
      expect(dumpFileName({ seed, depth: 2 })).toMatch(/^hollowdeep-[\w-]+-depth-2\.txt$/);
    });
  },
);
