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

/** A test of one place, which it gets in both forms. */
type Suits = (at: Point, tile: number) => boolean;

/** A free tile from `tiles` that suits, chosen as the order's pattern says. */
export function findSpot(order: Order, tiles: readonly number[], suits: Suits): Point | undefined {
  const { draft, area, pattern, random, anchor, placed } = order;
  const { map } = draft;
  const middle = area.room && centreOf(area.room);
  const focus =
    pattern === 'guard' ? anchor : pattern === 'centre' ? middle : pattern === 'scatter' ? undefined : placed[0];
  const tile = focus
    ? nearestTo(focus, order, tiles, suits)
    : random.find(tiles, (one) => draft.isFree(area, one) && suits(map.point(one), one));
  return tile === undefined ? undefined : map.point(tile);
}

function nearestTo({ x, y }: Point, order: Order, tiles: readonly number[], suits: Suits): number | undefined {
  const { draft, area, pattern, random } = order;
  // The blur makes a cluster ragged; a thing in the centre goes exactly there.
  const blur = pattern === 'centre' ? 0 : 0.9;
  let best: number | undefined;
  let bestCost = Number.POSITIVE_INFINITY;
  for (const tile of tiles) {
    const at = draft.map.point(tile);
    const apart = length(at.x - x, at.y - y);
    if (apart >= bestCost || !draft.isFree(area, tile)) continue;
    const cost = apart + blur * random.next();
    if (cost >= bestCost || !suits(draft.map.point(tile), tile)) continue;
    best = tile;
    bestCost = cost;
  }
  return best;
}
