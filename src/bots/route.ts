import { middleOf } from '../core/geometry.ts';
import type { World } from '../sim/world.ts';
import type { Goal, GoalMap } from './goals.ts';
import type { Ground } from './ground.ts';

/** Safe tiles from the hero to a goal. Two in a row that are not neighbours have traps between them. */
export interface Route {
  goal: Goal;
  tiles: number[];
}

/** Tiles that a crossing of traps is reckoned to cost, besides its length. */
const FORD_COST = 3;

/** Finds the nearest thing that is worth the walk, over ground that the hero has seen. */
export class Router {
  private readonly cost: Int32Array;
  private readonly previous: Int32Array;
  private readonly stamps: Int32Array;
  private readonly roomIds: Set<number>;
  private stamp = 0;

  constructor(
    private readonly world: World,
    private readonly ground: Ground,
  ) {
    const tiles = world.map.cells.length;
    this.roomIds = new Set(world.floor.rooms.map(({ id }) => id));
    [this.cost, this.previous, this.stamps] = [new Int32Array(tiles), new Int32Array(tiles), new Int32Array(tiles)];
  }

  /** `unseen` and `room` are the worth of ground not yet seen, and of a room not yet entered. */
  nearest(goals: GoalMap, unseen: number, room: number): Route | undefined {
    const { world, ground, cost, previous, stamps } = this;
    const { map, state } = world;
    let limit = Math.max(unseen, room);
    for (const { worth } of goals.values()) limit = Math.max(limit, worth);
    const queue: number[][] = [];
    const stamp = ++this.stamp;
    const isUnseenDoor = (tile: number) => !state.seen[tile] && ground.isShut(tile);
    const offer = (tile: number, from: number, total: number) => {
      if (
        (stamps[tile] === stamp && (cost[tile] as number) <= total) ||
        (from >= 0 && !ground.isSafe(tile) && !isUnseenDoor(tile))
      )
        return;
      stamps[tile] = stamp;
      cost[tile] = total;
      previous[tile] = from;
      queue[total] ??= [];
      queue[total].push(tile);
    };

    offer(map.index(state.hero), -1, 0);
    for (let total = 0; total < queue.length && total <= limit; total++) {
      for (const tile of queue[total] ?? []) {
        if (cost[tile] !== total) continue;
        const goal = goals.get(tile);
        if (goal && total <= goal.worth) return this.routeTo(tile, goal);
        const look = this.lookAt(tile, total <= unseen, total <= room && room > 0);
        if (look) return this.routeTo(tile, look);
        if (!state.seen[tile]) continue;
        for (const side of map.sides) offer(tile + side, tile, total + 1);
        for (const { to, beats } of ground.fordsFrom(tile) ?? []) offer(to, tile, total + beats + FORD_COST);
      }
    }
    return undefined;
  }

  private lookAt(tile: number, wantsUnseen: boolean, wantsRoom: boolean): Goal | undefined {
    const { state, map, regions } = this.world;
    const id = regions[tile] ?? 0;
    const unseen = wantsUnseen && !state.seen[tile];
    const unvisited = wantsRoom && this.roomIds.has(id) && !state.visited.has(id);
    if (!unseen && !unvisited) return undefined;
    const isDone = () => (unvisited ? state.visited.has(id) : state.seen[tile] === 1);
    return { deed: 'look', at: middleOf(map.point(tile)), worth: 0, isDone };
  }

  private routeTo(last: number, goal: Goal): Route {
    const tiles: number[] = [];
    for (let tile = last; tile >= 0; tile = this.previous[tile] as number) tiles.push(tile);
    return { goal, tiles: tiles.reverse() };
  }
}
