import { tilesAlong } from '../core/geometry.ts';
import type { Floor } from './floor.ts';
import { Cell, isOpenCell, TileMap } from './tile-map.ts';

type Outline = Pick<Floor, 'rooms' | 'corridors'>;

/** For each tile, the id of the room or corridor that it belongs to; 0 in the void. */
export function regionMap(floor: Outline & Pick<Floor, 'width' | 'height' | 'tiles'>): Int32Array {
  return regionsOn(new TileMap(floor), floor);
}

/** Rooms claim their bounds and corridors their middle lines; other tiles go to the nearest corridor, then room. */
export function regionsOn(map: TileMap, { rooms, corridors }: Outline): Int32Array {
  const { cells, width, around, sides } = map;
  const regions = new Int32Array(cells.length);
  const queue = new Int32Array(cells.length);
  let claimed = 0;
  const claim = (tile: number, id: number) => {
    if (regions[tile] !== 0 || !isOpenCell(cells[tile])) return;
    regions[tile] = id;
    queue[claimed++] = tile;
  };
  const spreadFrom = (first: number) => {
    for (let next = first; next < claimed; next++) {
      const tile = queue[next] as number;
      for (const side of sides) claim(tile + side, regions[tile] as number);
    }
  };

  for (const { id, x, y, w, h } of rooms) {
    for (let row = y; row < y + h; row++)
      for (let column = x; column < x + w; column++) claim(row * width + column, id);
  }
  const roomTiles = claimed;
  for (const { id, path } of corridors) for (const tile of tilesAlong(path)) claim(map.index(tile), id);
  spreadFrom(roomTiles);
  let open = 0;
  for (let tile = 0; tile < cells.length; tile++) if (isOpenCell(cells[tile])) open++;
  if (claimed < open) spreadFrom(0);

  // Rooms come first in the queue, so a wall that a room and a corridor share is the room's.
  for (let next = 0; next < claimed; next++) {
    const tile = queue[next] as number;
    for (let way = 0; way < 8; way++) {
      const wall = tile + (around[way] as number);
      if (cells[wall] === Cell.wall && regions[wall] === 0) regions[wall] = regions[tile] as number;
    }
  }
  return regions;
}
