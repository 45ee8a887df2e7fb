import { contains, distance, length, type Point } from '../../core/geometry.ts';
import { toTicks } from '../../core/maths.ts';
import { accelerate, face, spot } from '../aim.ts';
import type { World } from '../world.ts';
import { followThrough, minionsOf, strike } from './attacks.ts';
import { about, type Creature, setMode } from './creature.ts';
import { Ways } from './ways.ts';
import { reveal } from './wounds.ts';

/** Enemies look about and choose their way once in this many ticks. */
const THINK_EVERY = 6;
/** The share of a wind-up for which the aim still follows the hero. After that a step aside is enough. */
export const TRACKING = 0.4;
/** Ticks between noticing the hero and the earliest wind-up. */
const ALERT_TICKS = 24;
const SELF_DEFENCE = 3.5;
const PATIENCE = 240;
const PAUSE_TICKS = 30;
const AMBUSH_RANGE = { drop: 2.4, disguise: 1.5 } as const;
/** How far a shield-bearer turns in a tick: slowly enough to be run round. */
const SHIELD_TURN = 0.035;
const GRIP = 0.6;

/** The state machine that all enemies share. Their config says which of its branches they take. */
export class Brain {
  private readonly ways: Ways;

  constructor(private readonly world: World) {
    this.ways = new Ways(world);
  }

  step(creature: Creature): void {
    const { world } = this;
    const { hero, tick } = world.state;
    const { mode, attack, rules } = creature;
    const thinks = (tick + creature.id) % THINK_EVERY === 0;
    const over = ++creature.modeTicks >= creature.modeLength;
    creature.flashTicks = Math.max(0, creature.flashTicks - 1);
    if (thinks) creature.seesHero = this.canSeeHero(creature);
    if (mode !== 'hidden') creature.z = Math.max(0, creature.z - 0.2);

    if (mode === 'chase') this.chase(creature, thinks);
    else if (mode === 'patrol' || mode === 'return') this.wander(creature, thinks);
    else if (mode === 'attack' && attack) followThrough(world, creature, attack);
    else accelerate(creature, 0, 0, GRIP);

    if (mode === 'hidden') {
      if (creature.seesHero && distance(creature, hero) < AMBUSH_RANGE[rules.ambush ?? 'drop']) reveal(world, creature);
    } else if (mode === 'windup' && attack) {
      if (creature.modeTicks < creature.modeLength * TRACKING) face(creature, hero.x - creature.x, hero.y - creature.y);
      if (over) strike(world, creature, attack);
    } else if (mode === 'recover' || mode === 'stunned') {
      if (over) setMode(creature, 'chase');
    } else if (mode === 'idle' || mode === 'patrol' || mode === 'return') {
      if (thinks && this.notices(creature)) this.alert(creature);
      else if (mode === 'idle' && over && creature.patrol.length > 0) setMode(creature, 'patrol');
    }
  }

  private canSeeHero(creature: Creature): boolean {
    const { world } = this;
    const { hero } = world.state;
    const near = distance(creature, hero) <= creature.rules.sight + (creature.mode === 'chase' ? 2 : 0);
    return near && world.isHeroPrey() && this.isHeroOnItsGround(creature) && world.inSight(creature, hero);
  }

  /** A boss keeps to its hall, and those in an arena wait for the hero to come in; but none takes blows meekly. */
  private isHeroOnItsGround(creature: Creature): boolean {
    const { boss, home } = creature;
    const { hero } = this.world.state;
    if (distance(creature, hero) < SELF_DEFENCE) return true;
    const room = this.world.roomAt(home);
    if (!room || (!boss && room.special !== 'arena')) return true;
    const margin = boss ? 2 : 0;
    return contains(
      { x: room.x - margin, y: room.y - margin, w: room.w + 2 * margin, h: room.h + 2 * margin },
      hero.x,
      hero.y,
    );
  }

  private notices(creature: Creature): boolean {
    if (!creature.seesHero) return false;
    const { hero } = this.world.state;
    // One that has given up does not start again at the end of its leash, unless the hero is upon it.
    return (
      creature.mode !== 'return' ||
      distance(creature, creature.home) < creature.rules.leash / 2 ||
      distance(creature, hero) < creature.radius + 1.6
    );
  }

  private alert(creature: Creature): void {
    if (creature.mode !== 'return') this.world.emit({ type: 'enemy-alerted', ...about(creature) });
    if (creature.mode === 'patrol') creature.home = spot(creature);
    creature.cooldown = Math.max(creature.cooldown, creature.mode === 'return' ? 0 : ALERT_TICKS);
    creature.blindTicks = 0;
    creature.waypoint = spot(creature);
    setMode(creature, 'chase');
  }

