import { centreOf, cornersOf } from '../core/geometry.ts';
import type { Random } from '../core/random.ts';
import type { Barrier } from '../floor/entities.ts';
import { type Corridor, FIRST_REGION_ID, type Room } from '../floor/floor.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { LayoutRequest, Plan } from './plan.ts';
import { Mason } from './smoothing.ts';
import { sealSpecials } from './specials.ts';

/** A layout with its walls, pits and barriers: everything that the spawn rules cannot change. */
export interface Shell {
  map: TileMap;
  rooms: Room[];
  corridors: Corridor[];
  barriers: Barrier[];
}

/** Ground left all round the pit of a pit room. */
const LEDGE = 3;

/** Tiles that heavy smoothing must not wear away: the middle of each corridor, and a cross through each room. */
function skeleton({ map, rooms, passages }: Plan): Uint8Array {
  const keep = new Uint8Array(map.cells.length);
  const { width } = map;
  for (const { line } of passages) for (const { x, y } of line) keep[y * width + x] = 1;
  for (const room of rooms) {
    const middle = centreOf(room);
    for (let y = room.y; y < room.y + room.h; y++) {
      const across = Math.abs(y - middle.y) <= 1;
      const first = y * width + (across ? room.x : middle.x - 1);
      for (let tile = first; tile < first + (across ? room.w : 3); tile++) keep[tile] = 1;
    }
  }
  return keep;
}

/** One pit in the middle or, in a long room, two with a bridge between. */
function sinkPit(map: TileMap, room: Room, random: Random): void {
  const [w, h] = [room.w - 2 * LEDGE, room.h - 2 * LEDGE];
  const bridged = Math.max(w, h) >= 6 && random.chance(0.7);
  for (let y = 0; y < h; y++) {
    for (let x = 0; x < w; x++) {
      const fromMiddle = w >= h ? Math.abs(2 * x + 1 - w) : Math.abs(2 * y + 1 - h);
      const tile = (room.y + LEDGE + y) * map.width + room.x + LEDGE + x;
      if ((!bridged || fromMiddle > 1) && map.cells[tile] === Cell.ground) map.cells[tile] = Cell.pit;
    }
  }
}

export function finishPlan(plan: Plan, { config, random, observe }: LayoutRequest): Shell {
  const { map, rooms, passages } = plan;
  const keep = skeleton(plan);
  const mason = new Mason(map);
  for (let pass = 0; pass < config.smoothing.passes && mason.smooth(config.smoothing, keep); pass++) {
    observe?.({ type: 'tiles', stage: 'automaton', map });
  }
  mason.raiseWalls();
  const barriers = sealSpecials(plan);
  for (const room of rooms) if (room.shape === 'pit') sinkPit(map, room, random.fork(`pit ${room.id}`));
  observe?.({ type: 'tiles', stage: 'walls', map });
  const corridors = passages.map(({ from, to, line }, index) => ({
    id: FIRST_REGION_ID + rooms.length + index,
    from,
    to,
    length: line.length,
    path: cornersOf(line),
  }));
  return { map, rooms, corridors, barriers };
}
