import { centreOf, contains, type Rect } from '../../core/geometry.ts';
import type { Random } from '../../core/random.ts';
import type { LayoutRequest } from '../plan.ts';
import { BOSS_ROOM_SIDE, gapsBetween, rectWithin, shrunk } from '../room-space.ts';

/** Throws allowed for each room that the coverage asks for. Most late ones land too near another and are lost. */
const THROWS_PER_ROOM = 12;
/** How much longer than the largest room a merged one may be. */
const MERGED_GROWTH = 1.5;

/** Rectangles that overlap and so make one room. */
export interface Heap extends Rect {
  parts: Rect[];
}

function heapOf(parts: Rect[]): Heap {
  const [x, y] = [Math.min(...parts.map((part) => part.x)), Math.min(...parts.map((part) => part.y))];
  const w = Math.max(...parts.map((part) => part.x + part.w)) - x;
  const h = Math.max(...parts.map((part) => part.y + part.h)) - y;
  return { x, y, w, h, parts };
}

/** As in every room, the middle three rows and columns must be open: corridors end on them. */
function hasOpenMiddle(heap: Heap): boolean {
  const middle = centreOf(heap);
  const isOpen = (x: number, y: number) => heap.parts.some((part) => contains(part, x, y));
  for (let side = -1; side <= 1; side++) {
    for (let x = heap.x; x < heap.x + heap.w; x++) if (!isOpen(x, middle.y + side)) return false;
    for (let y = heap.y; y < heap.y + heap.h; y++) if (!isOpen(middle.x + side, y)) return false;
  }
  return true;
}

/** The exit and one more room go first, at opposite ends of the map, so that even the smallest has two. */
function throwEnds(inside: Rect, { config: { scatter }, grandExit }: LayoutRequest, random: Random): Heap[] {
  const [start, span] = inside.w >= inside.h ? (['x', 'w'] as const) : (['y', 'h'] as const);
  const depth = Math.min((inside[span] - 3) >> 1, Math.max(BOSS_ROOM_SIDE, scatter.largestRoom, inside[span] >> 2));
  const ends = [0, inside[span] - depth].map((offset) => ({
    ...inside,
    [start]: inside[start] + offset,
    [span]: depth,
  }));
  return random.shuffled(ends).map((end, index) => {
    if (grandExit && index === 0) return heapOf([rectWithin(end, BOSS_ROOM_SIDE, BOSS_ROOM_SIDE, random)]);
    return heapOf([rectWithin(end, scatter.smallestRoom, scatter.largestRoom, random)]);
  });
}

/** Throws rooms at the map until enough of it is covered. The first is the exit, and never merges. */
export function throwRooms(request: LayoutRequest): Heap[] {
  const { coverage, smallestRoom, largestRoom, gap } = request.config.scatter;
  const random = request.random.fork('throws');
  const inside = shrunk({ x: 0, y: 0, w: request.width, h: request.height }, 1);
  const heaps = throwEnds(inside, request, random);
  const crowding = (rect: Rect) => heaps.filter((heap) => Math.max(...gapsBetween(heap, rect)) < gap);
  let wanted = coverage * inside.w * inside.h - heaps.reduce((area, { w, h }) => area + w * h, 0);
  const meanSide = (Math.min(smallestRoom, largestRoom) + largestRoom) / 2;
  for (let throws = (THROWS_PER_ROOM * wanted) / meanSide ** 2; throws > 0 && wanted > 0; throws--) {
    const rect = rectWithin(inside, smallestRoom, largestRoom, random);
    const [hit] = crowding(rect);
    const heap = heapOf([...(hit?.parts ?? []), rect]);
    if (!hit) heaps.push(heap);
    else {
      const index = heaps.indexOf(hit);
      const merges =
        Math.max(...gapsBetween(hit, rect)) <= -3 && Math.max(heap.w, heap.h) <= MERGED_GROWTH * largestRoom;
      if (index === 0 || !merges || !hasOpenMiddle(heap) || crowding(heap).length > 1) continue;
      heaps[index] = heap;
      wanted += hit.w * hit.h;
    }
    wanted -= heap.w * heap.h;
  }
  return heaps;
}
