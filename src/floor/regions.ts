import { walkAlong } from '../core/geometry.ts';
import { sum } from '../core/maths.ts';
import type { Floor, Room } from './floor.ts';
import { Cell, isOpenCell, TileMap } from './tile-map.ts';

type Outline = Pick<Floor, 'rooms' | 'corridors'>;

/** For each tile, the id of the room or corridor that it belongs to; 0 in the void. */
export function regionMap(floor: Outline & Pick<Floor, 'width' | 'height' | 'tiles'>): Int32Array {
  return regionsOn(new TileMap(floor), floor);
}

/** Gives the walls round a run of open tiles to a region, where no other has them yet. */
function claimWalls({ cells, width }: TileMap, regions: Int32Array, first: number, last: number, id: number): void {
  const { wall } = Cell;
  for (let row = -width; row <= width; row += width) {
    const step = row === 0 ? last - first + 2 : 1;
    for (let tile = first - 1 + row; tile <= last + 1 + row; tile += step) {
      if (cells[tile] === wall && regions[tile] === 0) regions[tile] = id;
    }
  }
}

/** Returns the number of tiles claimed. Rooms go first, so a wall that a room and a corridor share is the room's. */
function claimRoom(map: TileMap, regions: Int32Array, { id, x, y, w, h }: Room): number {
  const { cells, width } = map;
  const { ground, pit } = Cell;
  let claimed = 0;
  for (let row = y; row < y + h; row++) {
    for (let tile = row * width + x, end = tile + w; tile < end; tile++) {
      const first = tile;
      for (; tile < end && regions[tile] === 0 && (cells[tile] === ground || cells[tile] === pit); tile++)
        regions[tile] = id;
      if (tile > first) claimWalls(map, regions, first, tile - 1, id);
      claimed += tile - first;
    }
  }
  return claimed;
}

/** Claims, nearest first, the open tiles that can be reached from those in the queue, and adds them to it. */
function spread(map: TileMap, regions: Int32Array, queue: number[]): void {
  const { cells, sides } = map;
  for (let next = 0; next < queue.length; next++) {
    const tile = queue[next] as number;
    const id = regions[tile] as number;
    claimWalls(map, regions, tile, tile, id);
    for (let way = 0; way < 4; way++) {
      const other = tile + (sides[way] as number);
      if (regions[other] !== 0 || !isOpenCell(cells[other])) continue;
      regions[other] = id;
      queue.push(other);
    }
  }
}

/** Rooms claim their bounds and corridors their middle lines; other tiles go to the nearest corridor, then room. */
export function regionsOn(map: TileMap, { rooms, corridors }: Outline): Int32Array {
  const { cells } = map;
  const regions = new Int32Array(cells.length);
  const inRooms = sum(rooms, (room) => claimRoom(map, regions, room));
  const queue: number[] = [];
  for (const { id, path } of corridors) {
    walkAlong(path, (x, y) => {
      const tile = y * map.width + x;
      if (regions[tile] !== 0 || !isOpenCell(cells[tile])) return;
      regions[tile] = id;
      queue.push(tile);
    });
  }
  spread(map, regions, queue);
  if (inRooms + queue.length < map.countOpen()) {
    spread(
      map,
      regions,
      [...regions.keys()].filter((tile) => regions[tile] !== 0 && isOpenCell(cells[tile])),
    );
  }
  return regions;
}
