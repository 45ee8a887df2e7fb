import { centreOf, type Point, type Rect, tilesAlong, walkAlong } from '../core/geometry.ts';
import { clamp } from '../core/maths.ts';
import type { Random } from '../core/random.ts';
import { FIRST_REGION_ID, type Room } from '../floor/floor.ts';
import { Cell } from '../floor/tile-map.ts';
import type { LayoutRequest, Passage, Plan } from './plan.ts';
import { roomBounds } from './room-space.ts';

const ROUTES_TRIED = 8;

/** Routes and carves corridors, three tiles wide, between the rooms of a plan. */
export class Digger {
  private readonly bounds: Uint16Array;
  private readonly inside: Rect;
  private readonly joined = new Set<number>();

  constructor(
    readonly plan: Plan,
    private readonly random: Random,
    private readonly observe?: LayoutRequest['observe'],
  ) {
    this.bounds = roomBounds(plan);
    this.inside = { x: 1, y: 1, w: plan.map.width - 2, h: plan.map.height - 2 };
    for (const passage of plan.passages) this.joined.add(pairKey(passage));
  }

  /** Joins two rooms by the tidiest of a few routes. Where it runs through other rooms, it joins those too. */
  connect(a: Room, b: Room): void {
    let best: Passage[] = [];
    let bestCost = Number.POSITIVE_INFINITY;
    for (let tries = 0; tries < ROUTES_TRIED && bestCost > 0; tries++) {
      const passages = this.passagesAlong(this.route(a, b, tries)).filter(
        (passage) => !this.joined.has(pairKey(passage)),
      );
      let cost = 0;
      for (const passage of passages) cost += this.contacts(passage, bestCost - cost);
      if (cost < bestCost) [best, bestCost] = [passages, cost];
    }
    for (const passage of best) this.dig(passage, 'corridor');
  }

  /** A new corridor between two rooms that touches nothing else on its way, if one is found. It is not dug. */
  cleanPassage(a: Room, b: Room): Passage | undefined {
    if (this.joined.has(pairKey({ from: a.id, to: b.id }))) return undefined;
    for (let tries = 0; tries < ROUTES_TRIED / 2; tries++) {
      const [passage, more] = this.passagesAlong(this.route(a, b, tries));
      if (passage && !more && this.contacts(passage, 1) === 0) return passage;
    }
    return undefined;
  }

  dig(passage: Passage, stage: 'corridor' | 'loop'): void {
    const { map } = this.plan;
    for (const tile of passage.line) this.carveAround(tile);
    for (const end of [passage.line[0], passage.line.at(-1)]) if (end) this.reachInto(end, passage);
    this.plan.passages.push(passage);
    this.joined.add(pairKey(passage));
    this.observe?.({ type: 'tiles', stage, map });
  }

  private roomAt(x: number, y: number): Room | undefined {
    const id = this.bounds[y * this.plan.map.width + x];
    return id ? this.plan.rooms[id - FIRST_REGION_ID] : undefined;
  }

  /** The corners of a route: straight where the rooms face each other, else with one turn; the last tries take two. */
  private route(a: Room, b: Room, attempt: number): Point[] {
    const { random } = this;
    // Keeping two tiles from a corner leaves wall on both sides of the doorway.
    const inside = (from: number, to: number) => {
      const inset = clamp((to - from - 1) >> 1, 0, 2);
      return random.int(from + inset, to - 1 - inset);
    };
    const from = { x: inside(a.x, a.x + a.w), y: inside(a.y, a.y + a.h) };
    const to = { x: inside(b.x, b.x + b.w), y: inside(b.y, b.y + b.h) };
    const [left, right] = [Math.max(a.x, b.x), Math.min(a.x + a.w, b.x + b.w)];
    const [top, bottom] = [Math.max(a.y, b.y), Math.min(a.y + a.h, b.y + b.h)];
    if (attempt < 3 && right - left >= 3) from.x = to.x = inside(left, right);
    else if (attempt < 3 && bottom - top >= 3) from.y = to.y = inside(top, bottom);
    else if (attempt % 2 === 1 && (left - right >= 5 || top - bottom >= 5)) {
      const x = (left + right) >> 1;
      const y = (top + bottom) >> 1;
      const turns =
        left - right > top - bottom
          ? [
              { x, y: from.y },
              { x, y: to.y },
            ]
          : [
              { x: from.x, y },
              { x: to.x, y },
            ];
      return [from, ...turns, to];
    }
    return [from, random.chance(0.5) ? { x: from.x, y: to.y } : { x: to.x, y: from.y }, to];
  }

