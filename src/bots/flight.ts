import { middleOf } from '../core/geometry.ts';
import { escapeFrom, type Lane, laneOf } from '../floor/boulder-lane.ts';
import type { Input } from '../sim/input.ts';
import type { BoulderState } from '../sim/state.ts';
import type { World } from '../sim/world.ts';
import type { Ground } from './ground.ts';
import { steer } from './steering.ts';

/** Since its trigger; -1 before that and once it has broken. */
function ticksLoose({ mode, modeTicks, entity }: BoulderState): number {
  return mode === 'rumbling' ? modeTicks : mode === 'rolling' ? modeTicks + entity.warn : -1;
}

/** Runs from boulders. Their triggers are unseen, so it starts only once it has heard the rumble. */
export class Flight {
  /** For each boulder, the ticks that the bot will take to answer it. */
  private readonly reactions: number[];
  private readonly lanes = new Map<BoulderState, Lane>();

  constructor(
    private readonly world: World,
    private readonly ground: Ground,
    rollReaction: () => number,
  ) {
    this.reactions = world.state.boulders.map(rollReaction);
  }

  private laneOf(boulder: BoulderState): Lane {
    const lane = this.lanes.get(boulder) ?? laneOf(boulder.entity, this.world.hazards);
    this.lanes.set(boulder, lane);
    return lane;
  }

  /** While a boulder is loose: out of its lane, and then stay there. */
  input(): Input | undefined {
    const { world, ground } = this;
    const { map, state } = world;
    const boulder = state.boulders.find((one, index) => ticksLoose(one) >= (this.reactions[index] ?? 0));
    if (!boulder) return undefined;
    const lane = this.laneOf(boulder);
    const tile = map.index(state.hero);
    const elapsed = ticksLoose(boulder);
    const waiting = state.boulders
      .filter(({ mode }) => mode === 'waiting')
      .flatMap((other) => this.laneOf(other).triggers);
    const isSafe = (next: number) => ground.isSafe(next) && !waiting.includes(next);
    const isOpen = (next: number) => ground.isSafe(next) || ground.isDangerous(next);
    // Failing a way that is sure, any way that a full run might make in time.
    const way =
      escapeFrom(tile, lane, isSafe, map.sides, ground.stride.beat, elapsed) ??
      escapeFrom(tile, lane, isSafe, map.sides, ground.stride.beat * 0.75, elapsed - 30) ??
      escapeFrom(tile, lane, isOpen, map.sides, ground.stride.beat * 0.7, elapsed - 40);
    const points = (way ?? [tile]).slice(0, 4).map((next) => middleOf(map.point(next)));
    const to = points.findLast((point, index) => index <= 1 || ground.isClearLine(state.hero, point));
    return to && steer(world, to, 2);
  }
}
