import type { RuleConfig } from '../../config/types.ts';
import { centreOf, length, type Point } from '../../core/geometry.ts';
import type { Random } from '../../core/random.ts';
import type { Entity } from '../../floor/entities.ts';
import type { Area } from '../area.ts';
import type { Draft } from '../draft.ts';

/** One roll's worth of placing. */
export interface Order {
  draft: Draft;
  area: Area;
  pattern: RuleConfig['pattern'];
  random: Random;
  /** What a rule with `each` is rolling for. */
  anchor: Entity | undefined;
  /** What this roll has placed so far. */
  placed: Entity[];
  put(entity: Entity): void;
}

/** A free tile from `tiles` that suits, chosen as the order's pattern says. */
export function findSpot(order: Order, tiles: readonly number[], suits: (at: Point) => boolean): Point | undefined {
  const { draft, area, pattern, random, anchor, placed } = order;
  const { map } = draft;
  const fits = (tile: number) => draft.isFree(area, tile) && suits(map.point(tile));
  const middle = area.room && centreOf(area.room);
  const focus =
    pattern === 'guard' ? anchor : pattern === 'centre' ? middle : pattern === 'scatter' ? undefined : placed[0];
  if (!focus) {
    const tile = random.find(tiles, fits);
    return tile === undefined ? undefined : map.point(tile);
  }
  // The blur makes a cluster ragged; a thing in the centre goes exactly there.
  const blur = pattern === 'centre' ? 0 : 0.9;
  let best: Point | undefined;
  let bestCost = Number.POSITIVE_INFINITY;
  for (const tile of tiles) {
    const apart = length((tile % map.width) - focus.x, Math.floor(tile / map.width) - focus.y);
    if (apart >= bestCost || !draft.isFree(area, tile)) continue;
    const cost = apart + blur * random.next();
    if (cost >= bestCost || !suits(map.point(tile))) continue;
    best = map.point(tile);
    bestCost = cost;
  }
  return best;
}
