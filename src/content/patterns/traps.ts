import type { TrapConfig } from '../../config/types.ts';
import { CLOCKWISE, FACINGS, type Facing, moved, OPPOSITE, type Point } from '../../core/geometry.ts';
import { clamp, minBy } from '../../core/maths.ts';
import { type Cycle, type Entity, isWallMounted } from '../../floor/entities.ts';
import { stopsShots } from '../../floor/hazards.ts';
import { delayed, makeTrap, rollCycle } from '../things.ts';
import { findSpot, type Order } from './order.ts';
import { type Row, tracksOf } from './track.ts';
import { canMount, type Mount, rowFacing, wallFacing } from './walls.ts';

/** Ticks by which each of a row of traps follows the one before. */
const STAGGER = 18;
/** Rows of straight corridor that a boulder needs. */
const BOULDER_RUN = 8;

/** An order for traps of one kind. Each way of placing them returns whether it could. */
interface TrapOrder extends Order {
  kind: string;
  trap: TrapConfig;
  count: number;
  /** The fewest that still make the pattern. */
  least: number;
}

function putTrap({ put, kind, trap }: TrapOrder, at: Point, facing: Facing, cycle: Cycle): void {
  put(makeTrap(kind, trap, at, facing, cycle));
}

function isMountFree({ draft, area, trap }: TrapOrder, mount: Mount): boolean {
  return canMount(draft, area, mount, trap.reach) && !draft.isTaken(mount.tile);
}

function ringAround(order: TrapOrder, anchor: Entity): boolean {
  const { draft, area, trap, random } = order;
  const ring = draft.map.around.map((way) => draft.map.index(anchor) + way).filter((tile) => draft.isFree(area, tile));
  const cycle = rollCycle(trap, random);
  for (const tile of ring) putTrap(order, draft.map.point(tile), 'north', cycle);
  return ring.length > 0;
}

/** Four lines like a #, which between them cover every tile beside the anchor: one pair fires, then the other. */
function linesAround(order: TrapOrder, anchor: Entity): boolean {
  const { draft, area, trap, random } = order;
  const screens = draft.in(area).filter(stopsShots);
  const covers = (mount: Mount, beside: Point) => {
    const tiles = Math.abs(mount.x - beside.x) + Math.abs(mount.y - beside.y) + 1;
    const line = Array.from({ length: tiles }, (_, step) => moved(mount, mount.facing, step + 1));
    return tiles <= trap.reach && !line.some(({ x, y }) => screens.some((screen) => screen.x === x && screen.y === y));
  };
  const mounts = FACINGS.map((side) => {
    const beside = moved(anchor, side);
    const ends = [CLOCKWISE[side], OPPOSITE[CLOCKWISE[side]]].map((toward) =>
      wallFacing(draft.map, draft.map.index(beside), toward),
    );
    return ends.find((mount) => isMountFree(order, mount) && covers(mount, beside));
  });
  if (!mounts.every((mount) => mount !== undefined)) return false;
  const cycle = rollCycle(trap, random, true);
  for (const [side, mount] of mounts.entries())
    putTrap(order, mount, mount.facing, delayed(cycle, (side % 2) * STAGGER));
  return true;
}

/** A row on the wall nearest the anchor. Where rows overlap they share their traps and their timing. */
function rowBeside(order: TrapOrder, anchor: Entity): boolean {
  const { draft, area, kind, trap, count, random } = order;
  const mounted = draft.in(area).filter(isWallMounted);
  const twinAt = ({ x, y, facing }: Mount) =>
    mounted.find((other) => other.kind === kind && other.x === x && other.y === y && other.facing === facing);
  const row = rowFacing(
    draft,
    area,
    draft.map.index(anchor),
    count,
    (mount) => !!twinAt(mount) || isMountFree(order, mount),
  );
  const twin = row.map(twinAt).find((found) => found);
  const cycle = twin ?? rollCycle(trap, random);
  for (const mount of row) if (!twinAt(mount)) putTrap(order, mount, mount.facing, cycle);
  return row.length > 0;
}

