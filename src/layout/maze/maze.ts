import { weightsAtDepth } from '../../config/scaled.ts';
import { centreOf, contains, type Point, type Rect, tilesAlong } from '../../core/geometry.ts';
import { clamp, minBy } from '../../core/maths.ts';
import type { Random } from '../../core/random.ts';
import { FIRST_REGION_ID, type Room } from '../../floor/floor.ts';
import { TileMap } from '../../floor/tile-map.ts';
import { Digger } from '../digger.ts';
import type { Layout, LayoutRequest } from '../plan.ts';
import { BOSS_ROOM_SIDE, FIGHTING_SIDE } from '../room-space.ts';
import { carveRoom } from '../shapes.ts';
import { carveMaze, type MazeTree } from './carvers.ts';

/** The tiles of a cell that are not room: a wall on either side, and one more so that corridors have a middle. */
const CELL_MARGINS = 3;
const SMALLEST_CELL = FIGHTING_SIDE + CELL_MARGINS;

type Track = [from: number, span: number];

/** Cuts one side of the map into columns or rows. The one at the exit's end is widened for a boss. */
function tracks(side: number, { config, grandExit }: LayoutRequest, exitAtEnd: boolean): Track[] {
  const wanted = clamp(BOSS_ROOM_SIDE + CELL_MARGINS, SMALLEST_CELL, side - SMALLEST_CELL);
  const grand = grandExit && config.maze.cell < wanted ? wanted : 0;
  const count = Math.max(grand ? 1 : 2, Math.floor((side - grand) / config.maze.cell));
  const cuts = Array.from({ length: count + 1 }, (_, index) => grand + Math.floor(((side - grand) * index) / count));
  const edges = grand ? [0, ...cuts] : cuts;
  const placed = exitAtEnd ? edges.map((edge) => side - edge).reverse() : edges;
  return placed.slice(1).map((edge, index) => [placed[index] ?? 0, edge - (placed[index] ?? 0)]);
}

/** A room over the cell's middle, where its corridors meet, with wall on both sides of each doorway. */
function roomIn(cell: Rect, grand: boolean, random: Random): Rect {
  const along = (from: number, span: number): Track => {
    const most = Math.min(span - CELL_MARGINS, BOSS_ROOM_SIDE);
    const side = grand ? most : random.int(FIGHTING_SIDE, most);
    const middle = from + (span >> 1);
    return [random.int(Math.max(from + 1, middle + 3 - side), Math.min(from + span - 2 - side, middle - 2)), side];
  };
  const [[x, w], [y, h]] = [along(cell.x, cell.w), along(cell.y, cell.h)];
  return { x, y, w, h };
}

/** Dead ends and junctions are always rooms, so every corridor runs from one room to another. */
function placeRooms(cells: Rect[], tree: MazeTree, exit: number, request: LayoutRequest): Map<number, Room> {
  const random = request.random.fork('rooms');
  const depths = new Map([[exit, 0]]);
  const branches = new Map<number, number>();
  for (const [cell, parent] of tree) {
    depths.set(cell, (depths.get(parent) ?? 0) + 1);
    branches.set(parent, (branches.get(parent) ?? 0) + 1);
  }
  const entrance = minBy(depths, ([, depth]) => -depth)?.[0];
  const rooms = new Map<number, Room>();
  for (const [index, cell] of cells.entries()) {
    const role = index === exit ? 'exit' : index === entrance ? 'entrance' : 'normal';
    if (role === 'normal' && branches.get(index) === 1 && !random.chance(request.config.maze.rooms)) continue;
    const bounds = roomIn(cell, role === 'exit' && request.grandExit, random);
    rooms.set(index, { id: FIRST_REGION_ID + rooms.size, ...bounds, role });
  }
  return rooms;
}

/** A perfect maze on a grid of cells, with the exit in a corner and the entrance as far from it as the maze goes. */
export const mazeLayout: Layout = (request) => {
  const random = request.random.fork('maze');
  const [east, south] = [random.chance(0.5), random.chance(0.5)];
  const [columns, rows] = [tracks(request.width, request, east), tracks(request.height, request, south)];
  const cells = rows.flatMap(([y, h]) => columns.map(([x, w]) => ({ x, y, w, h })));
  const exit = (south ? cells.length - columns.length : 0) + (east ? columns.length - 1 : 0);
  const style = random.weighted(weightsAtDepth(request.config.maze.styles, 1)) ?? 'mixed';
  const tree = carveMaze({ columns: columns.length, rows: rows.length }, exit, style, random);
  const rooms = placeRooms(cells, tree, exit, request);

  const map = new TileMap(request);
  const shapes = request.random.fork('shapes');
  for (const room of rooms.values()) {
    carveRoom(map, room, request, shapes);
    request.observe?.({ type: 'tiles', stage: 'room', map });
  }
  const digger = new Digger({ map, rooms: [...rooms.values()], passages: [] }, random, request.observe);
  const middles = cells.map(centreOf);
  for (const [cell, parent] of tree) {
    const to = rooms.get(cell);
    if (!to) continue;
    const way = [parent, cell];
    for (let at = parent; !rooms.has(at); way.unshift(at)) at = tree.get(at) ?? exit;
    const from = rooms.get(way[0] ?? exit) ?? to;
    const outside = ({ x, y }: Point) => !contains(from, x, y) && !contains(to, x, y);
    const line = tilesAlong(way.flatMap((at) => middles[at] ?? [])).filter(outside);
    digger.dig({ from: from.id, to: to.id, line }, 'corridor');
  }
  return digger.plan;
};
