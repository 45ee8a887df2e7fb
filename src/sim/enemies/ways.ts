import { distance, middleOf, type Point } from '../../core/geometry.ts';
import { Footing } from '../../floor/hazards.ts';
import { Cell } from '../../floor/tile-map.ts';
import { isStanding } from '../colliders.ts';
import type { World } from '../world.ts';
import type { Creature } from './creature.ts';

/** Steps out from a goal within which enemies find their way to it. */
const RANGE = 30;
const FIELDS_KEPT = 12;
/** Ticks after which a field is made again, in case a door has opened or a pot has gone. */
const FIELD_LIFE = 120;

/** Finds enemies their way round walls, pits and furniture. */
export class Ways {
  private readonly fields = new Map<number, { steps: Uint8Array; madeAt: number }>();

  constructor(private readonly world: World) {}

  isPassable(tile: number, flies: boolean): boolean {
    const { map, hazards, fixtureAt } = this.world;
    const cell = map.cells[tile];
    if (cell !== Cell.ground) return flies && cell === Cell.pit;
    const fixture = hazards.cover[tile] || hazards.footing[tile] === Footing.blocked ? fixtureAt.get(tile) : undefined;
    return !fixture || !isStanding(fixture);
  }

  /** Whether it could go straight there without brushing anything. */
  isClear({ x, y, radius, rules }: Creature, to: Point): boolean {
    const { width } = this.world.map;
    const apart = distance({ x, y }, to);
    const [dx, dy] = [(to.x - x) / apart, (to.y - y) / apart];
    const side = Math.min(0.45, radius) * 0.9;
    for (let along = 0.4; along < apart - 0.3; along += 0.5) {
      for (let sign = -1; sign <= 1; sign += 2) {
        const tile =
          Math.floor(y + dy * along + dx * side * sign) * width + Math.floor(x + dx * along - dy * side * sign);
        if (!this.isPassable(tile, rules.flies)) return false;
      }
    }
    return true;
  }

  /** The point to steer at next on the way to a goal; undefined if there is no way. */
  toward(creature: Creature, goal: Point): Point | undefined {
    const { map } = this.world;
    if (this.isClear(creature, goal)) return goal;
    const steps = this.field(map.index(goal), creature.rules.flies);
    let tile = map.index(creature);
    let waypoint: Point | undefined;
    for (let ahead = 0; ahead < 3; ahead++) {
      const here = steps[tile] ?? 0;
      const side = map.sides.find((way) => (steps[tile + way] ?? 0) > here);
      if (side === undefined) break;
      tile += side;
      const next = middleOf(map.point(tile));
      if (waypoint && !this.isClear(creature, next)) break;
      waypoint = next;
    }
    return waypoint;
  }

  /** For each tile, how many steps of the range are left: most at the goal, and 0 out of range. */
  private field(goal: number, flies: boolean): Uint8Array {
    const { map, state } = this.world;
    const key = goal * 2 + +flies;
    const known = this.fields.get(key);
    if (known && state.tick - known.madeAt < FIELD_LIFE) return known.steps;
    const steps = new Uint8Array(map.cells.length);
    steps[goal] = RANGE + 1;
    const queue = [goal];
    for (const tile of queue) {
      const left = (steps[tile] ?? 0) - 1;
      if (left <= 0) break;
      for (let way = 0; way < 4; way++) {
        const next = tile + (map.sides[way] as number);
        if (steps[next] !== 0 || !this.isPassable(next, flies)) continue;
        steps[next] = left;
        queue.push(next);
      }
    }
    if (this.fields.size >= FIELDS_KEPT) this.fields.clear();
    this.fields.set(key, { steps, madeAt: state.tick });
    return steps;
  }
}
