import { minBy } from '../core/maths.ts';
import type { Room } from '../floor/floor.ts';
import { RoomGraph } from '../floor/room-graph.ts';
import { Digger } from './digger.ts';
import { DrunkenWalk } from './drunken-walk.ts';
import type { LayoutRequest, Passage, Plan } from './plan.ts';
import { gapsBetween } from './room-space.ts';

/** Rooms must face each other by this much for a straight corridor with a wall on each side. */
const FACING_TILES = 5;
/** A shorter corridor can neither wind nor hold a run of traps. */
const WORTHY_LENGTH = 9;
const NEIGHBOURS_TRIED = 4;

function corridorCost(a: Room, b: Room): number {
  const [across, down] = gapsBetween(a, b);
  const length = Math.max(across, down) + Math.max(0, Math.min(across, down) + FACING_TILES);
  return length + 3 * Math.max(0, WORTHY_LENGTH - length);
}

/** Rooms that lie far apart may still be joined closely, so the entrance is chosen by the way to the exit. */
function markEntrance({ rooms, passages }: Plan): void {
  const exits = rooms.filter(({ role }) => role === 'exit').map(({ id }) => id);
  const distances = new RoomGraph(rooms, passages).distancesFrom(exits);
  const entrance = minBy(rooms, ({ id }) => -(distances.get(id) ?? 0));
  if (!entrance) return;
  entrance.role = 'entrance';
  if (entrance.shape === 'pillared' || entrance.shape === 'pit') delete entrance.shape;
}

/** Joins all the rooms, one of which is the exit, to near neighbours (Prim's algorithm), and marks the entrance. */
export function joinNearest(plan: Plan, drunken: number, request: LayoutRequest): Plan {
  const random = request.random.fork('corridors');
  const digger = new Digger(plan, random, request.observe);
  const walker = new DrunkenWalk(plan, random);
  const joined: Room[] = [];

  function cleanPassage(a: Room, b: Room): Passage | undefined {
    if (random.chance(drunken)) return walker.between(a, b) ?? digger.cleanPassage(a, b);
    return digger.cleanPassage(a, b) ?? walker.between(a, b);
  }

  /** A longer corridor with walls of its own is better than a short one that breaks into others. */
  function secondBest(room: Room): Passage | undefined {
    const nearest = joined.toSorted((a, b) => corridorCost(a, room) - corridorCost(b, room));
    for (const other of nearest.slice(1, NEIGHBOURS_TRIED)) {
      const passage = cleanPassage(other, room);
      if (passage) return passage;
    }
    return undefined;
  }

  const apart = new Set(plan.rooms.map((room) => ({ room, from: room, cost: Number.POSITIVE_INFINITY })));
  for (let [next] = apart; next; next = minBy(apart, ({ cost }) => cost)) {
    const { room, from } = next;
    apart.delete(next);
    // An earlier corridor may have run through this room on its way.
    if (from !== room && !plan.passages.some((link) => link.from === room.id || link.to === room.id)) {
      const clean = cleanPassage(from, room) ?? secondBest(room);
      if (clean) digger.dig(clean, 'corridor');
      else digger.connect(from, room);
    }
    joined.push(room);
    for (const other of apart) {
      const cost = corridorCost(room, other.room);
      if (cost < other.cost) [other.from, other.cost] = [room, cost];
    }
  }
  markEntrance(plan);
  return plan;
}
