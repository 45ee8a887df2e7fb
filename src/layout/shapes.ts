import type { Shape } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import type { Room } from '../floor/floor.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { LayoutRequest } from './plan.ts';

/** Smaller rooms stay plain. */
const SHAPED_SIDE = 9;

type Outline = (x: number, y: number) => boolean;

/** How far toward the oval that fits the room a tile is, squared: 0 in the middle, 1 on the oval. */
function ovalDepth({ w, h }: Room, x: number, y: number): number {
  const across = (2 * x + 1 - w) / w;
  const down = (2 * y + 1 - h) / h;
  return across * across + down * down;
}

/** An oval with a ragged edge, worn smooth by the automaton's majority rule. */
function caveOutline(room: Room, random: Random): Outline {
  const { w, h } = room;
  let open = Array.from(
    { length: w * h },
    (_, at) => ovalDepth(room, at % w, Math.floor(at / w)) < random.between(0.45, 1.9),
  );
  const isOpen: Outline = (x, y) => x >= 0 && x < w && open[y * w + x] === true;
  for (let pass = 0; pass < 2; pass++) {
    open = open.map((was, at) => {
      let neighbours = 0;
      for (let way = 0; way < 9; way++)
        neighbours += +isOpen((at % w) + (way % 3) - 1, Math.floor(at / w) + Math.floor(way / 3) - 1);
      return neighbours >= 5 || (was && neighbours === 4);
    });
  }
  return isOpen;
}

function outlineOf(shape: Shape, room: Room, random: Random): Outline {
  const { w, h } = room;
  if (shape === 'round') return (x, y) => ovalDepth(room, x, y) <= 1.04;
  if (shape === 'cave') return caveOutline(room, random);
  if (shape !== 'cross') return () => true;
  const [notchX, notchY] = [w >> 2, h >> 2];
  return (x, y) => (x >= notchX && x < w - notchX) || (y >= notchY && y < h - notchY);
}

/** Carves a room in a shape drawn from the odds. Its middle three rows and columns are open whatever the shape. */
export function carveRoom(
  map: TileMap,
  room: Room,
  request: Pick<LayoutRequest, 'shapes' | 'grandExit'>,
  random: Random,
) {
  const drawn = random.weighted(request.shapes) ?? 'plain';
  const furnished = drawn === 'pillared' || drawn === 'pit';
  const keepPlain = room.role === 'exit' ? request.grandExit || furnished : room.role === 'entrance' && furnished;
  const shape = keepPlain || Math.min(room.w, room.h) < SHAPED_SIDE ? 'plain' : drawn;
  if (shape !== 'plain') room.shape = shape;
  const outline = outlineOf(shape, room, random);
  const middle = { x: room.w >> 1, y: room.h >> 1 };

  // Each row is filled outwards from the middle until the outline ends, which leaves no pockets.
  for (let y = 0; y < room.h; y++) {
    const row = (room.y + y) * map.width + room.x;
    if (shape === 'plain') {
      for (let tile = row; tile < row + room.w; tile++) map.cells[tile] = Cell.ground;
      continue;
    }
    const isOpen = (x: number) => Math.abs(x - middle.x) <= 1 || Math.abs(y - middle.y) <= 1 || outline(x, y);
    for (let x = middle.x; x < room.w && isOpen(x); x++) map.cells[row + x] = Cell.ground;
    for (let x = middle.x; x >= 0 && isOpen(x); x--) map.cells[row + x] = Cell.ground;
  }
}
