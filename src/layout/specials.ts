import { CLOCKWISE, facingOf, moved, OPPOSITE, type Point } from '../core/geometry.ts';
import { SPECIALS, type Special } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import type { Barrier } from '../floor/entities.ts';
import type { Room } from '../floor/floor.ts';
import { RoomGraph } from '../floor/room-graph.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { Passage, Plan } from './plan.ts';

const BARRIERS: Partial<Record<Special, Barrier['kind']>> = { vault: 'door', secret: 'cracked-wall', arena: 'gate' };
/** Special rooms leave at least this share of the rooms ordinary. */
const ORDINARY_SHARE = 0.6;

export function isSealed(room: Room): boolean {
  return room.special !== undefined && room.special in BARRIERS;
}

/** Picks the special rooms. Those with a barrier take a dead end, which loops then leave alone. */
export function chooseSpecials(
  { rooms, passages }: Plan,
  odds: Partial<Record<Special, number>>,
  random: Random,
): void {
  const graph = new RoomGraph(rooms, passages);
  let left = Math.floor((rooms.length - 1) * (1 - ORDINARY_SHARE));
  for (const special of random.shuffled(SPECIALS)) {
    const own = random.fork(special);
    if (!odds[special] || left === 0 || !own.chance(odds[special])) continue;
    const suits = (room: Room) => {
      const ways = graph.corridorsOf(room.id).length;
      if (special === 'hall') return !room.shape && Math.max(room.w, room.h) >= 9;
      return room.shape !== 'pit' && (ways === 1 || special === 'shrine');
    };
    const room = own.pick(rooms.filter((candidate) => candidate.role === 'normal' && suits(candidate)));
    if (!room) continue;
    room.role = 'special';
    room.special = special;
    left--;
  }
}

function shutsIn(map: TileMap, room: Room, passage: Passage, row: Point[], inside: Point): boolean {
  const reached = new Set([map.index(inside)]);
  const shut = new Set(row.map((tile) => map.index(tile)));
  // Another way in would let the flood outgrow the room and its corridor, or come round to the outer side.
  const most = room.w * room.h + 3 * passage.line.length + 9;
  for (const tile of reached) {
    if (reached.size > most) return false;
    for (const side of map.sides)
      if (map.cells[tile + side] === Cell.ground && !shut.has(tile + side)) reached.add(tile + side);
  }
  return true;
}

function barrierFor(map: TileMap, room: Room, passage: Passage, kind: Barrier['kind']): Barrier[] {
  const inward = passage.to === room.id ? passage.line : passage.line.toReversed();
  // A cracked wall hides the corridor too, so it stands at the outer end.
  const outer = kind === 'cracked-wall';
  const [at, next] = outer ? inward : inward.toReversed();
  if (!at || !next) return [];
  const toward = facingOf(next.x - at.x, next.y - at.y);
  const facing = outer ? toward : OPPOSITE[toward];
  const across = (offset: number) => moved(at, CLOCKWISE[facing], offset);
  const row = [-1, 0, 1].map(across);
  const walled = [-2, 2].map(across).every(({ x, y }) => map.isWall(x, y));
  const outside = moved(at, facing, -1);
  const fits = walled && [...row, outside].every(({ x, y }) => map.isGround(x, y));
  if (!fits || !shutsIn(map, room, passage, row, moved(at, facing))) return [];
  return row.map((tile) => ({ class: 'fixture', kind, ...tile, facing, lock: room.id }));
}

/** The doors, cracked walls and gates of the finished map. A room that cannot be sealed becomes ordinary again. */
export function sealSpecials({ map, rooms, passages }: Plan): Barrier[] {
  return rooms.flatMap((room) => {
    const kind = room.special && BARRIERS[room.special];
    if (!kind) return [];
    const passage = passages.find(({ from, to }) => from === room.id || to === room.id);
    const barrier = passage ? barrierFor(map, room, passage, kind) : [];
    if (barrier.length === 0) {
      room.role = 'normal';
      delete room.special;
    }
    return barrier;
  });
}
