import { distance, length, type Point } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import { spot } from './aim.ts';
import { isExposed } from './enemies/creature.ts';
import { wound } from './enemies/wounds.ts';
import { strikeFixture } from './fixtures.ts';
import { HERO_RADIUS, hurtHero } from './hero/harm.ts';
import type { Projectile } from './state.ts';
import type { World } from './world.ts';

export const SHOT_RADIUS = 0.15;
/** A jump clears a shot above this height, and a shockwave above the next. */
const SHOT_HEIGHT = 0.75;
const WAVE_HEIGHT = 0.25;
const WAVE_WIDTH = 0.3;
/** Shots move in steps no longer than this, so that none passes through a wall or a body. */
const SWEEP = 0.2;

export interface Shot extends Pick<Projectile, 'kind' | 'source' | 'range' | 'damage' | 'volley'> {
  from: Point;
  way: Point;
  speed: number;
}

export function loose(world: World, { from, way, speed, ...shot }: Shot): void {
  const friendly = shot.kind === 'knife' || shot.kind === 'beam';
  world.state.projectiles.push({
    id: world.newId(),
    ...shot,
    ...spot(from),
    vx: way.x * speed,
    vy: way.y * speed,
    friendly,
  });
}

export function reflect(world: World, shot: Projectile): void {
  Object.assign(shot, { vx: -shot.vx * 1.3, vy: -shot.vy * 1.3, friendly: true, range: 12, damage: 2 });
  world.emit({ type: 'projectile-reflected', kind: shot.kind, ...spot(shot) });
}

function hitsEnemy(world: World, shot: Projectile): boolean {
  const victim = world.awake.find(
    (creature) => isExposed(creature) && distance(creature, shot) <= creature.radius + 2 * SHOT_RADIUS,
  );
  if (!victim) return false;
  const wounded = wound(world, victim, shot.damage, { x: shot.x - shot.vx, y: shot.y - shot.vy });
  if (wounded && shot.volley && !shot.volley.returned && world.perks.knivesReturn > 0) {
    shot.volley.returned = true;
    world.state.carry.knives++;
  }
  return true;
}

/** Whether the shot ends where it now is. */
function lands(world: World, shot: Projectile): boolean {
  const { hero } = world.state;
  const tile = world.map.index(shot);
  const fixture = world.fixtureAt.get(tile);
  if (shot.friendly && fixture && !fixture.open && fixture.entity.kind !== 'chest' && strikeFixture(world, fixture))
    return true;
  if (shot.range <= 0 || world.stopsShot(tile)) return true;
  if (shot.friendly) return hitsEnemy(world, shot);
  if (world.inSanctuary(shot)) return true;
  if (hero.z > SHOT_HEIGHT || distance(hero, shot) > HERO_RADIUS + SHOT_RADIUS || !world.isHeroPrey()) return false;
  hurtHero(world, shot.source, shot.damage, { x: shot.x - shot.vx, y: shot.y - shot.vy });
  return true;
}

function flies(world: World, shot: Projectile): boolean {
  const travel = length(shot.vx, shot.vy) / TICKS_PER_SECOND;
  const steps = Math.ceil(travel / SWEEP);
  for (let step = 0; step < steps; step++) {
    shot.x += shot.vx / TICKS_PER_SECOND / steps;
    shot.y += shot.vy / TICKS_PER_SECOND / steps;
    shot.range -= travel / steps;
    if (!lands(world, shot)) continue;
    world.emit({ type: 'projectile-ended', kind: shot.kind, ...spot(shot) });
    return false;
  }
  return true;
}

/** Moves everything that enemies and the hero have sent on its way: shots, shockwaves and falling rocks. */
export function stepProjectiles(world: World): void {
  const { state } = world;
  const { hero } = state;
  if (state.projectiles.length + state.shockwaves.length + state.strikes.length === 0) return;
  state.projectiles = state.projectiles.filter((shot) => flies(world, shot));
  state.shockwaves = state.shockwaves.filter((wave) => {
    wave.radius += wave.speed / TICKS_PER_SECOND;
    const underfoot = Math.abs(distance(hero, wave) - wave.radius) < WAVE_WIDTH && hero.z < WAVE_HEIGHT;
    if (underfoot && world.inSight(wave, hero)) hurtHero(world, wave.source, wave.damage, wave);
    return wave.radius < wave.maxRadius;
  });
  state.strikes = state.strikes.filter((strike) => {
    if (--strike.ticksLeft > 0) return true;
    world.emit({ type: 'rock-landed', ...spot(strike) });
    if (distance(hero, strike) < strike.radius) hurtHero(world, strike.source, strike.damage, strike);
    return false;
  });
}
