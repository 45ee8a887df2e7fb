import { distance } from '../core/geometry.ts';
import { cosTurns, minBy, sinTurns, toTicks } from '../core/maths.ts';
import type { Random } from '../core/random.ts';
import { type Creature, isExposed } from '../sim/enemies/creature.ts';
import { shieldsAgainst } from '../sim/enemies/wounds.ts';
import type { Input } from '../sim/input.ts';
import type { World } from '../sim/world.ts';
import type { Ability } from './profiles.ts';
import { glance } from './steering.ts';

const THROW_RANGE = 7;
const THROW_PAUSE = 40;

/** Decides when a bot swings and throws, and how well. */
export class Swordplay {
  private readyAt = 0;
  private engaged = false;

  constructor(
    private readonly world: World,
    private readonly ability: Ability,
    private readonly random: Random,
  ) {}

  /** How far from an enemy's middle a swing still lands. */
  reachOn(enemy: Creature): number {
    return this.world.config.hero.reach + this.world.perks.reach + enemy.radius;
  }

  private isOpen(enemy: Creature): boolean {
    const { hero } = this.world.state;
    return (
      isExposed(enemy) &&
      enemy.mode !== 'hidden' &&
      !shieldsAgainst(enemy, enemy.rules.shield, hero) &&
      this.world.inSight(hero, enemy)
    );
  }

  /** What to press this tick, if anything. A knife is kept for a quarry that will not come near. */
  act(quarry: Creature | undefined): Partial<Input> | undefined {
    const { world, ability, random } = this;
    const { hero, tick, carry } = world.state;
    const inReach = world.awake.filter(
      (enemy) => distance(hero, enemy) < this.reachOn(enemy) - 0.05 && this.isOpen(enemy),
    );
    const nearest = minBy(inReach, (enemy) => distance(hero, enemy));
    const aloof =
      quarry?.rules.movement === 'keep-away' &&
      carry.knives > 0 &&
      distance(hero, quarry) < THROW_RANGE &&
      this.isOpen(quarry);
    const target = nearest ?? (aloof ? quarry : undefined);
    if (target && !this.engaged) this.readyAt = Math.max(this.readyAt, tick + random.int(0, ability.hesitation));
    this.engaged = !!target;
    if (!target || tick < this.readyAt) return undefined;
    this.readyAt =
      tick + (nearest ? toTicks(world.config.hero.swingTime) : THROW_PAUSE) + random.int(0, ability.hesitation);
    const error = random.normal() * ability.aim * (nearest ? 1.5 : 0.5);
    const [dx, dy, cos, sin] = [target.x - hero.x, target.y - hero.y, cosTurns(error), sinTurns(error)];
    return { ...glance(dx * cos - dy * sin, dx * sin + dy * cos), attack: !!nearest, throw: !nearest };
  }
}
