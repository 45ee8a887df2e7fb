import { centreOf, FACINGS, type Facing, facingOf, moved, OPPOSITE, type Point, STEP } from '../core/geometry.ts';
import type { Random } from '../core/random.ts';
import type { Room } from '../floor/floor.ts';
import { Cell } from '../floor/tile-map.ts';
import type { Passage, Plan } from './plan.ts';
import { gapsBetween, roomBounds } from './room-space.ts';

const WALKS_TRIED = 4;
/** A corridor's half-width and its wall. */
const CLEARANCE = 2;
/** How much likelier a stride toward the goal is than any other. */
const PULL = 3;
const LONGEST_STRIDE = 4;
/** Legs any nearer than this would have no wall between them. */
const SHORTCUT = 4;

/** The straight start of a corridor, from a random place on one side of a room to where it is free to turn. */
function porch(room: Room, side: Facing, random: Random): [Point, Point, Point] {
  const middle = centreOf(room);
  const along = (span: number) => random.int(-1, 1) * random.int(0, Math.max(0, ((span - 1) >> 1) - CLEARANCE));
  const { x, y } = STEP[side];
  const mouth = {
    x: x === 0 ? middle.x + along(room.w) : room.x + (x < 0 ? -1 : room.w),
    y: y === 0 ? middle.y + along(room.h) : room.y + (y < 0 ? -1 : room.h),
  };
  return [mouth, moved(mouth, side), moved(mouth, side, CLEARANCE)];
}

/** The walk without its dead ends: wherever it comes back near itself, all that it did between is left out. */
function trimmed(walk: readonly Point[], from: Point): Point[] {
  const line = [from];
  for (let { x, y } = from; ; line.push({ x, y })) {
    const next = walk.findLast((at) => (at.x === x || at.y === y) && Math.abs(at.x - x + at.y - y) <= SHORTCUT);
    if (!next || (next.x === x && next.y === y)) return line;
    x += Math.sign(next.x - x);
    y += Math.sign(next.y - y);
  }
}

/** Finds winding corridors that keep a wall between them and all that is already dug. */
export class DrunkenWalk {
  private readonly roomAt: Uint16Array;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    this.roomAt = roomBounds(plan);
  }

  /** Undefined where there is no space to wander. The corridor is not dug. */
  between(a: Room, b: Room): Passage | undefined {
    const [across, down] = gapsBetween(a, b);
    const [level, upright] = [facingOf(b.x - a.x, 0), facingOf(0, b.y - a.y || 1)];
    const [out, back] = across >= down ? [level, upright] : [upright, level];
    // Rooms that lie corner to corner are joined round the corner.
    const into = OPPOSITE[Math.min(across, down) >= 0 ? back : out];
    const own = [a.id, b.id];
    for (let tries = 0; tries < WALKS_TRIED; tries++) {
      const [first, last] = [porch(a, out, this.random), porch(b, into, this.random)];
      const walk = this.isClear(first[2], own) && this.isClear(last[2], own) && this.stagger(first[2], last[2], own);
      if (!walk) continue;
      return { from: a.id, to: b.id, line: [first[0], first[1], ...trimmed(walk, first[2]), last[1], last[0]] };
    }
    return undefined;
  }

  /** Smoothing wears through a wall one tile thick, so only the walk's own rooms may be that near. */
  private isClear({ x, y }: Point, own: readonly number[]): boolean {
    const { cells, width, height } = this.plan.map;
    if (Math.min(x, y, width - 1 - x, height - 1 - y) <= CLEARANCE) return false;
    for (let dy = -CLEARANCE - 1; dy <= CLEARANCE + 1; dy++) {
      for (let dx = -CLEARANCE - 1; dx <= CLEARANCE + 1; dx++) {
        const tile = (y + dy) * width + x + dx;
        const room = this.roomAt[tile] ?? 0;
        if (room === 0 && cells[tile] !== Cell.ground) continue;
        if (Math.max(Math.abs(dx), Math.abs(dy)) <= CLEARANCE || !own.includes(room)) return false;
      }
    }
    return true;
  }

  private stagger(from: Point, to: Point, own: readonly number[]): Point[] | undefined {
    const walk = [from];
    let at = from;
    const ahead = (way: Facing) => (to.x - at.x) * STEP[way].x + (to.y - at.y) * STEP[way].y;
    for (let strides = 3 * (Math.abs(to.x - at.x) + Math.abs(to.y - at.y)); strides >= 0; strides--) {
      if (at.x === to.x && at.y === to.y) return walk;
      const way = this.random.weighted(FACINGS.map((facing) => [facing, ahead(facing) > 0 ? PULL : 1])) ?? 'north';
      const most = ahead(way) > 0 ? ahead(way) : LONGEST_STRIDE;
      for (let left = Math.min(most, this.random.int(2, LONGEST_STRIDE)); left > 0; left--) {
        if (!this.isClear(moved(at, way), own)) break;
        at = moved(at, way);
        walk.push(at);
      }
    }
    return undefined;
  }
}
