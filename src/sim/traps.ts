import { middleOf, type Point, STEP } from '../core/geometry.ts';
import type { CyclingTrap } from '../floor/entities.ts';
import { BLADE_RADIUS, DART_RADIUS } from '../floor/hazards.ts';
import { bladeOffset, cycleTick, dartDistance } from '../floor/trap-cycle.ts';
import { hurtHero } from './hero/harm.ts';
import type { Hero, TrapState } from './state.ts';
import type { World } from './world.ts';

/** The height that the hero must jump to clear each. */
const HEIGHT = { 'floor-spikes': 0.25, darts: 0.75, 'wall-spikes': 0.95 } as const;
/** Traps farther off than this make no sound. */
const EARSHOT = 9;

/** Where the blow comes from, if a trap that is active on the hero's tile does touch the hero. */
function contact(trap: CyclingTrap, ticksIn: number, hero: Hero): Point | undefined {
  const middle = middleOf(trap);
  if (!('facing' in trap)) {
    const touches =
      trap.behaviour === 'flame' || (trap.behaviour === 'floor-spikes' && hero.z < HEIGHT[trap.behaviour]);
    return touches ? middle : undefined;
  }
  const way = STEP[trap.facing];
  const along = (hero.x - middle.x) * way.x + (hero.y - middle.y) * way.y;
  const aside = Math.abs((hero.x - middle.x) * way.y - (hero.y - middle.y) * way.x);
  // Pushing the hero off the line, not along it, saves a second hit.
  const onLine = { x: middle.x + way.x * along, y: middle.y + way.y * along };
  if (trap.behaviour === 'blade') {
    return aside < 0.4 && Math.abs(along - bladeOffset(trap, ticksIn)) < BLADE_RADIUS ? onLine : undefined;
  }
  if (hero.z >= HEIGHT[trap.behaviour]) return undefined;
  if (trap.behaviour === 'wall-spikes') return middle;
  return aside < DART_RADIUS + 0.05 && Math.abs(along - 0.5 - dartDistance(trap, ticksIn)) < DART_RADIUS
    ? onLine
    : undefined;
}

/** A trap is a function of the tick, so only those at the hero's feet or within earshot cost anything. */
export class Traps {
  private near: TrapState[] = [];
  /** Entities come in many shapes, which makes their fields slow to read; these have one. */
  private readonly places: { trap: TrapState; x: number; y: number }[];

  constructor(private readonly world: World) {
    this.places = world.state.traps.map((trap) => ({ trap, x: trap.entity.x, y: trap.entity.y }));
  }

  heroMoved(): void {
    const { hero } = this.world.state;
    this.near = [];
    for (const { trap, x, y } of this.places) {
      if (Math.abs(x - hero.x) < EARSHOT && Math.abs(y - hero.y) < EARSHOT) this.near.push(trap);
    }
  }

  step(): void {
    const { world } = this;
    const { hero, tick } = world.state;
    const present = hero.action !== 'dead' && hero.action !== 'fall';
    for (const { id, trap, from, to, low } of present ? world.hazards.dangersAt(world.map.index(hero)) : []) {
      const state = world.trapById.get(id);
      if (!state) continue;
      if (trap.trigger === 'hero' && tick - state.firedAt >= trap.period && (!low || hero.z === 0))
        state.firedAt = tick;
      if (!this.near.includes(state)) this.near.push(state);
      const ticksIn = cycleTick(trap, tick, state.firedAt);
      const blow = ticksIn >= from && ticksIn < to ? contact(trap, ticksIn, hero) : undefined;
      if (blow) hurtHero(world, trap.kind, world.config.traps[trap.kind]?.damage ?? 1, blow);
    }
    for (const { id, entity, firedAt } of this.near) {
      const ticksIn = cycleTick(entity, tick, firedAt);
      const fires = ticksIn === entity.warn || (entity.behaviour === 'blade' && ticksIn === entity.period >> 1);
      if (!fires && ticksIn !== 0) continue;
      world.emit({ type: fires ? 'trap-fired' : 'trap-warned', id, behaviour: entity.behaviour, ...middleOf(entity) });
    }
  }
}
