import { CLOCKWISE, moved } from '../core/geometry.ts';
import { type Entity, isBarrier, isFoe, isWallMounted } from './entities.ts';
import { type Fault, fault } from './fault.ts';
import type { Room } from './floor.ts';
import { Cell, isOpenCell, type TileMap, tileNumbers } from './tile-map.ts';

/** Whether a tile is at the meeting of a room and a corridor, on either side. */
export function doorwayTest(map: TileMap, regions: Uint16Array, rooms: readonly Room[]): (tile: number) => boolean {
  const roomIds = new Set(rooms.map(({ id }) => id));
  return (tile) => {
    const own = regions[tile] ?? 0;
    for (const side of map.sides) {
      const other = regions[tile + side] ?? 0;
      if (other !== own && isOpenCell(map.cells[tile + side]) && roomIds.has(own) !== roomIds.has(other)) return true;
    }
    return false;
  };
}

export function markerFaults(entities: readonly Entity[]): Fault[] {
  const corner = { x: 0, y: 0 };
  const faults: Fault[] = [];
  const starts = entities.filter(({ kind }) => kind === 'start');
  if (starts.length !== 1) {
    faults.push(fault('structure', starts[1] ?? corner, `a floor needs one start, and this has ${starts.length}`));
  }
  if (!entities.some(({ kind }) => kind === 'exit')) faults.push(fault('structure', corner, 'the floor has no exit'));
  return faults;
}

/** Faults so basic that the other checks cannot run. */
export function structureFaults(map: TileMap, entities: readonly Entity[]): Fault[] {
  const { cells, width, height } = map;
  const isVoidIn = (column: number) =>
    cells[column - width] === Cell.void || cells[column] === Cell.void || cells[column + width] === Cell.void;
  const faults = markerFaults(entities);
  for (let y = 0; y < height; y++) {
    for (let x = 0, tile = y * width; x < width; x++, tile++) {
      if (!isOpenCell(cells[tile])) continue;
      const onEdge = x === 0 || y === 0 || x === width - 1 || y === height - 1;
      // An open tile to the west has already answered for all but the column to the east.
      const leaks =
        onEdge || isVoidIn(tile + 1) || (!isOpenCell(cells[tile - 1]) && (isVoidIn(tile) || isVoidIn(tile - 1)));
      if (leaks) return [...faults, fault('structure', { x, y }, 'the floor is open to the void')];
    }
  }
  return faults;
}

function misplacement(entity: Entity, tile: number, map: TileMap, isDoorway: (tile: number) => boolean) {
  const cell = map.cells[tile];
  if (isWallMounted(entity)) {
    const front = moved(entity, entity.facing);
    if (cell !== Cell.wall) return 'is not on a wall';
    return map.isOpen(front.x, front.y) ? undefined : 'faces into rock';
  }
  if (cell !== Cell.ground) return cell === Cell.pit ? 'is over a pit' : 'is in a wall';
  return isDoorway(tile) && !isBarrier(entity) ? 'is in a doorway' : undefined;
}

/** Nothing stands in a wall, over a pit, in a doorway or on another thing, and no door can be walked round. */
export function placementFaults(
  map: TileMap,
  entities: readonly Entity[],
  isDoorway: (tile: number) => boolean,
): Fault[] {
  const faults: Fault[] = [];
  // For each tile, one more than the index of what stands there.
  const standing = tileNumbers(map, entities.length);
  const standingAt = (tile: number) => (standing[tile] ? entities[standing[tile] - 1] : undefined);
  for (let id = 0; id < entities.length; id++) {
    const entity = entities[id] as Entity;
    const tile = map.index(entity);
    const other = standingAt(tile);
    const wrong = other ? `stands on the ${other.kind}` : misplacement(entity, tile, map, isDoorway);
    if (wrong) faults.push(fault('placement', entity, `the ${entity.kind} ${wrong}`, [id]));
    else standing[tile] = id + 1;
  }
  for (let id = 0; id < entities.length; id++) {
    const entity = entities[id] as Entity;
    if (isFoe(entity) && entity.patrol?.some(({ x, y }) => !map.isGround(x, y))) {
      faults.push(fault('placement', entity, `the ${entity.kind} patrols off the floor`, [id]));
    }
    if (!isBarrier(entity)) continue;
    const gap = [-1, 1]
      .map((way) => moved(entity, CLOCKWISE[entity.facing], way))
      .some((next) => !map.isWall(next.x, next.y) && standingAt(map.index(next))?.kind !== entity.kind);
    if (gap) faults.push(fault('placement', entity, `the ${entity.kind} has no wall beside it`, [id]));
  }
  return faults;
}
