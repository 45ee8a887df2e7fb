import type { AttackConfig } from '../../config/types.ts';
import { distance, middleOf, type Point } from '../../core/geometry.ts';
import { minBy, TICKS_PER_SECOND, toTicks } from '../../core/maths.ts';
import { Footing } from '../../floor/hazards.ts';
import { accelerate, fan, inArc, spot } from '../aim.ts';
import { HERO_RADIUS, hurtHero } from '../hero/harm.ts';
import { loose } from '../projectiles.ts';
import type { World } from '../world.ts';
import { about, type Creature, setMode } from './creature.ts';
import { spawn } from './wounds.ts';

export const MELEE_ARC = 110;
/** A jump clears a blow or a lunge above this height. */
const BLOW_HEIGHT = 0.65;
const POSE_TICKS = 12;
/** Ticks from the marking of the ground to the first rock, and then between rocks. */
const ROCK_WARNING = 60;
const ROCK_INTERVAL = 9;

export function minionsOf({ creatures }: World, master: Creature): number {
  return creatures.reduce((count, other) => count + +(other.master === master.id && other.mode !== 'dead'), 0);
}

/** The middles of safe tiles in sight, about `reach` from a point. */
function groundAround(world: World, creature: Creature, from: Point, reach: number, count: number): Point[] {
  const { map, hazards } = world;
  const roomy = (tile: number) => hazards.footing[tile] === Footing.safe && !hazards.cover[tile];
  return fan(creature, count, 360 / count)
    .map((way) => ({ x: Math.floor(from.x + way.y * reach), y: Math.floor(from.y - way.x * reach) }))
    .filter(({ x, y }) => map.isGround(x, y) && roomy(y * map.width + x))
    .map(middleOf)
    .filter((at) => world.inSight(from, at));
}

const EFFECTS: Record<AttackConfig['type'], (world: World, creature: Creature, attack: AttackConfig) => void> = {
  melee(world, creature, { reach, damage }) {
    const { hero } = world.state;
    const inReach = distance(creature, hero) <= reach && inArc(creature, hero, MELEE_ARC) && hero.z < BLOW_HEIGHT;
    if (inReach && world.inSight(creature, hero)) hurtHero(world, creature.kind, damage, creature);
  },
  lunge(_, creature, { reach, speed }) {
    creature.modeLength = Math.round((reach / speed) * TICKS_PER_SECOND);
  },
  shoot(world, creature, { count, spread, projectile, speed, reach, damage }) {
    for (const way of fan(creature, count, spread)) {
      loose(world, { kind: projectile, source: creature.kind, from: creature, way, speed, range: reach, damage });
    }
  },
  slam(world, creature, { reach, speed, damage }) {
    const { kind: source, radius } = creature;
    world.state.shockwaves.push({
      id: world.newId(),
      source,
      ...spot(creature),
      radius,
      maxRadius: reach,
      speed,
      damage,
    });
  },
  summon(world, creature, { summons = '', count, reach }) {
    for (const at of groundAround(world, creature, creature, reach, count))
      spawn(world, { kind: summons, ...at, master: creature.id });
  },
  barrage(world, creature, { count, reach: radius, damage }) {
    const { random, state, map } = world;
    for (let rock = 0; rock < count; rock++) {
      const stray = rock === 0 ? 0 : 3.2;
      const at = { x: state.hero.x + random.between(-stray, stray), y: state.hero.y + random.between(-stray, stray) };
      const ticks = ROCK_WARNING + rock * ROCK_INTERVAL;
      if (map.isGround(at.x, at.y))
        state.strikes.push({
          id: world.newId(),
          source: creature.kind,
          ...at,
          radius,
          ticks,
          ticksLeft: ticks,
          damage,
        });
    }
  },
  blink(world, creature, { reach }) {
    const { map, state, hazards } = world;
    const room = world.roomAt(creature);
    const fits = (at: Point) =>
      world.roomAt(at) === room && map.around.every((way) => hazards.footing[map.index(at) + way] !== Footing.blocked);
    const to = minBy(
      groundAround(world, creature, creature, reach, 12).filter(fits),
      (at) => -distance(at, state.hero),
    );
    if (to) Object.assign(creature, to);
    world.emit({ type: 'enemy-appeared', ...about(creature) });
  },
};

export function strike(world: World, creature: Creature, attack: AttackConfig): void {
  setMode(creature, 'attack', POSE_TICKS);
  world.emit({ type: 'enemy-attacked', attack: attack.type, ...about(creature) });
  EFFECTS[attack.type](world, creature, attack);
}

/** Returns false when a wall has stopped it. */
function rush(world: World, creature: Creature, { speed, damage }: AttackConfig): boolean {
  const { hero } = world.state;
  const blocked = creature.modeTicks > 2 && creature.vx * creature.faceX + creature.vy * creature.faceY < speed * 0.5;
  creature.vx = blocked ? 0 : creature.faceX * speed;
  creature.vy = blocked ? 0 : creature.faceY * speed;
  if (hero.z < BLOW_HEIGHT && distance(creature, hero) < creature.radius + HERO_RADIUS)
    hurtHero(world, creature.kind, damage, creature);
  return !blocked;
}

/** One tick of an attack under way. */
export function followThrough(world: World, creature: Creature, attack: AttackConfig): void {
  if (attack.type !== 'lunge') accelerate(creature, 0, 0, 1);
  const blocked = attack.type === 'lunge' && !rush(world, creature, attack);
  if (creature.mode !== 'attack' || (!blocked && creature.modeTicks < creature.modeLength)) return;
  creature.cooldown = toTicks(attack.cooldown / creature.haste);
  if (attack.type === 'lunge') accelerate(creature, 0, 0, attack.speed * 0.7);
  if (blocked && attack.stuns > 0) {
    setMode(creature, 'stunned', toTicks(attack.stuns));
    world.emit({ type: 'enemy-stunned', ...about(creature) });
  } else {
    setMode(creature, 'recover', toTicks(attack.recover / creature.haste));
  }
}
