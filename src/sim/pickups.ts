import { distance, type Point } from '../core/geometry.ts';
import { cosTurns, sinTurns, TICKS_PER_SECOND, toTicks } from '../core/maths.ts';
import type { LootKind } from '../core/names.ts';
import { spot } from './aim.ts';
import type { Pickup } from './state.ts';
import type { World } from './world.ts';

const PICKUP_RADIUS = 0.7;
/** Ticks for which loot hops before it turns toward the hero. */
const HOP_TICKS = 24;
const MOST_KNIVES = 99;
const MOST_LIVES = 99;
const POINTS_PER_GOLD = 10;

export function heal(world: World, hearts: number): void {
  const { carry, hero } = world.state;
  const gained = Math.min(hearts, carry.maxHearts - carry.hearts);
  if (gained <= 0 || hero.action === 'dead') return;
  carry.hearts += gained;
  world.emit({ type: 'hero-healed', hearts: gained, ...spot(hero) });
}

/** Loot flies to the hero, so it can never land where it cannot be had. */
export function dropLoot(world: World, loot: readonly LootKind[], at: Point): void {
  for (const kind of loot) world.state.pickups.push({ id: world.newId(), kind, ...spot(at), z: 0, flightTicks: 0 });
}

function bankTreasure(world: World, kind: 'coin' | 'gem' | 'diamond'): number {
  const { carry, tally, hero } = world.state;
  const { rewards } = world.config;
  const points = Math.round(rewards.points[kind] * (1 + world.perks.treasure));
  carry.score += points;
  carry.gold += Math.round(points / POINTS_PER_GOLD);
  tally.treasure += points;
  if (kind === 'coin' && ++carry.coins >= rewards.coinsPerLife) {
    carry.coins = 0;
    carry.lives = Math.min(MOST_LIVES, carry.lives + 1);
    world.emit({ type: 'life-gained', ...spot(hero) });
  }
  return points;
}

function take(world: World, { id, kind, lock, x, y }: Pickup): void {
  const { hero, carry } = world.state;
  const { rewards } = world.config;
  const points = kind === 'coin' || kind === 'gem' || kind === 'diamond' ? bankTreasure(world, kind) : 0;
  world.emit({ type: 'picked-up', id, kind, points, x, y });
  if (kind === 'potion' || kind === 'potion-full') heal(world, kind === 'potion' ? 1 : carry.maxHearts);
  else if (kind === 'potion-star') hero.starTicks = toTicks(rewards.starTime);
  else if (kind === 'key') hero.keys.push(lock ?? 0);
  else if (kind === 'map') hero.hasMap = true;
  else if (kind === 'compass') hero.hasCompass = true;
  else if (kind === 'knives') carry.knives = Math.min(MOST_KNIVES, carry.knives + rewards.knivesPerBundle);
}

function fly(pickup: Pickup, ticks: number, hero: Point): void {
  if (ticks < HOP_TICKS) {
    // The golden ratio spreads a handful evenly round the circle.
    const turns = pickup.id * 0.618;
    pickup.x += cosTurns(turns) * 0.025;
    pickup.y += sinTurns(turns) * 0.025;
    pickup.z = sinTurns((0.42 * ticks) / HOP_TICKS) * 1.3;
    return;
  }
  const share = Math.min(
    1,
    (5 + (ticks - HOP_TICKS) * 0.6) / TICKS_PER_SECOND / Math.max(0.01, distance(pickup, hero)),
  );
  pickup.x += (hero.x - pickup.x) * share;
  pickup.y += (hero.y - pickup.y) * share;
  pickup.z = 0.6;
}

/** A potion is left lying for later while the hero has no use for it. */
export function isWanted({ kind }: Pickup, { state: { carry } }: Pick<World, 'state'>): boolean {
  return (kind !== 'potion' && kind !== 'potion-full') || carry.hearts < carry.maxHearts;
}

export function stepPickups(world: World): void {
  const { hero, pickups } = world.state;
  const { magnet } = world.perks;
  if (hero.action === 'dead' || hero.action === 'fall') return;
  const notice = Math.max(PICKUP_RADIUS, magnet);
  for (let index = pickups.length - 1; index >= 0; index--) {
    const pickup = pickups[index] as Pickup;
    const { flightTicks, kind } = pickup;
    if (flightTicks !== undefined) {
      fly(pickup, flightTicks, hero);
      pickup.flightTicks = flightTicks + 1;
      if (flightTicks < HOP_TICKS) continue;
    } else if (
      Math.abs(pickup.x - hero.x) > notice ||
      Math.abs(pickup.y - hero.y) > notice ||
      !isWanted(pickup, world)
    ) {
      continue;
    }
    const apart = distance(pickup, hero);
    if (apart <= PICKUP_RADIUS) {
      pickups.splice(index, 1);
      take(world, pickup);
    } else if (apart <= magnet && kind in world.config.rewards.points && world.inSight(hero, pickup)) {
      pickup.flightTicks ??= HOP_TICKS;
    }
  }
}
