import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { World } from '../sim/world.ts';
import type { Route } from './route.ts';

const STUCK_TICKS = 90 * TICKS_PER_SECOND;
/** However busy it seems, a bot that takes longer than this for each room is going round in circles. */
const TICKS_PER_ROOM = 150 * TICKS_PER_SECOND;

/** Watches whether a bot is getting anywhere: seeing, taking, opening or hurting something, or nearing a goal. */
export class Progress {
  ticksWithout = 0;
  private ticks = 0;
  private mark = 0;
  /** For each place aimed at since the last gain, the shortest that the way there has been. */
  private readonly nearest = new Map<number, number>();

  constructor(private readonly world: World) {}

  get isStuck(): boolean {
    return this.ticksWithout > STUCK_TICKS || this.ticks > TICKS_PER_ROOM * (this.world.floor.rooms.length + 2);
  }

  note(route: Route | undefined): void {
    const { state, events, map } = this.world;
    const mark = state.seenCount + state.visited.size + state.tally.deaths;
    const gained = events.some(({ type }) => type === 'picked-up' || type === 'enemy-hit' || type.endsWith('-opened'));
    this.ticks++;
    this.ticksWithout++;
    if (gained || mark !== this.mark) {
      this.mark = mark;
      this.ticksWithout = 0;
      this.nearest.clear();
    }
    if (!route) return;
    const place = route.goal.id === undefined ? -map.index(route.goal.at) : route.goal.id;
    if (route.tiles.length >= (this.nearest.get(place) ?? Number.POSITIVE_INFINITY)) return;
    this.nearest.set(place, route.tiles.length);
    this.ticksWithout = 0;
  }
}
