import { FileError } from '../../core/errors.ts';
import type { Point } from '../../core/geometry.ts';
import { GROUND, PIT, VOID, WALL } from '../floor.ts';
import type { Source } from './validate.ts';

/** The tiles with the one at each place changed. */
export function redraw<T extends Point>(
  tiles: readonly string[],
  places: readonly T[],
  tileFor: (place: T) => string,
): string[] {
  const grid = tiles.map((row) => [...row]);
  for (const place of places) grid[place.y]?.splice(place.x, 1, tileFor(place));
  return grid.map((row) => row.join(''));
}

/** Puts a wall on every void tile that touches open ground, so that a person need only draw the floor. */
export function closeWalls(tiles: readonly string[], { file, lineOf }: Source): string[] {
  const grid = tiles.map((row) => [...row]);
  for (const [y, row] of grid.entries()) {
    for (const [x, tile] of row.entries()) {
      if (tile !== GROUND && tile !== PIT) continue;
      if (x === 0 || y === 0 || x === row.length - 1 || y === grid.length - 1) {
        throw new FileError(
          file,
          lineOf(['tiles', y]),
          `tile ${x},${y} is on the edge of the plan, which leaves no room for its wall`,
        );
      }
      for (const near of grid.slice(y - 1, y + 2)) {
        for (let column = x - 1; column <= x + 1; column++) if (near[column] === VOID) near[column] = WALL;
      }
    }
  }
  return grid.map((row) => row.join(''));
}