  private walk(creature: Creature, speed: number): void {
    const [dx, dy] = [creature.waypoint.x - creature.x, creature.waypoint.y - creature.y];
    const apart = length(dx, dy);
    const scale = apart < 0.1 ? 0 : (speed * creature.haste) / apart;
    accelerate(creature, dx * scale, dy * scale, GRIP);
  }

  private wander(creature: Creature, thinks: boolean): void {
    const patrols = creature.mode === 'patrol';
    const goal = (patrols && creature.patrol[creature.corner]) || creature.home;
    if (thinks || creature.modeTicks === 1) creature.waypoint = this.ways.toward(creature, goal) ?? spot(creature);
    this.walk(creature, creature.rules.speed * (patrols ? 0.5 : 0.8));
    face(creature, creature.vx, creature.vy);
    if (distance(creature, goal) > 0.25 && creature.modeTicks < 2 * PATIENCE) return;
    if (patrols) creature.corner = (creature.corner + 1) % creature.patrol.length;
    setMode(creature, 'idle', PAUSE_TICKS);
  }

  private chase(creature: Creature, thinks: boolean): void {
    const { hero } = this.world.state;
    const { rules } = creature;
    creature.cooldown--;
    creature.blindTicks = creature.seesHero ? 0 : creature.blindTicks + 1;
    const [dx, dy] = [hero.x - creature.x, hero.y - creature.y];
    if (rules.shield) this.turnSlowly(creature, dx, dy);
    else face(creature, dx, dy);
    if (creature.seesHero && creature.cooldown <= 0 && this.tryAttack(creature)) return;
    if (thinks || creature.modeTicks === 1) {
      const ledAway = distance(creature, creature.home) > rules.leash && distance(creature, hero) > 2;
      const lost = creature.blindTicks > (rules.movement === 'patrol' ? PAUSE_TICKS : PATIENCE);
      if (ledAway || lost || !this.world.isHeroPrey() || !this.isHeroOnItsGround(creature)) {
        setMode(creature, 'return');
        return;
      }
      creature.waypoint = this.station(creature) ?? spot(creature);
    }
    this.walk(creature, rules.speed);
  }

  private turnSlowly(creature: Creature, dx: number, dy: number): void {
    const { faceX, faceY } = creature;
    const turn = faceX * dy - faceY * dx >= 0 ? SHIELD_TURN : -SHIELD_TURN;
    if (dx * faceX + dy * faceY > length(dx, dy) * 0.999) face(creature, dx, dy);
    else face(creature, faceX - faceY * turn, faceY + faceX * turn);
  }

  /** Where it wants to be, by its way of moving. */
  private station(creature: Creature): Point | undefined {
    const { hero } = this.world.state;
    const { movement } = creature.rules;
    const apart = Math.max(0.01, distance(creature, hero));
    const away = { x: (creature.x - hero.x) / apart, y: (creature.y - hero.y) / apart };
    const range = Math.min(...creature.attacks.map((attack) => attack.range));
    const wanted =
      movement === 'keep-away' ? Math.min(5, range) : movement === 'flutter' ? range * 0.8 : creature.radius + 0.8;
    if (!creature.seesHero || apart > wanted + (movement === 'keep-away' ? 1.5 : 0.3))
      return this.ways.toward(creature, hero);
    if (movement === 'chase' || movement === 'patrol' || (movement === 'keep-away' && apart > wanted - 1))
      return undefined;
    const spin = creature.id % 2 === 0 ? 1 : -1;
    const outward = movement === 'flutter' ? (wanted - apart) * 0.6 : 1.2;
    const tries = movement === 'flutter' ? [spin, -spin] : [0, spin, -spin];
    return tries
      .map((side) => ({
        x: creature.x + away.x * outward - away.y * side * 1.2,
        y: creature.y + away.y * outward + away.x * side * 1.2,
      }))
      .find(
        (to) => this.ways.isClear(creature, to) && this.ways.isPassable(this.world.map.index(to), creature.rules.flies),
      );
  }

  private tryAttack(creature: Creature): boolean {
    const { world } = this;
    const { hero } = world.state;
    const apart = distance(creature, hero);
    const { attacks } = creature;
    for (let skipped = 0; skipped < attacks.length; skipped++) {
      const attack = attacks[(creature.turn + skipped) % attacks.length];
      if (!attack || apart > attack.range || apart < attack.minRange) continue;
      // A minion may not summon in its turn, or there would be no end to them.
      if (attack.type === 'summon' && (creature.master !== undefined || minionsOf(world, creature) > 1)) continue;
      if (attack.type === 'lunge' && !this.ways.isClear(creature, hero)) continue;
      creature.turn += skipped + 1;
      setMode(creature, 'windup', toTicks(attack.windup));
      creature.attack = attack;
      face(creature, hero.x - creature.x, hero.y - creature.y);
      world.emit({ type: 'enemy-wound-up', attack: attack.type, ...about(creature) });
      return true;
    }
    return false;
  }
}
