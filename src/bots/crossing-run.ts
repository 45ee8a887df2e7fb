import { distance, middleOf, type Point } from '../core/geometry.ts';
import { clamp } from '../core/maths.ts';
import { CrossingSearch, type Footfall } from '../floor/crossing.ts';
import { NEVER } from '../floor/trap-cycle.ts';
import type { Input } from '../sim/input.ts';
import type { World } from '../sim/world.ts';
import type { Goal } from './goals.ts';
import type { Ground } from './ground.ts';
import { glance, steer } from './steering.ts';

/** The hero aims at where the plan will be this many ticks on. */
const LEAD = 2;

export interface Attempt {
  accepts(tile: number): boolean;
  goal?: Goal | undefined;
  /** Ticks by which the bot misjudges the traps, and by which it presses jump late. */
  misjudges: number;
  late: number;
}

/** A planned way over traps, being carried out tick by tick. */
export class CrossingRun {
  private constructor(
    private readonly world: World,
    private readonly ground: Ground,
    private readonly steps: Footfall[],
    private readonly began: number,
    private readonly attempt: Attempt,
  ) {}

  /** From the hero's tile, as the traps now stand. Undefined if there is no way at present. */
  static plan(world: World, ground: Ground, attempt: Attempt): CrossingRun | undefined {
    const { state, hazards, map, trapById } = world;
    const arrival = new CrossingSearch(hazards, ground.stride, {
      starts: [map.index(state.hero)],
      tick: state.tick + attempt.misjudges,
      errand: attempt.goal?.errand,
      arrive: ({ tile }) => attempt.accepts(tile),
      firedAt: (id) => trapById.get(id)?.firedAt ?? NEVER,
      shut: (tile) => ground.isShut(tile),
    }).run();
    const steps: Footfall[] = [];
    for (let step = arrival; step; step = step.before) steps.unshift(step);
    return arrival && new CrossingRun(world, ground, steps, state.tick, attempt);
  }

  private get elapsed(): number {
    return this.world.state.tick - this.began;
  }

  private startOf(step: Footfall | undefined): number {
    return (step?.beat ?? 0) * this.ground.stride.beat;
  }

  /** Still on safe ground, biding its time. */
  get isWaiting(): boolean {
    return this.elapsed + LEAD < this.startOf(this.steps[0]);
  }

  get isOver(): boolean {
    const { hero } = this.world.state;
    const astray = distance(hero, this.positionAt(this.elapsed)) > 1.5;
    return astray || (this.elapsed >= this.startOf(this.steps.at(-1)) - LEAD && hero.z === 0);
  }

  private stepAt(ticks: number): Footfall | undefined {
    return this.steps.find((step) => ticks < this.startOf(step)) ?? this.steps.at(-1);
  }

  private positionAt(ticks: number): Point {
    const { map } = this.world;
    const { beat, air } = this.ground.stride;
    const step = this.stepAt(ticks);
    const to = middleOf(map.point(step?.tile ?? 0));
    if (!step?.before) return to;
    const from = middleOf(map.point(step.before.tile));
    const share = clamp((ticks - this.startOf(step.before)) / (step.move === 'jump' ? air : beat), 0, 1);
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  }

  input(): Input {
    const { world, elapsed } = this;
    const { hero } = world.state;
    const { goal, late } = this.attempt;
    const step = this.stepAt(elapsed);
    const into = elapsed - this.startOf(step?.before);
    const input = steer(world, this.positionAt(elapsed + LEAD), LEAD);
    input.jump = step?.move === 'jump' && into >= late && into < late + 2;
    if (!goal || step?.move !== 'wait' || !goal.errand?.tiles.includes(step.tile) || goal.isDone()) return input;
    if (goal.deed === 'touch') return goal.errand.pause ? steer(world, goal.at, LEAD) : input;
    return into === 1 ? { ...input, ...glance(goal.at.x - hero.x, goal.at.y - hero.y), attack: true } : input;
  }
}
