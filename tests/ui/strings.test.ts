import { afterEach, expect, test } from 'vitest';
import english from '../../assets/strings/en.json';
import spanish from '../../assets/strings/es.json';
import { loadPreset } from '../../src/config/load.ts';
import {
  formatTicks,
  kindName,
  preferredLanguage,
  relicAbout,
  relicName,
  setLanguage,
  t,
} from '../../src/ui/strings.ts';

afterEach(() => setLanguage('en'));

const blanks = (table: Record<string, string>) =>
  Object.entries(table).map(([key, text]) => [key, text !== '', text.match(/\{[\w-]+\}/g)?.sort()]);

test('Spanish has every string that English has, with the same blanks', () => {
  expect(blanks(spanish)).toEqual(blanks(english));
});

test('every enemy, trap and relic of the standard game has a name', () => {
  const { enemies, traps, relics } = loadPreset('standard');
  const keys = [
    ...Object.keys({ ...enemies, ...traps }).map((kind) => `kind.${kind}`),
    ...Object.keys(relics).flatMap((id) => [`relic.${id}`, `relic.${id}.about`]),
  ];
  expect(keys.filter((key) => !(key in english))).toEqual([]);
});

test("a designer's own kinds and relics go by their ids", () => {
  setLanguage('es');
  expect([kindName('goblin'), kindName('ogre'), relicName('lamp'), relicAbout('lamp')]).toEqual([
    'Trasgo',
    'ogre',
    'lamp',
    '',
  ]);
});

test('what fills a blank is not read for more blanks', () => {
  expect(t('common.seed', { seed: '{seed} $& <b>' })).toBe('Seed: {seed} $& <b>');
});

test('the language is the first that both the browser and the game have', () => {
  expect([preferredLanguage(['ca', 'es-MX', 'en']), preferredLanguage(['fr'])]).toEqual(['es', 'en']);
});

test('times are minutes and seconds', () => {
  expect([0, 3599, 3660, 360_000].map(formatTicks)).toEqual(['0:00', '0:59', '1:01', '100:00']);
});
