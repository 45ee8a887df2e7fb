import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TileMap } from '../../src/floor/tile-map.ts';
import { Mason } from '../../src/layout/smoothing.ts';

function finished(drawing: string[], passes: number, rule = { passes, openAt: 1, closeAt: 5 }): TileMap {
  const map = new TileMap({ width: drawing[0]?.length ?? 0, height: drawing.length, tiles: drawing });
  const mason = new Mason(map);
  for (let pass = 0; pass < passes; pass++) mason.smooth(rule, new Uint8Array(map.cells.length));
  mason.raiseWalls();
  return map;
}

test('a pass opens a lone rock and rounds the corners', () => {
  const room = ['       ', ' ..... ', ' ..... ', ' .. .. ', ' ..... ', ' ..... ', '       '];
  expect(finished(room, 1).rows()).toEqual([
    ' ##### ',
    '##...##',
    '#.....#',
    '#.....#',
    '#.....#',
    '##...##',
    ' ##### ',
  ]);
});

test('at any width and under any rule, walls stand exactly beside ground and the edge stays shut', () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  const drawings = fc.tuple(between(1, 11), between(1, 7)).chain(([width, height]) => {
    const row = fc.string({ unit: fc.constantFrom('.', ' '), minLength: width, maxLength: width });
    const edge = ' '.repeat(width + 2);
    return fc
      .array(row, { minLength: height, maxLength: height })
      .map((rows) => [edge, ...rows.map((inside) => ` ${inside} `), edge]);
  });
  const rules = fc.record({ passes: between(0, 3), openAt: between(0, 8), closeAt: between(0, 8) });
  fc.assert(
    fc.property(drawings, rules, (drawing, rule) => {
      const map = finished(drawing, rule.passes, rule);
      let open = 0;
      for (let tile = 0; tile < map.cells.length; tile++) {
        const { x, y } = map.point(tile);
        const nearGround = [-1, 0, 1].some((dy) => [-1, 0, 1].some((dx) => map.isGround(x + dx, y + dy)));
        expect(map.isWall(x, y)).toBe(nearGround && !map.isGround(x, y));
        if (x % (map.width - 1) === 0 || y % (map.height - 1) === 0) expect(map.isGround(x, y)).toBe(false);
        open += +map.isGround(x, y);
      }
      expect(map.countOpen()).toBe(open);
    }),
    { seed: 5, numRuns: 200 },
  );
});
