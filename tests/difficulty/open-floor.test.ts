import { describe, expect, test } from 'vitest';
import { loadPreset, parseConfig } from '../../src/config/load.ts';
import { openFloor, openFloors } from '../../src/difficulty/open-floor.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import { type Floor, tileAt } from '../../src/floor/floor.ts';
import { writeDump } from '../../src/floor/forms/dump.ts';
import { writeJson } from '../../src/floor/forms/json.ts';
import {
  draw,
  EVERYTHING_DUMP,
  EVERYTHING_JSON,
  lineWith,
  planLine,
  SAMPLE_DUMP,
  SAMPLE_JSON,
  sampleFloor,
} from '../floor/forms/sample.ts';

const open = (text: string) => openFloor(text, 'f').floor;
const at = (floor: Floor, x: number, y: number) => floor.entities.filter((entity) => entity.x === x && entity.y === y);
const PRETTY_JSON = JSON.stringify(sampleFloor(), undefined, 2);

describe.each([
  ['a dump', EVERYTHING_DUMP],
  ['JSON', EVERYTHING_JSON],
  ['indented JSON', JSON.stringify(JSON.parse(EVERYTHING_JSON), undefined, 2)],
])('%s gives the same floor', (_, text) => {
  test.each([
    ['as it is', text],
    ['with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['with trailing spaces stripped', text.replace(/ +$/gm, '')],
    ['with trailing spaces added', text.replaceAll('\n', ' \t\n')],
    ['with blank lines round it', `\n \n${text}\n\n`],
    ['indented', text.replace(/^/gm, '    ')],
    ['between code fences', `\`\`\`text\n${text}\n\`\`\`\n`],
    ['with no last line feed', text.trimEnd()],
  ])('%s', (_, variant) => {
    expect(writeJson(open(variant))).toBe(EVERYTHING_JSON);
  });
});

test('a dump survives a bug report: code fences, comments and no-break spaces', () => {
  const pasted = `\`\`\`text\n${SAMPLE_DUMP.replace('LEGEND', '; see here\nLEGEND').replaceAll(' ', '\u00a0')}\`\`\`\n`;
  expect(writeJson(open(pasted))).toBe(SAMPLE_JSON);
});

test('the hero comes back from the comments, unless off the floor', () => {
  const hero = { x: 12.25, y: 5.5, tick: 4321 };
  expect(openFloor(writeDump(sampleFloor(), hero), 'f')).toEqual({ floor: sampleFloor(), hero });
  const above = `; hero: ${hero.x},${hero.y}\n; tick: ${hero.tick}\n${writeDump(sampleFloor())}`;
  expect([...openFloors(above + writeDump(sampleFloor()), 'f')].map((each) => each.hero)).toEqual([hero, undefined]);
  expect(openFloor(writeDump(sampleFloor(), { ...hero, x: 99 }), 'f').hero).toBeUndefined();
});

test.each([SAMPLE_DUMP + EVERYTHING_DUMP, SAMPLE_JSON + EVERYTHING_JSON])(
  'a file can hold several floors (%#)',
  (text) => {
    expect(Array.from(openFloors(text, 'f'), ({ floor }) => writeJson(floor))).toEqual([SAMPLE_JSON, EVERYTHING_JSON]);
    expect(() => open(text)).toThrow('several floors');
  },
);

test('JSON with only the basic fields takes defaults for the rest', () => {
  const { algorithm: _a, look: _l, origin: _o, phrases: _p, ...basic } = sampleFloor();
  const entities = basic.entities.map(({ kind, x, y, room, corridor }) => ({ kind, x, y, room, corridor }));
  const corridors = basic.corridors.map(({ path: _, ...corridor }) => corridor);
  const floor = open(JSON.stringify({ ...basic, entities, corridors }));
  expect(floor.entities.map((entity) => entity.class)).toEqual(basic.entities.map((entity) => entity.class));
  expect(checkFloor(floor, loadPreset('standard'))).toEqual([]);
});

describe('editing the content plan', () => {
  test('a new glyph takes default details, and the scores follow', () => {
    const floor = open(draw(SAMPLE_DUMP, 22, 3, 'Go'));
    expect(at(floor, 22, 3)).toMatchObject([{ kind: 'goblin', class: 'enemy', room: 51 }]);
    expect(floor.difficulty.classic).toBe(sampleFloor().difficulty.classic + 10);
    expect(writeJson(open(writeDump(floor)))).toBe(writeJson(floor));
  });

  test('every kind in the legend can be drawn', () => {
    const legend = SAMPLE_DUMP.slice(SAMPLE_DUMP.indexOf('marker'), SAMPLE_DUMP.indexOf('DETAILS'));
    const entries = [...legend.matchAll(/ (\S\S) ([a-z-]+)/g)];
    expect(entries.length).toBeGreaterThan(20);
    for (const [, glyph = '', kind] of entries) {
      const y = glyph.startsWith('#') ? 3 : 4;
      expect(at(open(draw(SAMPLE_DUMP, 11, y, glyph)), 11, y)).toMatchObject([{ kind }]);
    }
  });

  test('darts drawn side by side stand on the wall and face the corridor', () => {
    const floor = open(draw(SAMPLE_DUMP, 11, 7, '#:#:#:'));
    for (const x of [11, 12, 13]) {
      expect(tileAt(floor, x, 7)).toBe('#');
      expect(at(floor, x, 7)).toMatchObject([{ kind: 'darts', facing: 'north' }]);
    }
  });

  test('a glyph that is gone takes its details with it', () => {
    const floor = open(draw(draw(SAMPLE_DUMP, 20, 8, '..'), 25, 8, '$$'));
    expect(floor.entities.map(({ kind }) => kind)).toEqual(['coin', 'start', 'floor-spikes', 'exit', 'coin']);
    expect(floor.difficulty.classic).toBe(0);
  });

  test('a moved glyph keeps its details if its line moves too', () => {
    const moved = draw(draw(SAMPLE_DUMP, 25, 8, '..'), 24, 3, '[]').replace('25,8 ', '24,3 ');
    expect(at(open(moved), 24, 3)).toMatchObject([{ kind: 'chest', loot: ['gem', 'potion'] }]);
  });

  test('water stays when the coin on it is replaced by water', () => {
    expect(at(open(draw(EVERYTHING_DUMP, 20, 4, '~~')), 20, 4)).toMatchObject([{ kind: 'water' }]);
  });

  test('walls close round new floor and pits', () => {
    const floor = open(draw(draw(SAMPLE_DUMP, 4, 9, '....'), 4, 10, '__$$'));
    expect(floor.tiles.slice(9, 12).map((row) => row.slice(2, 8))).toEqual(['##..##', ' #_.# ', ' #### ']);
    expect(at(floor, 5, 10)).toMatchObject([{ kind: 'coin', room: 50 }]);
  });

  test('an edit marks the floor, since its command no longer makes it', () => {
    const generated = writeDump(JSON.parse(SAMPLE_JSON.replace(',"edited":true', '')));
    expect(open(generated).origin).not.toHaveProperty('edited');
    expect(writeDump(open(draw(generated, 22, 3, '__')))).toContain('this floor has been edited');
  });

  test("a config's own kind needs only an entry in the legend", () => {
    const config = parseConfig(JSON.stringify({ enemies: { imp: loadPreset('standard').enemies.goblin } }), 'c');
    const text = draw(SAMPLE_DUMP, 22, 3, 'Im').replace('Go goblin', 'Go goblin Im imp');
    expect(at(openFloor(text, 'f', config).floor, 22, 3)).toMatchObject([{ kind: 'imp', class: 'enemy' }]);
    expect(() => open(text)).toThrow(`f:${planLine(text, 3)}: "imp" is not a kind`);
  });
});

describe('a mistake gets its file, line and cause', () => {
  const lines = SAMPLE_DUMP.split('\n');
  const line = (text: string) => lineWith(SAMPLE_DUMP, text);
  const row = planLine(SAMPLE_DUMP, 5);
  const changed = (from: string, to: string) => SAMPLE_DUMP.replace(from, to);

  test.each<[string, string, number, string]>([
    ['the first half', lines.slice(0, row).join('\n'), row, 'stops here, in its content plan'],
    ['the second half', lines.slice(row).join('\n'), 1, 'copy the whole dump'],
    ['a newer dump', changed('version 1', 'version 2').replace('seed:', 'new:'), 1, 'version 2 of the format'],
    ['a missing header line', changed('depth:', '; depth:'), 1, 'no "depth:" line'],
    ['a bad depth', SAMPLE_DUMP.replace(/depth: +2/, 'depth: deep'), line('depth:'), 'depth: expected number'],
    ['an unknown preset', changed('preset=standard', 'preset=x'), line('config:'), 'origin.preset'],
    ['a lost row', lines.toSpliced(row, 1).join('\n'), planLine(SAMPLE_DUMP, 13), 'has 13 rows'],
    ['an unknown glyph', draw(SAMPLE_DUMP, 6, 5, 'zz'), row, '"zz" in column 13 (tile 6,5)'],
    ['an inserted character', changed('..@@', '...@@'), row, 'every cell is two characters'],
    ['floor on the edge', draw(SAMPLE_DUMP, 0, 5, '....'), row, 'no room for its wall'],
    ['a glyph used twice', changed('Go goblin', 'Cr goblin'), line('Go goblin'), 'already stands for'],
    ['a misspelt field', changed('loot=', 'lot=1 loot='), line('loot='), 'unknown key "lot"'],
    ['a missing field', changed(' period=180', ''), line('period='), 'period: is missing'],
    ['a room that is not there', changed('room=50', 'room=77'), line('room=50'), 'there is no room 77'],
    ['half of the JSON', PRETTY_JSON.split('\n').slice(0, 9).join('\n'), 9, 'cut short'],
    ['newer JSON', PRETTY_JSON.replace('"version": 1', '"version": 2'), 3, 'version 2 of the format'],
    ['a bad value in JSON', PRETTY_JSON.replace('180', '-1'), lineWith(PRETTY_JSON, '180'), 'entities[2].period'],
    ['a bad second line of JSON', SAMPLE_JSON + SAMPLE_JSON.replace('"depth":2', '"depth":0'), 2, 'depth'],
    ['bottomless JSON', `{\n"a": ${'['.repeat(50_000)}${']'.repeat(50_000)}\n}`, 1, 'this is not a floor'],
    ['other JSON', '{"extends": "classic"}', 1, 'this is not a floor'],
  ])('%s', (_, text, number, cause) => {
    expect(() => open(text)).toThrow(new RegExp(`^f:${number}: `));
    expect(() => open(text)).toThrow(cause);
  });
});
