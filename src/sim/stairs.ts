import { distance, middleOf } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { Exit } from '../floor/entities.ts';
import { spot } from './aim.ts';
import { setAction } from './hero/harm.ts';
import type { Input } from './input.ts';
import type { World } from './world.ts';

/** The hero must be this near the middle of the stairs to take them, so that brushing past does not. */
const STAIR_RADIUS = 0.55;

/** Ends the floor when the hero chooses a staircase. */
export class Stairs {
  /** Being put on the stairs by a blow, or there when they open, is no choice: that takes a step toward their middle. */
  private unasked = false;

  constructor(private readonly world: World) {}

  step(heroTile: number, { moveX, moveY }: Input): void {
    const { hero, exitOpen } = this.world.state;
    const exit = this.world.exitAt.get(heroTile);
    const middle = exit && middleOf(exit);
    if (!middle || distance(hero, middle) > STAIR_RADIUS) this.unasked = false;
    else if (!exitOpen || hero.action === 'dead' || hero.action === 'hurt') this.unasked = true;
    else if (hero.z === 0 && (!this.unasked || moveX * (middle.x - hero.x) + moveY * (middle.y - hero.y) > 0))
      this.take(exit);
  }

  private take({ tier }: Exit): void {
    const { world } = this;
    const { state, floor } = world;
    const { hero, carry, tally } = state;
    const { parSeconds, pointsPerSecond } = world.config.rewards;
    const spare = parSeconds * floor.rooms.length - state.tick / TICKS_PER_SECOND;
    tally.timeBonus = Math.round(Math.max(0, spare) * pointsPerSecond);
    carry.score += tally.timeBonus;
    Object.assign(hero, { vx: 0, vy: 0 });
    setAction(hero, 'exit');
    state.outcome = { type: 'exit', tier };
    world.emit({ type: 'floor-cleared', tier, ...spot(hero) });
  }
}
