import { kingDistance, type Point } from '../../core/geometry.ts';
import { TERRAIN_CLEARANCE } from '../../floor/fairness.ts';
import { isSolid } from '../../floor/hazards.ts';
import { Cell } from '../../floor/tile-map.ts';
import { makeThing } from '../things.ts';
import { findSpot, type Order } from './order.ts';
import { rowFacing, wallGap } from './walls.ts';

/** The row of wall spikes that an item beside a wall must have room for. */
const WALL_ROW = 3;

function putThing(order: Order, kind: string, at: Point | undefined): boolean {
  const thing = at && makeThing(kind, at, order.draft.setting.config, order.random);
  if (thing) order.put(thing);
  return !!thing;
}

/** Items keep clear of walls and leave room for whatever guards them. Returns whether it fitted. */
export function placeItem(order: Order, kind: string): boolean {
  const { draft, area } = order;
  const { map } = draft;
  const stands = kind === 'chest' || kind === 'shrine';
  const standing = draft.in(area).filter(isSolid);
  const apart = (at: Point) =>
    standing.every((other) => other.kind === 'pillar' || kingDistance(at, other) > (stands ? 3 : 1));
  const guardable = (tile: number) =>
    stands
      ? map.around.every((way) => draft.isFree(area, tile + way))
      : wallGap(map, tile, 2) > 1 || rowFacing(draft, area, tile, WALL_ROW, () => true).length > 0;
  const at = findSpot(order, area.inner, (spot, tile) => apart(spot) && guardable(tile));
  return putThing(order, kind, at ?? (stands ? undefined : findSpot(order, area.inner, apart)));
}

/** Scenery never narrows a way: it keeps off traps' ground, doorways and other things' sides. */
export function placeScenery(order: Order, kind: string, isRisky: (tile: number) => boolean): boolean {
  const { draft, area, pattern } = order;
  const { map, site } = draft;
  const blocks = kind === 'pot' || kind === 'pillar';
  const solids = blocks
    ? draft
        .in(area)
        .filter(isSolid)
        .map((solid) => map.index(solid))
    : [];
  const clearance = blocks ? 1 : TERRAIN_CLEARANCE;
  const clear = ({ x, y }: Point) => {
    for (let dy = -clearance; dy <= clearance; dy++) {
      for (let dx = -clearance; dx <= clearance; dx++) if (isRisky((y + dy) * map.width + x + dx)) return false;
    }
    return true;
  };
  const suits = (at: Point, tile: number) => {
    if (pattern === 'edge' && wallGap(map, tile, 1) > 0) return false;
    if (!blocks) return clear(at);
    if (!clear(at) || map.around.some((way) => site.isDoorway(tile + way))) return false;
    // Open neighbours in one unbroken arc can still reach each other with this tile filled.
    const open = map.around.map((way) => map.cells[tile + way] === Cell.ground && !solids.includes(tile + way));
    return open.filter((isOpen, way) => isOpen && !open.at(way - 1)).length <= 1;
  };
  return putThing(order, kind, findSpot(order, blocks && pattern !== 'edge' ? area.inner : area.ground, suits));
}
