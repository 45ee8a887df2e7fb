import { length, type Point } from '../core/geometry.ts';
import { cosTurns, sinTurns } from '../core/maths.ts';
import type { Actor } from './state.ts';

type Looking = Pick<Actor, 'x' | 'y' | 'faceX' | 'faceY'>;

/** Turns an actor to look along a direction, unless that has no length. */
export function face(actor: Looking, dx: number, dy: number): void {
  const size = length(dx, dy);
  if (size < 1e-6) return;
  actor.faceX = dx / size;
  actor.faceY = dy / size;
}

/** Whether a point is inside an arc of some degrees about the way that an actor looks. */
export function inArc(actor: Looking, target: Point, degrees: number): boolean {
  const [dx, dy] = [target.x - actor.x, target.y - actor.y];
  return degrees >= 360 || dx * actor.faceX + dy * actor.faceY >= cosTurns(degrees / 720) * length(dx, dy);
}

/** Unit directions spread about the way that an actor looks. One is always dead ahead, so an even count is lopsided. */
export function fan({ faceX, faceY }: Looking, count: number, degreesApart: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const turns = ((index - ((count - 1) >> 1)) * degreesApart) / 360;
    const [cos, sin] = [cosTurns(turns), sinTurns(turns)];
    return { x: faceX * cos - faceY * sin, y: faceX * sin + faceY * cos };
  });
}

/** Moves a velocity toward another by at most `most`. */
export function accelerate(actor: Pick<Actor, 'vx' | 'vy'>, vx: number, vy: number, most: number): void {
  const gap = length(vx - actor.vx, vy - actor.vy);
  const share = gap <= most ? 1 : most / gap;
  actor.vx += (vx - actor.vx) * share;
  actor.vy += (vy - actor.vy) * share;
}

/** Sends an actor straight away from a point. */
export function knockBack(actor: Actor, from: Point, speed: number): void {
  const [dx, dy] = [actor.x - from.x, actor.y - from.y];
  const size = length(dx, dy);
  actor.vx = (size > 1e-6 ? dx / size : -actor.faceX) * speed;
  actor.vy = (size > 1e-6 ? dy / size : -actor.faceY) * speed;
}

export function spot({ x, y }: Point): Point {
  return { x, y };
}
