import type { AttackConfig } from '../config/types.ts';
import { distance, length, type Point } from '../core/geometry.ts';
import { cosTurns, sinTurns, TICKS_PER_SECOND } from '../core/maths.ts';
import type { Random } from '../core/random.ts';
import { fan, inArc } from '../sim/aim.ts';
import { MELEE_ARC } from '../sim/enemies/attacks.ts';
import { TRACKING } from '../sim/enemies/brain.ts';
import type { Creature } from '../sim/enemies/creature.ts';
import { HERO_RADIUS } from '../sim/hero/harm.ts';
import type { Input } from '../sim/input.ts';
import { SHOT_RADIUS } from '../sim/projectiles.ts';
import type { World } from '../sim/world.ts';
import type { Ground } from './ground.ts';
import type { Ability } from './profiles.ts';

/** Ground that will be struck in some ticks. `depth` is how far inside it a point is: above 0 is a hit. */
interface Threat {
  ticks: number;
  depth(at: Point): number;
}

const MARGIN = 0.25;
/** Threats farther off than this many ticks can wait. */
const LOOK_AHEAD = 30;
const LONGEST_DODGE = 2.5;
const WAYS = Array.from({ length: 16 }, (_, way) => ({ x: cosTurns(way / 16), y: sinTurns(way / 16) }));

function lane(from: Point, way: Point, reach: number, halfWidth: number): Threat['depth'] {
  return ({ x, y }) => {
    const along = (x - from.x) * way.x + (y - from.y) * way.y;
    const aside = Math.abs((x - from.x) * way.y - (y - from.y) * way.x);
    return Math.min(halfWidth + MARGIN - aside, along + halfWidth, reach + halfWidth + MARGIN - along);
  };
}

/** Sees attacks coming, as late and as unreliably as the bot's skill says, and steps out of their way. */
export class Threats {
  /** For each attack seen, the tick from which the bot knows of it. */
  private readonly noticedAt = new Map<string, number>();

  constructor(
    private readonly world: World,
    private readonly ground: Ground,
    private readonly ability: Ability,
    private readonly random: Random,
  ) {}

  private knows(attack: string): boolean {
    const { reaction, lapse } = this.ability;
    const { tick } = this.world.state;
    const from =
      this.noticedAt.get(attack) ??
      (this.random.chance(lapse) ? Number.POSITIVE_INFINITY : tick + reaction * this.random.between(0.7, 1.3));
    this.noticedAt.set(attack, from);
    return tick >= from;
  }

  private fromEnemy(enemy: Creature, attack: AttackConfig): Threat[] {
    const { hero } = this.world.state;
    const winding = enemy.mode === 'windup';
    const wait = winding ? enemy.modeLength - enemy.modeTicks : 0;
    const aimed = !winding || enemy.modeTicks >= enemy.modeLength * TRACKING;
    const flight = (Math.max(0, distance(enemy, hero) - enemy.radius - HERO_RADIUS) / attack.speed) * TICKS_PER_SECOND;
    if (attack.type === 'melee' && winding) {
      const depth = (at: Point) =>
        aimed && !inArc(enemy, at, MELEE_ARC + 50) ? -1 : attack.reach + MARGIN - distance(enemy, at);
      return [{ ticks: wait, depth }];
    }
    if (attack.type === 'lunge' && aimed) {
      const left = winding ? attack.reach : attack.reach * (1 - enemy.modeTicks / enemy.modeLength);
      return [
        {
          ticks: wait + flight,
          depth: lane(enemy, { x: enemy.faceX, y: enemy.faceY }, left, enemy.radius + HERO_RADIUS),
        },
      ];
    }
    if (attack.type !== 'shoot' || !aimed || !winding) return [];
    return fan(enemy, attack.count, attack.spread).map((way) => ({
      ticks: wait + flight,
      depth: lane(enemy, way, attack.reach, HERO_RADIUS + SHOT_RADIUS),
    }));
  }

  private list(): Threat[] {
    const { state, awake } = this.world;
    const threats: Threat[] = [];
    for (const enemy of awake) {
      if (enemy.attack && this.knows(`${enemy.id} ${enemy.turn} ${enemy.phase}`))
        threats.push(...this.fromEnemy(enemy, enemy.attack));
    }
    for (const shot of state.projectiles) {
      if (shot.friendly || !this.knows(`${shot.id}`)) continue;
      const speed = length(shot.vx, shot.vy);
      const ticks = (Math.max(0, distance(shot, state.hero) - 0.5) / speed) * TICKS_PER_SECOND;
      threats.push({
        ticks,
        depth: lane(shot, { x: shot.vx / speed, y: shot.vy / speed }, shot.range, HERO_RADIUS + SHOT_RADIUS),
      });
    }
    for (const strike of state.strikes) {
      if (this.knows(`${strike.id}`))
        threats.push({ ticks: strike.ticksLeft, depth: (at) => strike.radius + MARGIN - distance(strike, at) });
    }
    return threats.filter(({ ticks }) => ticks <= LOOK_AHEAD);
  }

  /** Whether now is the moment to jump a shockwave. Its slam is seen coming, so it needs no time to react. */
  mustJump(): boolean {
    const { hero, shockwaves } = this.world.state;
    return shockwaves.some((wave) => {
      const gap = distance(wave, hero) - wave.radius;
      const heeded = this.knows(`${wave.id}`) || this.noticedAt.get(`${wave.id}`) !== Number.POSITIVE_INFINITY;
      return heeded && hero.z === 0 && gap > -0.3 && gap < 0.6 + wave.speed * 0.18;
    });
  }

  /** The move nearest to the wanted one that takes no hit; undefined if the wanted one takes none. */
  dodge(wanted: Input): Pick<Input, 'moveX' | 'moveY' | 'run'> | undefined {
    const { state, config } = this.world;
    const { hero } = state;
    const threats = hero.starTicks > LOOK_AHEAD ? [] : this.list();
    if (threats.length === 0) return undefined;
    const harm = (way: Point, pace: number) => {
      const room = pace === 0 ? 0 : Math.max(0, this.ground.clearRun(hero, way, LONGEST_DODGE, 0.2) - 0.2);
      return threats.reduce((total, { ticks, depth }) => {
        const gone = Math.min(room, (pace * config.hero.run * Math.max(1, ticks - 2)) / TICKS_PER_SECOND);
        const inside = depth({ x: hero.x + way.x * gone, y: hero.y + way.y * gone });
        return total + (inside > 0 ? 1 + inside : 0);
      }, 0);
    };
    const pace = length(wanted.moveX, wanted.moveY);
    const heading = { x: wanted.moveX / Math.max(1e-6, pace), y: wanted.moveY / Math.max(1e-6, pace) };
    // A wanted move may stop short, so it must also be safe a little way along.
    const staying = harm(heading, 0);
    if (harm(heading, pace) === 0 && (staying === 0 ? harm(heading, pace / 3) === 0 : false)) return undefined;
    let [best, least] = [{ x: 0, y: 0 }, staying];
    for (const way of staying === 0 ? [] : WAYS) {
      const cost = harm(way, 1) + 0.3 * harm(way, 0.5) + 0.02 * (1 - way.x * heading.x - way.y * heading.y);
      if (cost < least + (best.x === 0 && best.y === 0 ? 0.3 * staying : 0)) [best, least] = [way, cost];
    }
    return { moveX: best.x, moveY: best.y, run: true };
  }
}
