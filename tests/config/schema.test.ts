import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { designerSchema } from '../../src/config/json-schema.ts';
import { loadPreset, PRESET_TEXTS, parseConfig } from '../../src/config/load.ts';
import { PRESETS } from '../../src/core/names.ts';

const FILE = 'assets/config/config.schema.json';
const LONGEST_VALUE = 200;

/** JSON with each short value on one line, so that a diff can be read. */
function tidyJson(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value);
  if (flat.length <= LONGEST_VALUE || typeof value !== 'object' || !value) return flat;
  const isList = Array.isArray(value);
  const lines = Object.entries(JSON.parse(flat)).map(
    ([key, child]) => `${indent} ${isList ? '' : `${JSON.stringify(key)}: `}${tidyJson(child, `${indent} `)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(JSON.stringify(designerSchema())));
const complaints = (text: string) => (validate(parse(text)) ? [] : validate.errors);

function loads(text: string): boolean {
  try {
    return !!parseConfig(text, 'own.yaml');
  } catch {
    return false;
  }
}

test('the committed schema is the one that the source gives (`npx vitest run tests/config -u` writes it)', async () => {
  await expect(`${tidyJson(designerSchema())}\n`).toMatchFileSnapshot(`../../${FILE}`);
  expect(JSON.parse(tidyJson(designerSchema()))).toEqual(designerSchema());
});

test.each(PRESETS)('%s points at the schema and meets it, as written and as read', (preset) => {
  expect(readFileSync(`assets/config/${preset}.yaml`, 'utf8')).toMatch(
    /^# yaml-language-server: \$schema=config.schema.json/,
  );
  expect(complaints(PRESET_TEXTS[preset])).toEqual([]);
  expect(complaints(JSON.stringify(loadPreset(preset)))).toEqual([]);
});

test.each([
  `extends: classic          # default: standard
spawns:
  coin:   { chance: 0.9, count: [2, 8] }
  chest:  { chance: 35%, falloff: 5% }
  potion: { chance: 0 }`,
  '',
  'spawns:',
  'enemies: { crab: { health: 9 } }',
  'spawns: { chest-guard: { chance: { perDepth: -2% } } }',
  ...['0,35', '35 %', '12,5%', '100%', '.5', '1,0', '0%'].map((chance) => `spawns:\n  coin:\n    chance: ${chance}`),
])("accepts a designer's partial file, as the game does: %j", (text) => {
  expect(complaints(text)).toEqual([]);
  expect(loads(text)).toBe(true);
});

test.each([
  'spawn: {}',
  'version: 2',
  'spawns: { chest: { chanse: 35% } }',
  'layout: { algorithm: cave }',
  'layout: { sizes: [{ side: 60 }] }',
  'layout: { shapes: { plain: lots } }',
  'hero: { hearts: 2.5 }',
  ...['35', '"35"', '101%', '-5%', '1,5', 'often'].map((chance) => `spawns:\n  coin:\n    chance: ${chance}`),
])('refuses what the game refuses: %j', (text) => {
  expect(complaints(text)).not.toEqual([]);
  expect(loads(text)).toBe(false);
});
