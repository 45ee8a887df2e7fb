import { FIRST_REGION_ID, type Room } from '../../floor/floor.ts';
import { Cell, TileMap } from '../../floor/tile-map.ts';
import type { Layout } from '../plan.ts';
import { carveRoom } from '../shapes.ts';
import { joinNearest } from '../spanning-tree.ts';
import { throwRooms } from './throws.ts';

/** Rooms thrown at random, merged where they overlap, and joined afterwards by straight or drunken corridors. */
export const scatterLayout: Layout = (request) => {
  const map = new TileMap(request);
  const random = request.random.fork('shapes');
  const rooms = throwRooms(request).map(({ parts, ...bounds }, index) => {
    const room: Room = { id: FIRST_REGION_ID + index, ...bounds, role: index === 0 ? 'exit' : 'normal' };
    if (parts.length === 1) carveRoom(map, room, request, random);
    else {
      // Like a cross, a merged room lacks some of its corners.
      room.shape = 'cross';
      for (const { x, y, w, h } of parts) {
        for (let row = y; row < y + h; row++) map.cells.fill(Cell.ground, row * map.width + x, row * map.width + x + w);
      }
    }
    request.observe?.({ type: 'tiles', stage: 'room', map });
    return room;
  });
  return joinNearest({ map, rooms, passages: [] }, request.config.scatter.drunken, request);
};
