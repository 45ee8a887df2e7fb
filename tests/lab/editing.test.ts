import { describe, expect, test } from 'vitest';
import { setValue, valueAt } from '../../src/config/edit.ts';
import { fingerprint, loadPreset, PRESET_TEXTS, parseConfig } from '../../src/config/load.ts';
import { PRESETS } from '../../src/core/names.ts';
import { knobsOf, type Path, rangeOf, readTyped, spell } from '../../src/lab/rules/knobs.ts';
import { RuleFile, textFor } from '../../src/lab/rules/rule-file.ts';

const CHEST = ['spawns', 'chest', 'chance'];

function edited(text: string, path: Path, value: unknown): string {
  return setValue(text, 'own.yaml', path, value, parseConfig(text, 'own.yaml'));
}

describe('setting a value', () => {
  test.each([
    ['', 'spawns:\n  chest: { chance: 45% }\n'],
    ['# mine', '# mine\nspawns:\n  chest: { chance: 45% }\n'],
    ['extends: classic # old\n', 'extends: classic # old\nspawns:\n  chest: { chance: 45% }\n'],
    ['spawns: # later\nhero: {}', 'spawns: { chest: { chance: 45% } } # later\nhero: {}'],
    ['spawns:\n    coin: {} # a\n# b\n', 'spawns:\n    coin: {} # a\n    chest: { chance: 45% }\n# b\n'],
    ['spawns:\n  chest:\n    chance:   0,35   # why\n', 'spawns:\n  chest:\n    chance:   45%   # why\n'],
    ['spawns: { chest: { chance: 0,35, most: 2 } }', 'spawns: { chest: { chance: 45%, most: 2 } }'],
    ['spawns: { chest: { falloff: 0,01 } }', 'spawns: { chest: { falloff: 0,01, chance: 45% } }'],
    ['spawns: { chest: {} }', 'spawns: { chest: { chance: 45% } }'],
    [
      'spawns:\n  gem: &a { most: 2 }\n  chest: *a\n',
      'spawns:\n  gem: &a { most: 2 }\n  chest: { most: 2, chance: 45% }\n',
    ],
    ['{"spawns": {"coin": {}}}', '{"spawns": {"coin": {}, "chest": {"chance":"45%"}}}'],
  ])('in %j changes nothing else', (text, wanted) => {
    expect(edited(text, CHEST, '45%')).toBe(wanted);
    expect(parseConfig(wanted, 'own.yaml').spawns.chest?.chance).toBe(0.45);
  });

  test('in an inherited list writes the whole list', () => {
    const sizes = loadPreset('classic').layout.sizes;
    const text = edited('extends: classic\n', ['layout', 'sizes', 1, 'side'], 77);
    expect(parseConfig(text, 'own.yaml').layout.sizes).toEqual(sizes.with(1, { side: 77, cell: sizes[1]?.cell ?? 0 }));
  });

  test('in a whole preset changes one line and keeps every comment', () => {
    const [before, after] = [PRESET_TEXTS.standard, edited(PRESET_TEXTS.standard, CHEST, '99%')].map((text) =>
      text.split('\n'),
    );
    expect(after?.filter((line, index) => line !== before?.[index])).toEqual([
      expect.stringMatching(/chest: .*99%.*#/),
    ]);
  });
});

describe.each(PRESETS)('the sliders of %s', (preset) => {
  const config = loadPreset(preset);
  const knobs = knobsOf(config);

  test('each write a file that means the value set, and nothing else', () => {
    expect(knobs.map(({ path }) => path.join('.'))).toEqual(
      expect.arrayContaining([CHEST.join('.'), 'layout.caves.fill']),
    );
    const ofEachShape = new Map(knobs.map((knob) => [`${knob.path[0]} ${knob.path.length} ${knob.path.at(-1)}`, knob]));
    for (const knob of ofEachShape.values()) {
      const text = setValue(textFor(config), '', knob.path, spell(knob, valueAt(config, knob.path)), config);
      expect(fingerprint(parseConfig(text, 'own.yaml')), text).toBe(fingerprint(config));
    }
  });

  test('can reach the value that the preset has', () => {
    for (const knob of knobs) {
      const value = valueAt(config, knob.path);
      if (typeof value !== 'number') continue;
      const { min, max } = rangeOf(knob, value);
      expect(min <= value && value <= max, knob.path.join('.')).toBe(true);
    }
  });
});

test('a chance can be typed beside its slider in any spelling', () => {
  const knob = knobsOf(loadPreset('classic')).find(({ path }) => path.join() === CHEST.join());
  expect(['35', '35%', '0,35', 'x'].map((text) => knob && readTyped(knob, text))).toEqual(['35%', '35%', 0.35, 'x']);
});

test('a mistake is placed, and the last good config stays in force', () => {
  const file = new RuleFile(loadPreset('standard'));
  file.write('hero: { hearts: 9 }');
  file.write('hero:\n  harts: 7');
  expect(file.mistake).toMatchObject({ line: 2, reason: expect.stringContaining('"hearts"') });
  expect([file.config.hero.hearts, file.goodText]).toEqual([9, 'hero: { hearts: 9 }']);
  file.write('hero:\n  hearts: 7');
  expect([file.config.hero.hearts, file.mistake]).toEqual([7, undefined]);
});

test("the game's own config comes into the lab as the shortest file that means it", () => {
  const partial = parseConfig('extends: classic\nhero: { hearts: 9 }', 'own.yaml');
  expect(textFor(partial)).toMatch(/^#.*\nextends: classic\nhero:\n {2}hearts: 9\n$/);
  const lacking = { ...partial, evolution: undefined };
  expect(parseConfig(textFor(lacking), 'own.yaml').evolution).toBeUndefined();
});
