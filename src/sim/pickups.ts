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

/** Moves loot, and gives the hero whatever is near. */
export class Pickups {
  /** Nothing can happen while the hero stays this near the place of the last look, and no loot has been dropped. */
  private readonly quiet = { x: 0, y: 0, tiles: 0, pickups: 0 };

  constructor(private readonly world: World) {}

  step(): void {
    const { world, quiet } = this;
    const { hero, pickups } = world.state;
    if (hero.action === 'dead' || hero.action === 'fall') return;
    const moved = Math.max(Math.abs(hero.x - quiet.x), Math.abs(hero.y - quiet.y));
    if (moved < quiet.tiles && pickups.length === quiet.pickups) return;
    const notice = Math.max(PICKUP_RADIUS, world.perks.magnet);
    let nearest = Number.POSITIVE_INFINITY;
    for (let index = pickups.length - 1; index >= 0; index--) {
      const pickup = pickups[index] as Pickup;
      const gap =
        pickup.flightTicks === undefined ? Math.max(Math.abs(pickup.x - hero.x), Math.abs(pickup.y - hero.y)) : 0;
      nearest = Math.min(nearest, gap);
      if (gap <= notice) this.stepOne(pickup, index);
    }
    quiet.x = hero.x;
    quiet.y = hero.y;
    quiet.tiles = nearest - notice;
    quiet.pickups = pickups.length;
  }

  private stepOne(pickup: Pickup, index: number): void {
    const { world } = this;
    const { hero, pickups } = world.state;
    const { flightTicks, kind } = pickup;
    if (flightTicks !== undefined) {
      fly(pickup, flightTicks, hero);
      pickup.flightTicks = flightTicks + 1;
      if (flightTicks < HOP_TICKS) return;
    } else if (!isWanted(pickup, world)) return;
    const apart = distance(pickup, hero);
    if (apart <= PICKUP_RADIUS) {
      pickups.splice(index, 1);
      take(world, pickup);
    } else if (apart <= world.perks.magnet && kind in world.config.rewards.points && world.inSight(hero, pickup)) {
      pickup.flightTicks ??= HOP_TICKS;
    }
  }
}