function boulderDown(order: TrapOrder): boolean {
  const { draft, area, kind, trap, random } = order;
  const track = minBy(area.corridor ? tracksOf(draft, area) : [], ({ rows }) => -rows.length);
  if (!track || track.rows.length < BOULDER_RUN) return false;
  const forward = random.chance(0.5);
  const first = (forward ? track.rows : track.rows.toReversed())[1];
  if (!first || !draft.isFree(area, draft.map.index(first.middle))) return false;
  const boulder = makeTrap(
    kind,
    trap,
    first.middle,
    forward ? track.along : OPPOSITE[track.along],
    rollCycle(trap, random),
  );
  if (boulder.behaviour === 'boulder') boulder.triggerAt = clamp(Math.floor(track.rows.length * 0.6), 5, 9);
  order.put(boulder);
  return true;
}

/** One to a row, from each side in turn, each a little after the last. */
function staggeredAlong(order: TrapOrder): boolean {
  const { draft, area, trap, count, least, random } = order;
  const onWall = trap.behaviour === 'darts' || trap.behaviour === 'wall-spikes';
  const side = random.int(0, 1);
  const isUsable = (row: Row) =>
    onWall
      ? isMountFree(order, row.wall(0)) || isMountFree(order, row.wall(1))
      : draft.isFree(area, draft.map.index(row.middle));
  const rows: Row[] = [];
  for (const track of tracksOf(draft, area)) for (const row of track.rows) if (isUsable(row)) rows.push(row);
  const placing = Math.min(count, rows.length);
  if (placing < Math.min(least, 3) || placing === 0) return false;
  const pitch = rows.length >= 2 * placing - 1 ? 2 : 1;
  const first = (rows.length - (placing - 1) * pitch - 1) >> 1;
  const cycle = rollCycle(trap, random);
  for (let index = 0; index < placing; index++) {
    const row = rows[first + index * pitch];
    if (!row) break;
    const inTurn = row.wall(index + side);
    const wall = isMountFree(order, inTurn) ? inTurn : row.wall(index + side + 1);
    putTrap(order, onWall ? wall : row.middle, wall.facing, delayed(cycle, index * STAGGER));
  }
  return true;
}

function acrossRoom(order: TrapOrder): boolean {
  const { draft, area, trap, pattern, random } = order;
  const toward = random.pick(FACINGS) ?? 'north';
  const cycle = rollCycle(trap, random);
  const onWall = trap.behaviour === 'darts' || trap.behaviour === 'wall-spikes';
  const swings = trap.behaviour === 'blade';
  // A blade covers three tiles, so fewer are needed, and they hang apart.
  const count = swings ? Math.ceil(order.count / 3) : order.count;
  const swingIsClear = (at: Point) =>
    order.placed.every(({ x, y }) => Math.abs(x - at.x) + Math.abs(y - at.y) > 2) &&
    [-trap.reach, trap.reach].every((out) => draft.isFree(area, draft.map.index(moved(at, toward, out))));
  const suits = (at: Point, tile: number) =>
    onWall ? isMountFree(order, wallFacing(draft.map, tile, toward)) : !swings || swingIsClear(at);
  for (let index = 0; index < count; index++) {
    const at = findSpot(order, area.inner, suits);
    if (!at) break;
    const ripples = pattern === 'scatter' || onWall || swings;
    const timing = delayed(cycle, ripples ? index * STAGGER : 0);
    putTrap(order, onWall ? wallFacing(draft.map, draft.map.index(at), toward) : at, OPPOSITE[toward], timing);
  }
  return order.placed.length > 0;
}

/** Places traps of one kind as the order's pattern means for their behaviour. Returns whether it could. */
export function placeTraps(order: TrapOrder): boolean {
  const { draft, area, anchor, pattern, kind, trap } = order;
  if (!draft.admitsTrap(area, kind)) return false;
  if (trap.behaviour === 'boulder') return boulderDown(order);
  if (pattern !== 'guard' || !anchor) return area.corridor ? staggeredAlong(order) : acrossRoom(order);
  if (trap.behaviour === 'darts') return linesAround(order, anchor);
  if (trap.behaviour === 'wall-spikes') return rowBeside(order, anchor);
  return trap.behaviour === 'blade' ? acrossRoom(order) : ringAround(order, anchor);
}
