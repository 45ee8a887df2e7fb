import { describe, expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { FACINGS, kingDistance, moved } from '../../src/core/geometry.ts';
import { mean } from '../../src/core/maths.ts';
import { generate } from '../../src/difficulty/generate.ts';
import type { Entity } from '../../src/floor/entities.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import { type Floor, type Room, tileAt } from '../../src/floor/floor.ts';
import { Hazards } from '../../src/floor/hazards.ts';
import { TileMap } from '../../src/floor/tile-map.ts';

const config = loadPreset('classic');
const DEPTHS = [1, 1, 1, 1, 2, 2, 2, 3, 4, 5, 6, 7, 12];
const floors = Array.from({ length: 2002 }, (_, index) =>
  generate(config, { seed: `table-${index}`, depth: DEPTHS[index % DEPTHS.length] ?? 1 }),
);

interface Furnished {
  floor: Floor;
  room: Room;
  things: Entity[];
  count(kindOrClass: string): number;
  items: number;
}

/** Read from the finished floors alone, not from what the generator says that it did. */
const roomsByFloor = floors.map((floor) =>
  floor.rooms.map((room): Furnished => {
    const things = floor.entities.filter((entity) => entity.room === room.id);
    const count = (name: string) => things.filter((thing) => thing.kind === name || thing.class === name).length;
    return { floor, room, things, count, items: count('item') + count('chest') };
  }),
);
const rooms = roomsByFloor.flat();
const ordinary = rooms.filter(({ room }) => room.role === 'normal');

/** Within 3.5 standard errors: a true rate fails one such check in two thousand. */
function expectRate(hits: boolean[], rate: number): void {
  expect(hits.length).toBeGreaterThan(50);
  expect(Math.abs(mean(hits.map(Number)) - rate)).toBeLessThanOrEqual(
    3.5 * Math.sqrt((rate * (1 - rate)) / hits.length),
  );
}

function broken<T extends { floor: Floor }>(cases: T[], holds: (one: T) => boolean): string[] {
  return cases.filter((one) => !holds(one)).map(({ floor }) => `${floor.seed} at depth ${floor.depth}`);
}

function everyOf(kind: string) {
  return rooms.flatMap((room) =>
    room.things.filter((thing) => thing.kind === kind).map((thing) => ({ ...room, thing })),
  );
}

test('no floor breaks a fairness rule', () => {
  expect(
    floors.flatMap((floor) => checkFloor(floor, config).map(({ message }) => `${floor.seed}: ${message}`)),
  ).toEqual([]);
});

describe('layout', () => {
  test.each([
    [1, 50],
    [2, 80],
    [3, 100],
    [4, 105],
    [5, 110],
    [6, 115],
    [7, 120],
    [12, 120],
  ])('depth %i is %i tiles a side, plus 0 to 5', (depth, side) => {
    const extra = floors
      .filter((floor) => floor.depth === depth)
      .flatMap(({ width, height }) => [width - side, height - side]);
    expect([...new Set(extra)].sort()).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('there are about 7 rooms at depth 1 and 60 at depth 7', () => {
    const roomsAt = (depth: number) =>
      mean(floors.filter((floor) => floor.depth === depth).map((floor) => floor.rooms.length));
    expect(Math.abs(roomsAt(1) - 7)).toBeLessThan(1);
    expect(Math.abs(roomsAt(7) - 60)).toBeLessThan(5);
  });

  test('the exit is the farthest room on the other side of the first cut', () => {
    const isFarthest = ({ floor }: { floor: Floor }) => {
      const [entrance, exit] = ['entrance', 'exit'].map((role) => floor.rooms.find((room) => room.role === role)) as [
        Room,
        Room,
      ];
      const away = ({ x, y, w, h }: Room) =>
        Math.hypot(x + w / 2 - entrance.x - entrance.w / 2, y + h / 2 - entrance.y - entrance.h / 2);
      return (
        exit.side !== entrance.side &&
        floor.rooms.every((room) => room.side === entrance.side || away(room) <= away(exit) + 1e-9)
      );
    };
    expect(
      broken(
        floors.map((floor) => ({ floor })),
        isFarthest,
      ),
    ).toEqual([]);
  });

  test('some floors are trees and some have loops', () => {
    const looped = floors.filter(({ difficulty }) => difficulty.branching > 0).length / floors.length;
    expect(looped).toBeGreaterThan(0.1);
    expect(looped).toBeLessThan(0.9);
  });
});

describe('items', () => {
  test('60% of rooms have 1 to 6 coins, more in larger rooms', () => {
    expectRate(
      rooms.map(({ count }) => count('coin') > 0),
      0.6,
    );
    const moneyed = rooms.filter(({ count }) => count('coin') > 0);
    expect([...new Set(moneyed.map(({ count }) => count('coin')))].sort()).toEqual([1, 2, 3, 4, 5, 6]);
    const coinsIn = (large: boolean) =>
      mean(moneyed.filter(({ room }) => room.w * room.h > 120 === large).map(({ count }) => count('coin')));
    expect(coinsIn(true)).toBeGreaterThan(coinsIn(false) + 1);
  });

  test.each([
    ['chest', [0.2, 0.15, 0.1, 0.05, 0]],
    ['potion', [0.2, 0.1, 0]],
  ])('the chance of a %s falls with each one already placed', (kind, rates) => {
    const hits: boolean[][] = rates.map(() => []);
    for (const floorRooms of roomsByFloor) {
      let placed = 0;
      for (const { count } of floorRooms) {
        hits[placed]?.push(count(kind) > 0);
        placed += count(kind);
      }
    }
    for (const [placed, rate] of rates.entries()) expectRate(hits[placed] ?? [], rate);
  });

  test('they keep clear of walls and out of corridors', () => {
    const items = ['coin', 'potion', 'chest'].flatMap(everyOf);
    const isClear = ({ floor, thing: { x, y } }: (typeof items)[number]) =>
      [-1, 0, 1].every((dy) => floor.tiles[y + dy]?.slice(x - 1, x + 2) === '...');
    expect(broken(items, isClear)).toEqual([]);
    expect(
      floors.flatMap(({ entities }) => entities.filter((entity) => entity.corridor && entity.class !== 'trap')),
    ).toEqual([]);
  });
});

describe('traps', () => {
  test('a coin near a wall faces three wall spikes', () => {
    const wallsNear = ({ floor, thing }: { floor: Floor; thing: Entity }) =>
      FACINGS.map((way) => moved(thing, way, 2)).filter(({ x, y }) => tileAt(floor, x, y) === '#');
    const near = everyOf('coin').filter((coin) => wallsNear(coin).length > 0);
    const isFaced = (coin: (typeof near)[number]) =>
      wallsNear(coin).some((wall) => {
        const row = coin.things.filter(
          (other) =>
            other.kind === 'wall-spikes' &&
            kingDistance(other, wall) <= 2 &&
            (other.x === wall.x || other.y === wall.y),
        );
        return row.length >= 3 && row.some(({ x, y }) => x === wall.x && y === wall.y);
      });
    expect(near.length).toBeGreaterThan(1000);
    expect(broken(near, isFaced)).toEqual([]);
  });

  test('every tile beside a chest is covered, by spikes or by darts', () => {
    const guards = new Set<string>();
    const isGuarded = ({ floor, thing }: { floor: Floor; thing: Entity }) => {
      const map = new TileMap(floor);
      const hazards = new Hazards(map, floor.entities);
      const covers = (kind: string) =>
        map.around.every((way) => hazards.dangersAt(map.index(thing) + way).some(({ trap }) => trap.kind === kind));
      const guard = ['floor-spikes', 'darts'].find(covers);
      return guards.add(guard ?? 'none') && guard !== undefined;
    };
    expect(broken(everyOf('chest'), isGuarded)).toEqual([]);
    expect(guards.size).toBe(2);
  });

  test('a corridor over 10 tiles may get a boulder, and a shorter one three or more darts', () => {
    const corridors = floors.flatMap((floor) =>
      floor.corridors.map(({ id, length }) => ({
        floor,
        length,
        kinds: floor.entities.filter((entity) => entity.corridor === id).map(({ kind }) => kind),
      })),
    );
    const trapped = corridors.filter(({ kinds }) => kinds.length > 0);
    const fits = ({ length, kinds }: (typeof corridors)[number]) =>
      length > 10 ? kinds.join() === 'boulder' : kinds.length >= 3 && kinds.every((kind) => kind === 'darts');
    expect(broken(trapped, fits)).toEqual([]);
    expect(new Set(trapped.map(({ kinds }) => kinds[0])).size).toBe(2);
  });
});

describe('enemies', () => {
  test.each([
    [1, 0.5],
    [2, 0.55],
    [7, 0.8],
    [12, 0.9],
  ])('at depth %i a chest has a patrolling guard %d of the time', (depth, rate) => {
    const chestRooms = ordinary.filter(({ floor, count }) => floor.depth === depth && count('chest') > 0);
    expectRate(
      chestRooms.map(({ things }) => things.some((thing) => thing.rule === 'chest-guard' && 'patrol' in thing)),
      rate,
    );
  });

  test('a room with items has one 20% of the time, or always with 3 coins', () => {
    const plain = ordinary.filter(({ items, count }) => items > 0 && count('chest') === 0);
    expectRate(
      plain.filter(({ count }) => count('coin') < 3).map(({ count }) => count('enemy') === 1),
      0.2,
    );
    expect(broken(plain, ({ count }) => count('coin') < 3 || count('enemy') === 1)).toEqual([]);
  });

  test('an empty room and the exit room have 1 to 4, by size', () => {
    const held = rooms.filter(({ room, items }) => room.role === 'exit' || (room.role === 'normal' && items === 0));
    expect([...new Set(held.map(({ count }) => count('enemy')))].sort()).toEqual([1, 2, 3, 4]);
    const enemiesIn = (large: boolean) =>
      mean(held.filter(({ room }) => room.w * room.h > 120 === large).map(({ count }) => count('enemy')));
    expect(enemiesIn(true)).toBeGreaterThan(enemiesIn(false) + 0.7);
  });

  test('the limits hold', () => {
    const keepsLimits = ({ room, count, things }: Furnished) =>
      count('enemy') <= (room.role === 'entrance' ? 0 : 5) &&
      new Set(things.filter((thing) => thing.class === 'trap').map(({ kind }) => kind)).size <= 3;
    expect(broken(rooms, keepsLimits)).toEqual([]);
  });

  test('the classic score is 5 a crab and 10 a goblin, less 5 a potion', () => {
    for (const { entities, difficulty } of floors) {
      const count = (kind: string) => entities.filter((entity) => entity.kind === kind).length;
      expect(difficulty.classic).toBe(5 * count('crab') + 10 * count('goblin') - 5 * count('potion'));
    }
  });
});
