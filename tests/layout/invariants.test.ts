import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadPreset, readConfig } from '../../src/config/load.ts';
import { MOST_PER_ROLL } from '../../src/config/schema/spawns.ts';
import type { Config } from '../../src/config/types.ts';
import { centreOf, contains, distance, type Point, type Size } from '../../src/core/geometry.ts';
import { mean } from '../../src/core/maths.ts';
import { LAYOUTS, type LayoutName, PRESETS, type Preset, SHAPES, SPECIALS } from '../../src/core/names.ts';
import { Random } from '../../src/core/random.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import { FIRST_REGION_ID } from '../../src/floor/floor.ts';
import { writeDump } from '../../src/floor/forms/dump.ts';
import { floorSchema } from '../../src/floor/forms/schema.ts';
import { RoomGraph } from '../../src/floor/room-graph.ts';
import { Cell, type TileMap } from '../../src/floor/tile-map.ts';
import { LAYOUT_BY_NAME } from '../../src/layout/layouts.ts';
import type { LayoutRequest, Plan } from '../../src/layout/plan.ts';
import { gapsBetween } from '../../src/layout/room-space.ts';

const SIZES: [width: number, height: number, seeds: number][] = [
  [24, 24, 60],
  [25, 31, 40],
  [24, 200, 10],
  [200, 24, 10],
  [86, 90, 40],
  [512, 512, 1],
];

/** Every layout's parameters at one end of their range, then at the other. */
const EXTREMES = [
  {
    bsp: { margin: 1, smallestRoom: 100, largestRoom: 512 },
    caves: { fill: 0, passes: 0, margin: 1, smallestRoom: 100, largestRoom: 512, drunken: 1 },
    scatter: { coverage: 1, gap: 2, smallestRoom: 7, largestRoom: 7, drunken: 1 },
    maze: { cell: 10, rooms: 0 },
  },
  {
    bsp: { margin: 20, smallestRoom: 7, largestRoom: 7 },
    caves: { fill: 1, passes: 50, margin: 20, smallestRoom: 7, largestRoom: 7, drunken: 0 },
    scatter: { coverage: 0, gap: 50, smallestRoom: 100, largestRoom: 512, drunken: 0 },
    maze: { cell: 512, rooms: 1 },
  },
].map((layout) => readConfig({ layout }, 'extremes').layout);

function plan(layout: LayoutName, size: Size, seed: number, more: Partial<LayoutRequest> = {}): Plan {
  return LAYOUT_BY_NAME[layout]({
    ...size,
    cell: Math.min(16, Math.max(size.width, size.height) >> 1),
    config: loadPreset(seed % 2 === 0 ? 'standard' : 'classic').layout,
    shapes: SHAPES.map((shape) => [shape, 1]),
    grandExit: seed % 3 === 0,
    random: new Random(`plan-${seed}`),
    ...more,
  });
}

function isOpenAround(map: TileMap, point: Point): boolean {
  return [0, ...map.around].every((step) => map.cells[map.index(point) + step] === Cell.ground);
}

function* groundFaults({ cells, sides, width, height }: TileMap): Generator<string> {
  const reached = new Set([cells.indexOf(Cell.ground)]);
  for (const tile of reached) {
    const [x, y] = [tile % width, Math.floor(tile / width)];
    if (x === 0 || y === 0 || x === width - 1 || y === height - 1) yield `ground on the edge at ${x},${y}`;
    for (const side of sides) if (cells[tile + side] === Cell.ground) reached.add(tile + side);
  }
  if (reached.size !== cells.filter((cell) => cell === Cell.ground).length) yield 'the ground is in pieces';
}

function* roomFaults({ map, rooms }: Plan): Generator<string> {
  for (const role of ['entrance', 'exit'])
    if (rooms.filter((room) => room.role === role).length !== 1) yield `not one ${role}`;
  for (const [index, room] of rooms.entries()) {
    const { id, x, y, w, h } = room;
    const middle = centreOf(room);
    if (id !== FIRST_REGION_ID + index) yield `room ${id} is out of order`;
    if (Math.min(w, h) < 7 || !isOpenAround(map, middle)) yield `room ${id} is cramped`;
    const ends = [
      map.isGround(x, middle.y),
      map.isGround(x + w - 1, middle.y),
      map.isGround(middle.x, y),
      map.isGround(middle.x, y + h - 1),
    ];
    if (ends.includes(false)) yield `room ${id} does not reach its bounds`;
    if (rooms.some((other) => other.id > id && Math.max(...gapsBetween(room, other)) < 1))
      yield `room ${id} touches another`;
  }
}

function* corridorFaults({ map, rooms, passages }: Plan): Generator<string> {
  if (new RoomGraph(rooms, passages).distancesFrom([FIRST_REGION_ID]).size !== rooms.length)
    yield 'the room graph is in pieces';
  for (const { from, to, line } of passages) {
    const name = `the corridor from ${from} to ${to}`;
    if (line.some((tile, index) => index > 0 && distance(tile, line[index - 1] ?? tile) !== 1)) yield `${name} skips`;
    if (new Set(line.map((tile) => map.index(tile))).size !== line.length) yield `${name} retraces its steps`;
    if (!line.every((tile) => isOpenAround(map, tile))) yield `${name} is not three wide`;
    if (rooms.some((room) => line.some(({ x, y }) => contains(room, x, y)))) yield `${name} runs through a room`;
    for (const [id, end] of [
      [from, line[0]],
      [to, line.at(-1)],
    ] as const) {
      const room = rooms[id - FIRST_REGION_ID];
      if (!room || !end || Math.max(...gapsBetween(room, { ...end, w: 1, h: 1 })) !== 0) yield `${name} misses ${id}`;
    }
  }
}

