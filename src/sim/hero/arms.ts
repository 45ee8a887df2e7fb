import { distance, middleOf } from '../../core/geometry.ts';
import { minBy, toTicks } from '../../core/maths.ts';
import { face, fan, inArc, knockBack, spot } from '../aim.ts';
import { isExposed } from '../enemies/creature.ts';
import { wound } from '../enemies/wounds.ts';
import { strikeFixture } from '../fixtures.ts';
import type { Input } from '../input.ts';
import { loose, reflect } from '../projectiles.ts';
import type { World } from '../world.ts';
import { HERO_RADIUS, setAction } from './harm.ts';

/** Ticks for which a swing cuts, from the very tick of the press. */
const CUTTING_TICKS = 6;
const SWING_POSE_TICKS = 16;
const THROW_TICKS = 12;
/** A press this many ticks before the hero is ready still counts. */
const PRESS_BUFFER = 8;
/** From the hero's middle to a chest's: short enough that its guards must be faced. */
const CHEST_REACH = 1.35;
const KNIFE = { speed: 15, range: 10 } as const;
/** A knife bends toward an enemy within this many degrees of the throw, since keys give only eight directions. */
const AIM_HELP = 50;
const SHIELD_BOUNCE = 5;

/** The hero's sword and knives. */
export class Arms {
  private ticksUntilReady = 0;
  private cutting = 0;
  private readonly struck = new Set<number>();
  private readonly held = { attack: false, throw: false };
  private readonly wanted = { attack: 0, throw: 0 };

  constructor(private readonly world: World) {}

  get holdsAim(): boolean {
    return this.cutting > 0;
  }

  step(input: Input): void {
    const { hero, carry } = this.world.state;
    for (const button of ['attack', 'throw'] as const) {
      this.wanted[button] = input[button] && !this.held[button] ? PRESS_BUFFER : Math.max(0, this.wanted[button] - 1);
      this.held[button] = input[button];
    }
    this.ticksUntilReady = Math.max(0, this.ticksUntilReady - 1);
    const pose = hero.action === 'attack' ? SWING_POSE_TICKS : hero.action === 'throw' ? THROW_TICKS : undefined;
    if (pose !== undefined && hero.actionTicks >= pose) setAction(hero, hero.z > 0 ? 'jump' : 'idle');
    if (hero.action === 'hurt' || hero.action === 'fall' || hero.action === 'dead') this.cutting = 0;
    else if (this.ticksUntilReady === 0 && (this.wanted.attack > 0 || input.attack)) this.swing();
    else if (this.ticksUntilReady === 0 && this.wanted.throw > 0 && carry.knives > 0) this.throwKnives();
    if (this.cutting > 0) this.cut();
  }

  private get reach(): number {
    return this.world.config.hero.reach + this.world.perks.reach;
  }

  private get arc(): number {
    return Math.min(360, this.world.config.hero.arc + this.world.perks.arc);
  }

  private swing(): void {
    const { world } = this;
    const { hero, carry } = world.state;
    this.wanted.attack = 0;
    this.ticksUntilReady = toTicks(world.config.hero.swingTime);
    this.cutting = CUTTING_TICKS;
    this.struck.clear();
    setAction(hero, 'attack');
    world.emit({ type: 'hero-swung', reach: this.reach, arc: this.arc, ...spot(hero) });
    if (world.perks.beam > 0 && carry.hearts === carry.maxHearts) {
      const way = { x: hero.faceX, y: hero.faceY };
      loose(world, {
        kind: 'beam',
        source: 'hero',
        from: hero,
        way,
        speed: KNIFE.speed,
        range: world.perks.beam,
        damage: 1,
      });
    }
  }

  private cut(): void {
    const { world, reach, arc } = this;
    const { hero, projectiles } = world.state;
    this.cutting--;
    const hits = (target: { x: number; y: number }, radius: number, most = reach + radius) => {
      const apart = distance(hero, target);
      // What already touches the hero is hit whichever way the swing goes.
      return (
        apart <= most &&
        (apart <= radius + HERO_RADIUS + 0.1 || inArc(hero, target, arc)) &&
        world.inSight(hero, target)
      );
    };
    for (const creature of [...world.awake]) {
      if (this.struck.has(creature.id) || !isExposed(creature) || !hits(creature, creature.radius)) continue;
      this.struck.add(creature.id);
      if (!wound(world, creature, 1, hero)) knockBack(hero, creature, SHIELD_BOUNCE);
    }
    for (const fixture of world.state.fixtures) {
      if (fixture.open || Math.abs(fixture.entity.x - hero.x) > reach + CHEST_REACH + 1) continue;
      const most = fixture.entity.kind === 'chest' ? CHEST_REACH + world.perks.reach : undefined;
      if (hits(middleOf(fixture.entity), 0.45, most)) strikeFixture(world, fixture);
    }
    for (const shot of world.perks.reflect > 0 ? projectiles : [])
      if (!shot.friendly && hits(shot, 0.4)) reflect(world, shot);
  }

  private throwKnives(): void {
    const { world } = this;
    const { hero, carry } = world.state;
    this.wanted.throw = 0;
    this.ticksUntilReady = THROW_TICKS + 4;
    carry.knives--;
    const marks = world.awake.filter(
      (creature) =>
        isExposed(creature) &&
        creature.mode !== 'hidden' &&
        inArc(hero, creature, AIM_HELP) &&
        world.inSight(hero, creature),
    );
    const mark = minBy(marks, (creature) => distance(hero, creature));
    if (mark && distance(hero, mark) <= KNIFE.range) face(hero, mark.x - hero.x, mark.y - hero.y);
    setAction(hero, 'throw');
    world.emit({ type: 'hero-threw', ...spot(hero) });
    const volley = { returned: false };
    for (const way of fan(hero, 1 + world.perks.extraKnives, 16)) {
      loose(world, { kind: 'knife', source: 'hero', from: hero, way, ...KNIFE, damage: 1, volley });
    }
  }
}
