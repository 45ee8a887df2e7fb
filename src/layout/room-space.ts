import type { Rect } from '../core/geometry.ts';
import type { Random } from '../core/random.ts';
import type { Plan } from './plan.ts';

/** The shortest side of a room that leaves space to fight. */
export const FIGHTING_SIDE = 7;
/** The side of a boss's room, where the map allows. */
export const BOSS_ROOM_SIDE = 15;

export function shrunk({ x, y, w, h }: Rect, across: number, down = across): Rect {
  return { x: x + across, y: y + down, w: w - 2 * across, h: h - 2 * down };
}

/** Tiles between two rectangles along each axis; negative by as much as they overlap. */
export function gapsBetween(a: Rect, b: Rect): [across: number, down: number] {
  return [Math.max(a.x, b.x) - Math.min(a.x + a.w, b.x + b.w), Math.max(a.y, b.y) - Math.min(a.y + a.h, b.y + b.h)];
}

/** A rectangle at a random place in a space, with sides in a range as far as the space allows. */
export function rectWithin(space: Rect, least: number, most: number, random: Random): Rect {
  const side = (span: number) => random.int(Math.min(least, most, span), Math.min(most, span));
  const [w, h] = [side(space.w), side(space.h)];
  return { x: space.x + random.int(0, space.w - w), y: space.y + random.int(0, space.h - h), w, h };
}

/** For each tile, the id of the room in whose bounds it lies, or 0. */
export function roomBounds({ map, rooms }: Plan): Uint16Array {
  const bounds = new Uint16Array(map.cells.length);
  for (const { id, x, y, w, h } of rooms) {
    for (let row = y; row < y + h; row++) {
      for (let tile = row * map.width + x, end = tile + w; tile < end; tile++) bounds[tile] = id;
    }
  }
  return bounds;
}
