import { distance, type Point } from '../../core/geometry.ts';
import { toTicks } from '../../core/maths.ts';
import { knockBack, spot } from '../aim.ts';
import { isExposed } from '../enemies/creature.ts';
import { wound } from '../enemies/wounds.ts';
import type { Hero, HeroAction } from '../state.ts';
import type { World } from '../world.ts';

export const HERO_RADIUS = 0.3;
const KNOCK_SPEED = 6.5;
const THORN_RADIUS = 2.6;

export function setAction(hero: Hero, action: HeroAction): void {
  hero.action = action;
  hero.actionTicks = 0;
}

/** Hurts every enemy within a radius of the hero. */
export function burst(world: World, radius: number, damage: number): void {
  const { hero } = world.state;
  for (const creature of [...world.awake]) {
    const near = distance(creature, hero) <= radius + creature.radius;
    if (near && isExposed(creature) && world.inSight(hero, creature)) wound(world, creature, damage, hero);
  }
}

/** Takes hearts, unless a potion or a ward prevents it. The safe time after a hit is for the caller to honour. */
export function takeHearts(world: World, cause: string, damage: number): void {
  const { hero, carry, tally } = world.state;
  if (damage <= 0 || hero.starTicks > 0 || hero.action === 'dead') return;
  hero.safeTicks = toTicks(world.config.hero.safeTime);
  if (hero.wards > 0) {
    hero.wards--;
    world.emit({ type: 'hero-warded', ...spot(hero) });
    return;
  }
  const hearts = Math.min(damage, carry.hearts);
  carry.hearts -= hearts;
  tally.damage += hearts;
  tally.damageBy[cause] = (tally.damageBy[cause] ?? 0) + hearts;
  world.emit({ type: 'hero-hurt', cause, hearts, ...spot(hero) });
  setAction(hero, carry.hearts > 0 ? 'hurt' : 'dead');
  if (carry.hearts > 0) return;
  carry.lives--;
  tally.deaths++;
  tally.deathsBy[cause] = (tally.deathsBy[cause] ?? 0) + 1;
  world.lastCause = cause;
  world.emit({ type: 'hero-died', cause, ...spot(hero) });
}

/** A hit from a trap or an enemy at a point, with knock-back and a safe time afterwards. */
export function hurtHero(world: World, cause: string, damage: number, from: Point): void {
  const { hero, carry } = world.state;
  if (hero.safeTicks > 0 || !world.isHeroPrey()) return;
  const before = carry.hearts;
  takeHearts(world, cause, damage);
  if (carry.hearts === before) return;
  knockBack(hero, from, KNOCK_SPEED);
  if (world.perks.thorns > 0) burst(world, THORN_RADIUS, world.perks.thorns);
}
