import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { openFloor } from '../../src/difficulty/open-floor.ts';
import { type Floor, tileAt } from '../../src/floor/floor.ts';
import { canonicalFloor } from '../../src/floor/forms/canonical.ts';
import { writeDump } from '../../src/floor/forms/dump.ts';
import { DEFAULT_CHOICES, readAddress, writeAddress } from '../../src/lab/address.ts';
import { Bench } from '../../src/lab/bench.ts';
import { addressOf, openAddress, openFloorText } from '../../src/lab/opening.ts';
import { brushesFor } from '../../src/lab/paint.ts';

const classic = loadPreset('classic');
const settled = (bench: Bench) => expect.poll(() => bench.generating, { timeout: 30_000 }).toBe(false);

/** Node has no workers, so this also runs the lab as it does in a page whose worker failed. */
async function lab() {
  const bench = new Bench(classic);
  bench.wake();
  await settled(bench);
  const floor = bench.floor as Floor;
  const { x = 0, y = 0 } = floor.entities.find(({ kind }) => kind === 'start') ?? {};
  const paint = (name: string, ...places: [number, number][]) => {
    bench.takeBrush(
      Object.values(brushesFor(classic))
        .flat()
        .find((brush) => brush.name === name),
    );
    for (const [index, [left, top]] of places.entries()) bench.paint([{ x: left, y: top }], index > 0);
  };
  return { bench, floor, x, y, paint };
}

test('an unfair stroke is warned of, and undone whole', async () => {
  const { bench, floor, x, y, paint } = await lab();
  paint('goblin', [x + 1, y], [x, y + 1]);
  expect(bench.faults.map(({ message }) => message)).toEqual(Array(2).fill('the goblin is at the start'));
  expect(bench.floor?.difficulty.classic).toBe(floor.difficulty.classic + 20);
  bench.travel('undo');
  expect([bench.floor, bench.faults]).toEqual([floor, []]);
  bench.travel('redo');
  expect(bench.faults).toHaveLength(2);
});

test('new ground gets walls, the edge stays shut and there is one start', async () => {
  const { bench, x, y, paint } = await lab();
  paint('floor', [1, 1], [0, 5], [-4, 900]);
  paint('start', [x + 1, y]);
  const floor = bench.floor as Floor;
  expect([tileAt(floor, 1, 1), tileAt(floor, 0, 0), tileAt(floor, 0, 5) === '.']).toEqual(['.', '#', false]);
  expect(floor.entities.filter(({ kind }) => kind === 'start')).toMatchObject([{ x: x + 1, y }]);
  expect(bench.faults.map(({ rule }) => rule)).toContain('reach');
});

test('every brush, on ground, wall or void, gives a floor whose dump opens again', async () => {
  const { bench, x, y, paint, floor: first } = await lab();
  const wall = first.tiles[y]?.lastIndexOf('#', x) ?? 0;
  for (const { name } of Object.values(brushesFor(classic)).flat()) {
    for (const place of [
      [x + 1, y],
      [wall, y],
      [0, 0],
    ] as [number, number][]) {
      paint(name, place);
      const floor = canonicalFloor(bench.floor as Floor);
      expect(openFloor(writeDump(floor), name, classic).floor, `${name} at ${place}`).toEqual(floor);
      bench.travel('undo');
    }
  }
});

test('paint outlasts a change of rules, and undo brings it back after a change of seed', async () => {
  const { bench, x, y, paint } = await lab();
  paint('gem', [x + 1, y]);
  const painted = bench.floor;
  bench.write('extends: classic\nspawns: { coin: { chance: 0 } }');
  await settled(bench);
  expect(bench.floor).toBe(painted);
  bench.choose({ request: { seed: 'other', depth: 1 } });
  await settled(bench);
  expect(bench.floor).toEqual(generate(bench.config, { seed: 'other', depth: 1 }));
  bench.travel('undo');
  expect(bench.floor).toBe(painted);
});

test('a dump that the rules make again gets its steps back, and the hero is pointed out', async () => {
  const { bench } = await lab();
  const floor = generate(loadPreset('standard'), { seed: 'fern', depth: 2, layout: 'maze', tier: 'hard' });
  openFloorText(bench, writeDump(floor, { x: 9.5, y: 7.2, tick: 3 }), 'bug.txt');
  await settled(bench);
  expect([bench.held, bench.trace?.floor, bench.selected]).toEqual([undefined, floor, { x: 9, y: 7 }]);
});

test('the address carries the request, the rules, a draft with a mistake and a painted floor', async () => {
  const { bench, x, y, paint } = await lab();
  const request = { seed: '<b>&é=#"', depth: 2, layout: 'caves', size: { width: 40, height: 30 }, target: 55 } as const;
  bench.choose({ request, layers: ['tree', 'danger'], view: 'charts' });
  bench.write('extends: classic # ünï\nhero: { hearts: 9 }');
  bench.write('hero: [');
  paint('gem', [x + 1, y]);
  const other = new Bench(loadPreset('standard'));
  expect(openAddress(other, addressOf(bench).address)).toEqual([]);
  expect([other.choices, other.config, other.rules.text]).toEqual([bench.choices, bench.config, 'hero: [']);
  expect(other.floor).toEqual(bench.floor);
});

test('a bad part of an address is named and ignored', () => {
  const cut = writeAddress(DEFAULT_CHOICES, { config: JSON.stringify(classic) }).slice(0, -40);
  const huge = writeAddress(DEFAULT_CHOICES, { floor: ' '.repeat(20_000_000) });
  expect(readAddress(cut)).toMatchObject({ texts: {}, mistakes: ['its config is cut short or damaged'] });
  expect(readAddress(huge).mistakes).toEqual(['it is too large']);
  const { choices, mistakes } = readAddress('#lab?seed=Fern&depth=0&size=9x9&layout=cave&layers=x');
  expect(choices).toEqual({ ...DEFAULT_CHOICES, request: { seed: 'fern', depth: 1 } });
  expect(mistakes.map((mistake) => mistake.split(' ')[1])).toEqual(['depth', 'layout', 'width', 'layer']);
});
