import { enemyKind } from '../../config/kinds.ts';
import { facingOf, kingDistance, type Point } from '../../core/geometry.ts';
import type { Foe } from '../../floor/entities.ts';
import { isSolid } from '../../floor/hazards.ts';
import { Cell } from '../../floor/tile-map.ts';
import { findSpot, type Order } from './order.ts';

const PATROLS_TRIED = 4;

function isWalkable({ draft, area }: Order, corners: Point[]): boolean {
  const { map, site } = draft;
  const isSolidAt = (tile: number) => draft.in(area).some((other) => isSolid(other) && map.index(other) === tile);
  let from = corners[corners.length - 1] as Point;
  for (const to of corners) {
    const step = map.step(facingOf(to.x - from.x, to.y - from.y));
    for (let tile = from.y * map.width + from.x; tile !== to.y * map.width + to.x; tile += step) {
      if (map.cells[tile] !== Cell.ground || site.regions[tile] !== area.id || site.calm[tile]) return false;
      if (draft.isTaken(tile) && isSolidAt(tile)) return false;
    }
    from = to;
  }
  return true;
}

function rectangle(left: number, top: number, right: number, bottom: number): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** Round what it guards; otherwise a line or a rectangle from where it stands. */
function patrolFrom(order: Order, { x, y }: Point): Point[] | undefined {
  const { anchor, pattern, random } = order;
  if (pattern === 'guard' && anchor) {
    const rounds = [2, 1].map((out) => rectangle(anchor.x - out, anchor.y - out, anchor.x + out, anchor.y + out));
    const round = rounds.find((corners) => isWalkable(order, corners));
    if (round) return round;
  }
  for (let tries = 0; tries < PATROLS_TRIED; tries++) {
    const leg = () => random.int(2, 4) * (random.chance(0.5) ? 1 : -1);
    const to = { x: x + leg(), y: y + leg() };
    const corners = random.chance(0.4)
      ? rectangle(x, y, to.x, to.y)
      : [{ x, y }, random.chance(0.5) ? { x: to.x, y } : { x, y: to.y }];
    if (isWalkable(order, corners)) return corners;
  }
  return undefined;
}

/** Returns whether it fitted. The entrance and corridors never hold an enemy. */
export function placeEnemy(order: Order, kind: string, elite: number): boolean {
  const { draft, area } = order;
  const { config } = draft.setting;
  if (!area.room || area.room.role === 'entrance' || draft.holds(area, 'enemy') >= config.limits.enemiesPerRoom)
    return false;
  const chests = draft.in(area).filter((entity) => entity.kind === 'chest');
  const offGuards = (at: Point) => chests.every((chest) => kingDistance(at, chest) > 1);
  // Nobody should be met in the very doorway, if the room has space.
  const roomy = (at: Point) => offGuards(at) && area.isClearOfDoorways(at, 3);
  const at = findSpot(order, area.inner, roomy) ?? findSpot(order, area.ground, offGuards);
  if (!at) return false;
  const patrol = enemyKind(config, kind)?.ambush ? undefined : patrolFrom(order, at);
  const enemy: Foe = { kind, x: at.x, y: at.y, class: 'enemy' };
  if (elite > 0) enemy.elite = elite;
  if (patrol) enemy.patrol = patrol;
  order.put(enemy);
  return true;
}
