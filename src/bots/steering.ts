import { length, type Point } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import { type Input, NO_INPUT } from '../sim/input.ts';
import type { World } from '../sim/world.ts';

/** The input that would bring the hero to a point in some ticks, or as soon as a run can. */
export function steer({ state: { hero }, config }: World, to: Point, ticks: number): Input {
  const perTile = TICKS_PER_SECOND / ticks / config.hero.run;
  const [moveX, moveY] = [(to.x - hero.x) * perTile, (to.y - hero.y) * perTile];
  const size = Math.max(1, length(moveX, moveY));
  return { ...NO_INPUT, moveX: moveX / size, moveY: moveY / size, run: true };
}

/** The slightest push that turns the hero to look along a direction. */
export function glance(dx: number, dy: number): Pick<Input, 'moveX' | 'moveY'> {
  const scale = 0.15 / Math.max(1e-6, length(dx, dy));
  return { moveX: dx * scale, moveY: dy * scale };
}