function expectSound(made: Plan): void {
  const faults = [...groundFaults(made.map), ...roomFaults(made), ...corridorFaults(made)];
  expect(faults, made.map.rows().join('\n')).toEqual([]);
}

describe.each(LAYOUTS)('%s', (layout) => {
  test.each(SIZES)('is sound at %ix%i', (width, height, seeds) => {
    for (let seed = 0; seed < seeds; seed++) expectSound(plan(layout, { width, height }, seed));
  });

  test.each(SIZES.slice(0, -1))('is sound at %ix%i with its parameters at their limits', (width, height) => {
    for (const config of EXTREMES) {
      for (let seed = 0; seed < 6; seed++) expectSound(plan(layout, { width, height }, seed, { config }));
    }
  });

  test('depends on the seed, and not on being watched', () => {
    const size = { width: 70, height: 60 };
    let lastSeen: string[] = [];
    const watched = plan(layout, size, 2, {
      observe: (step) => {
        if (step.type === 'tiles') lastSeen = step.map.rows();
      },
    });
    expect(watched).toEqual(plan(layout, size, 2));
    expect(lastSeen).toEqual(watched.map.rows());
    expect(lastSeen).not.toEqual(plan(layout, size, 4).map.rows());
  });

  test('gives a boss a large, plain room', () => {
    for (let seed = 0; seed < 10; seed++) {
      const exit = plan(layout, { width: 80, height: 80 }, seed, { grandExit: true }).rooms.find(
        ({ role }) => role === 'exit',
      );
      expect(Math.min(exit?.w ?? 0, exit?.h ?? 0)).toBeGreaterThanOrEqual(12);
      expect(exit?.shape).toBeUndefined();
    }
  });
});

function expectFair(config: Config, layout: LayoutName, [width, height]: readonly number[], seeds: number): void {
  for (let seed = 0; seed < seeds; seed++) {
    const size = width && height ? { width, height } : undefined;
    const floor = generate(config, { seed: `fair-${seed}`, depth: 1 + ((seed * 5) % 16), layout, size });
    const faults = [...checkFloor(floor, config), ...(floorSchema.safeParse(floor).error?.issues ?? [])];
    expect(faults, faults.length > 0 ? writeDump(floor) : '').toEqual([]);
    expect(floor).toMatchObject({ algorithm: layout, ...size });
  }
}

function crowded(preset: Preset): Config {
  const spawns = Object.keys(loadPreset(preset).spawns).map((rule) => [
    rule,
    { chance: 1, falloff: 0, count: MOST_PER_ROLL },
  ]);
  return readConfig(
    { extends: preset, spawns: Object.fromEntries(spawns), limits: { enemiesPerRoom: 100 } },
    'crowded',
  );
}

describe.each(LAYOUTS)('a whole %s floor is fair', (layout) => {
  describe.each(PRESETS)('in %s', (preset) => {
    test.each([
      [[], 10],
      [[24, 24], 20],
      [[24, 200], 4],
      [[200, 24], 4],
    ])('at the size %j', (size, seeds) => expectFair(loadPreset(preset), layout, size, seeds));

    test('with every chance at 100% and the largest counts', () => expectFair(crowded(preset), layout, [24, 24], 1));
  });

  test('at the largest size', () => expectFair(loadPreset('classic'), layout, [512, 512], 1));

  test.each([0, 1, 20])('after %i passes of each automaton, with every special room', (passes) => {
    const specials = Object.fromEntries(SPECIALS.map((special) => [special, 1]));
    const config = readConfig(
      { specials, layout: { caves: { passes }, smoothing: { passes, openAt: 4, closeAt: 4 } } },
      'worn',
    );
    expectFair(config, layout, [24, 24], 6);
    expectFair(config, layout, [70, 70], 3);
  });

  test('with no clock and no Math.random', () => {
    const config = loadPreset('standard');
    const spies = [vi.spyOn(Math, 'random'), vi.spyOn(Date, 'now'), vi.spyOn(performance, 'now')];
    onTestFinished(() => void vi.restoreAllMocks());
    generate(config, { seed: 'moss', depth: 5, layout });
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });
});

test('a cave has about as many rooms as a bsp floor, and takes the loops asked for', () => {
  const floors = (layout: LayoutName) =>
    Array.from({ length: 12 }, (_, seed) =>
      generate(loadPreset('standard'), { seed: `${seed}`, depth: 7, layout, branching: 0.5 }),
    );
  const [caves, bsp] = [floors('caves'), floors('bsp')];
  expect(mean(caves.map(({ rooms }) => rooms.length)) / mean(bsp.map(({ rooms }) => rooms.length))).toBeCloseTo(1, 1);
  expect(mean(caves.map(({ difficulty }) => Math.abs(difficulty.branching - 0.5)))).toBeLessThan(0.1);
});