  private passagesAlong(route: Point[]): Passage[] {
    const { bounds } = this;
    const { width } = this.plan.map;
    const passages: Passage[] = [];
    let last = 0;
    let line: Point[] = [];
    walkAlong(route, (x, y) => {
      const room = bounds[y * width + x];
      if (!room) line.push({ x, y });
      else if (line.length > 0) {
        if (last && room !== last) passages.push({ from: last, to: room, line });
        line = [];
      }
      last = room || last;
    });
    return passages;
  }

  /** How much of a corridor would scrape along rooms and other corridors, in place of having walls of its own; counting stops at `enough`. */
  private contacts({ line, from, to }: Passage, enough: number): number {
    const { cells, width } = this.plan.map;
    let contacts = 0;
    for (let index = 0; index < line.length && contacts < enough; index++) {
      const { x, y } = line[index] as Point;
      const before = index > 0 ? line[index - 1] : undefined;
      const after = line[index + 1];
      const other = after ?? before;
      const level = other ? other.y === y : !!this.roomAt(x - 1, y) && !!this.roomAt(x + 1, y);
      const turns = before && after && before.x !== after.x && before.y !== after.y;
      const wide = turns || !level ? 2 : 0;
      const tall = turns || level ? 2 : 0;
      for (let dy = -tall; dy <= tall; dy++) {
        for (let dx = -wide; dx <= wide; dx++) {
          const tile = (y + dy) * width + x + dx;
          if (cells[tile] === Cell.ground || this.bounds[tile]) contacts++;
        }
      }
    }
    // A mouth that overhangs the room's corner has no wall beside it.
    for (const end of [line[0], line.at(-1)]) {
      const room = end && this.roomBeside(end, from, to);
      if (end && room && !within(end.x, room.x, room.w) && !within(end.y, room.y, room.h)) contacts += 3;
    }
    return contacts;
  }

  private roomBeside({ x, y }: Point, ...ids: number[]): Room | undefined {
    const beside = [this.roomAt(x - 1, y), this.roomAt(x + 1, y), this.roomAt(x, y - 1), this.roomAt(x, y + 1)];
    return beside.find((room) => room && ids.includes(room.id));
  }

  /** Keeps only a rectangle: by default, all but the map's edge. */
  private carveAround({ x, y }: Point, only = this.inside): void {
    const { cells, width } = this.plan.map;
    const { ground } = Cell;
    const [left, right] = [Math.max(only.x, x - 1), Math.min(only.x + only.w, x + 2)];
    for (let row = Math.max(only.y, y - 1), end = Math.min(only.y + only.h, y + 2); row < end; row++) {
      for (let column = left; column < right; column++) cells[row * width + column] = ground;
    }
  }

  /** A shaped room does not fill its bounds, so the corridor goes on to the room's middle line. */
  private reachInto(end: Point, { from, to }: Passage): void {
    for (const id of [from, to]) {
      if (!this.plan.rooms[id - FIRST_REGION_ID]?.shape) continue;
      const room = this.roomBeside(end, id);
      if (!room) continue;
      const middle = centreOf(room);
      const sideways = end.y >= room.y && end.y < room.y + room.h;
      const inner = sideways ? { x: middle.x, y: end.y } : { x: end.x, y: middle.y };
      for (const tile of tilesAlong([end, inner])) this.carveAround(tile, room);
    }
  }
}

function pairKey({ from, to }: Pick<Passage, 'from' | 'to'>): number {
  return Math.min(from, to) * 2 ** 15 + Math.max(from, to);
}

function within(value: number, from: number, span: number): boolean {
  return value > from && value < from + span - 1;
}
