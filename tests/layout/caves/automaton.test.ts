import { expect, test } from 'vitest';
import { Random } from '../../../src/core/random.ts';
import { TileMap } from '../../../src/floor/tile-map.ts';
import { CaveAutomaton } from '../../../src/layout/caves/automaton.ts';

/** One wide chamber of noise. Its north-west quarter is free to change. */
function noise() {
  const map = new TileMap({ width: 103, height: 103 });
  const cave = new CaveAutomaton(map, [{ x: 1, y: 1, w: 101, h: 101 }]);
  cave.scatterRock(0.38, new Random('cave'));
  const quarter = Array.from({ length: 45 * 45 }, (_, at) => ({ x: 1 + (at % 45), y: 1 + Math.floor(at / 45) }));
  return { map, cave, quarter };
}

test('the share of wall at the start is the fill', () => {
  const { map, quarter } = noise();
  expect(quarter.filter(({ x, y }) => !map.isGround(x, y)).length / quarter.length).toBeCloseTo(0.38, 1);
});

test('a pass opens a wall with two or fewer wall neighbours, and closes a floor with five or more', () => {
  const { map, cave, quarter } = noise();
  const before = map.copy();
  cave.pass();
  for (const { x, y } of quarter) {
    const walls = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].filter((dx) => (dx || dy) && !before.isGround(x + dx, y + dy)));
    expect(map.isGround(x, y)).toBe(before.isGround(x, y) ? walls.length < 5 : walls.length <= 2);
  }
});

test('no crack one tile wide is left', () => {
  const { map, cave, quarter } = noise();
  const cracks = () =>
    quarter.filter(({ x, y }) => map.isGround(x, y) && !map.isGround(x - 1, y) && !map.isGround(x + 1, y)).length;
  cave.pass();
  expect(cracks()).toBeGreaterThan(0);
  cave.fillCracks();
  expect(cracks()).toBe(0);
});
