import { walkAlong } from '../core/geometry.ts';
import { sum } from '../core/maths.ts';
import type { Floor, Room } from './floor.ts';
import { Cell, isOpenCell, TileMap } from './tile-map.ts';

type Outline = Pick<Floor, 'rooms' | 'corridors'>;

/** For each tile, the id of the room or corridor that it belongs to; 0 in the void. */
export function regionMap(floor: Outline & Pick<Floor, 'width' | 'height' | 'tiles'>): Uint16Array {
  return regionsOn(new TileMap(floor), floor);
}

/** Runs of open tiles, all alike and each below the last. */
interface Block {
  first: number;
  span: number;
  rows: number;
}

/** Gives the walls round a block to a region, where no other has them yet. */
function claimWalls({ cells, width }: TileMap, regions: Uint16Array, { first, span, rows }: Block, id: number): void {
  const { wall } = Cell;
  for (let row = -1, west = first - width - 1; row <= rows; row++, west += width) {
    const step = row < 0 || row === rows ? 1 : span + 1;
    for (let tile = west; tile <= west + span + 1; tile += step) {
      if (cells[tile] === wall && regions[tile] === 0) regions[tile] = id;
    }
  }
}

/** Returns the number of tiles claimed. Rooms go first, so a wall that a room and a corridor share is the room's. */
function claimRoom(map: TileMap, regions: Uint16Array, { id, x, y, w, h }: Room): number {
  const { cells, width } = map;
  const { ground } = Cell;
  let claimed = 0;
  let block: Block | undefined;
  for (let row = y; row < y + h; row++) {
    for (let tile = row * width + x, end = tile + w; tile < end; tile++) {
      const first = tile;
      for (; tile < end && regions[tile] === 0 && (cells[tile] as number) >= ground; tile++) regions[tile] = id;
      const span = tile - first;
      claimed += span;
      if (block?.span === span && block.first + block.rows * width === first) block.rows++;
      else if (span > 0) {
        if (block) claimWalls(map, regions, block, id);
        block = { first, span, rows: 1 };
      }
    }
  }
  if (block) claimWalls(map, regions, block, id);
  return claimed;
}

/** Claims, nearest first, the open tiles that can be reached from those in the queue, and adds them to it. */
function spread({ cells, around }: TileMap, regions: Uint16Array, queue: number[]): void {
  const { wall } = Cell;
  for (let next = 0; next < queue.length; next++) {
    const tile = queue[next] as number;
    const id = regions[tile] as number;
    for (let way = 0; way < 8; way++) {
      const other = tile + (around[way] as number);
      if (regions[other] !== 0) continue;
      const isStep = way % 2 === 0 && isOpenCell(cells[other]);
      if (isStep) queue.push(other);
      if (isStep || cells[other] === wall) regions[other] = id;
    }
  }
}

export interface Claims {
  regions: Uint16Array;
  /** For each room in order, the number of open tiles in its bounds. */
  inRooms: number[];
  /** The open tiles that lie in no room's bounds. */
  outside: number[];
}

/** Rooms claim their bounds and corridors their middle lines; other tiles go to the nearest corridor, then room. */
export function claimRegions(map: TileMap, { rooms, corridors }: Outline): Claims {
  const { cells } = map;
  const regions = new Uint16Array(cells.length);
  const inRooms = rooms.map((room) => claimRoom(map, regions, room));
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
  if (sum(inRooms, Number) + queue.length === map.countOpen()) return { regions, inRooms, outside: queue };
  const claimed = [...regions.keys()].filter((tile) => regions[tile] !== 0 && isOpenCell(cells[tile]));
  const known = claimed.length;
  spread(map, regions, claimed);
  return { regions, inRooms, outside: queue.concat(claimed.slice(known)) };
}

export function regionsOn(map: TileMap, outline: Outline): Uint16Array {
  return claimRegions(map, outline).regions;
}
