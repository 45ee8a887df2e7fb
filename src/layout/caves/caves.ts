import { centreOf, distance, type Rect } from '../../core/geometry.ts';
import { clamp, minBy } from '../../core/maths.ts';
import type { Shape } from '../../core/names.ts';
import { FIRST_REGION_ID, type Room } from '../../floor/floor.ts';
import { TileMap } from '../../floor/tile-map.ts';
import { leavesOf, partition } from '../bsp/partition.ts';
import type { Layout, LayoutRequest } from '../plan.ts';
import { BOSS_ROOM_SIDE, FIGHTING_SIDE, rectWithin, shrunk } from '../room-space.ts';
import { carveRoom } from '../shapes.ts';
import { joinNearest } from '../spanning-tree.ts';
import { CaveAutomaton } from './automaton.ts';

/** Added to the odds of a built room's shape, since only a plain room can be a trap hall. */
const PLAIN: [Shape, number] = ['plain', 2];

/** A cell less its margin, which gives way before a chamber gets smaller than `wanted`. */
function spaceIn(cell: Rect, margin: number, wanted: number): Rect {
  const along = (span: number) => clamp((span - wanted) >> 1, 1, margin);
  return shrunk(cell, along(cell.w), along(cell.h));
}

/** One chamber in each cell of a partition, so that a cave has as many rooms as a bsp floor of its size. */
function placeChambers(request: LayoutRequest): Room[] {
  const { built, margin, smallestRoom, largestRoom } = request.config.caves;
  const random = request.random.fork('chambers');
  const cells = leavesOf(partition(request)).map(({ cell }) => cell);
  // The cell farthest from any point lies on the rim.
  const somewhere = { x: random.int(0, request.width), y: random.int(0, request.height) };
  const exit = minBy(cells, (cell) => -distance(centreOf(cell), somewhere));
  return cells.map((cell, index) => {
    const id = FIRST_REGION_ID + index;
    const role = cell === exit ? 'exit' : 'normal';
    if (role === 'exit' && request.grandExit) {
      return { id, ...rectWithin(spaceIn(cell, margin, BOSS_ROOM_SIDE), BOSS_ROOM_SIDE, BOSS_ROOM_SIDE, random), role };
    }
    const space = spaceIn(cell, margin, FIGHTING_SIDE);
    const room: Room = { id, ...rectWithin(space, smallestRoom, largestRoom, random), role };
    return random.chance(built) ? room : { ...room, shape: 'cave' };
  });
}

/** Chambers grown by a cellular automaton, and joined by tunnels that wind where there is space. */
export const cavesLayout: Layout = (request) => {
  const { fill, passes, drunken } = request.config.caves;
  const rooms = placeChambers(request);
  const map = new TileMap(request);
  const random = request.random.fork('automaton');
  const cave = new CaveAutomaton(
    map,
    rooms.filter(({ shape }) => shape),
  );
  cave.scatterRock(fill, random);
  request.observe?.({ type: 'tiles', stage: 'fill', map });
  for (let pass = 0; pass < passes; pass++) {
    cave.pass();
    request.observe?.({ type: 'tiles', stage: 'automaton', map });
  }
  cave.fillCracks();
  const shapes = [...request.shapes.filter(([shape]) => shape !== 'cave'), PLAIN];
  for (const room of rooms) if (!room.shape) carveRoom(map, room, { ...request, shapes }, random);
  request.observe?.({ type: 'tiles', stage: 'room', map });
  return joinNearest({ map, rooms, passages: [] }, drunken, request);
};
