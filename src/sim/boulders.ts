import { distance, middleOf, STEP } from '../core/geometry.ts';
import { type Lane, laneOf } from '../floor/boulder-lane.ts';
import { knockBack, spot } from './aim.ts';
import { Blocks } from './colliders.ts';
import { GANTRY_HEIGHT } from './first-state.ts';
import { takeHearts } from './hero/harm.ts';
import type { Mover } from './physics.ts';
import type { BoulderState } from './state.ts';
import type { World } from './world.ts';

/** The last ticks of the rumble, in which it drops from its gantry. */
const DROP_TICKS = 15;
const MASS = 20;

interface Rolling {
  boulder: BoulderState;
  lane: Lane;
  mover?: Mover;
}

export class Boulders {
  private readonly all: Rolling[];

  constructor(private readonly world: World) {
    this.all = world.state.boulders.map((boulder) => ({ boulder, lane: laneOf(boulder.entity, world.hazards) }));
  }

  heroMoved(tile: number): void {
    for (const { boulder, lane } of this.all) {
      if (boulder.mode !== 'waiting' || !lane.triggers.includes(tile)) continue;
      this.enter(boulder, 'rumbling');
      this.world.emit({ type: 'trap-warned', id: boulder.id, behaviour: 'boulder', ...spot(boulder) });
    }
  }

  step(): void {
    for (const rolling of this.all) {
      if (rolling.boulder.mode !== 'waiting') rolling.boulder.modeTicks++;
      if (rolling.boulder.mode === 'rumbling') this.rumble(rolling);
      else if (rolling.mover) this.roll(rolling, rolling.mover);
    }
  }

  private enter(boulder: BoulderState, mode: BoulderState['mode']): void {
    boulder.mode = mode;
    boulder.modeTicks = 0;
  }

  private rumble(rolling: Rolling): void {
    const { boulder } = rolling;
    const { warn, facing, speed } = boulder.entity;
    const fallen = Math.min(1, Math.max(0, 1 - (warn - boulder.modeTicks) / DROP_TICKS));
    boulder.z = GANTRY_HEIGHT * (1 - fallen * fallen);
    if (boulder.modeTicks < warn) return;
    const body = { ...spot(boulder), vx: STEP[facing].x * speed, vy: STEP[facing].y * speed };
    rolling.mover = this.world.physics.add(body, boulder.radius, MASS, Blocks.wall);
    this.enter(boulder, 'rolling');
    this.world.emit({ type: 'trap-fired', id: boulder.id, behaviour: 'boulder', ...spot(boulder) });
  }

  private roll(rolling: Rolling, mover: Mover): void {
    const { world } = this;
    const { boulder, lane } = rolling;
    const { hero } = world.state;
    const { kind, facing, speed } = boulder.entity;
    Object.assign(boulder, spot(mover.thing));
    boulder.rolled = distance(boulder, middleOf(boulder.entity));
    const crushes =
      hero.action !== 'dead' &&
      distance(hero, boulder) < boulder.radius + 0.2 &&
      lane.arrival.has(world.map.index(hero));
    if (crushes) {
      takeHearts(world, kind, world.config.traps[kind]?.damage ?? 99);
      knockBack(hero, boulder, speed);
    }
    // A wall stops it in the physics; a pit or a pillar ends its lane without one.
    const stopped = mover.thing.vx * STEP[facing].x + mover.thing.vy * STEP[facing].y < speed / 2;
    const survived = crushes && hero.action !== 'dead';
    if (!stopped && !survived && boulder.rolled < lane.length + 0.3) return;
    world.physics.remove(mover);
    rolling.mover = undefined;
    this.enter(boulder, 'broken');
    world.emit({ type: 'boulder-broke', id: boulder.id, ...spot(boulder) });
  }
}
