import { weightsAtDepth } from '../../config/scaled.ts';
import { centreOf, distance, length, type Rect } from '../../core/geometry.ts';
import { clamp, minBy } from '../../core/maths.ts';
import type { Random } from '../../core/random.ts';
import { FIRST_REGION_ID, type Room } from '../../floor/floor.ts';
import { TileMap } from '../../floor/tile-map.ts';
import { Digger } from '../digger.ts';
import type { Layout, LayoutRequest } from '../plan.ts';
import { BOSS_ROOM_SIDE, FIGHTING_SIDE, gapsBetween } from '../room-space.ts';
import { carveRoom } from '../shapes.ts';
import { leavesOf, type Partition, partition } from './partition.ts';

function roomIn(cell: Rect, { config: { bsp } }: LayoutRequest, random: Random, grand = false): Rect {
  const along = (from: number, span: number): [number, number] => {
    // Margins give way before a room gets too small to fight in.
    const margin = clamp((span - FIGHTING_SIDE) >> 1, 1, grand ? Math.min(2, bsp.margin) : bsp.margin);
    const space = span - 2 * margin;
    const most = Math.min(space, grand ? BOSS_ROOM_SIDE : bsp.largestRoom);
    const side = grand ? most : random.int(Math.min(most, bsp.smallestRoom), most);
    return [from + margin + random.int(0, space - side), side];
  };
  const [x, w] = along(cell.x, cell.w);
  const [y, h] = along(cell.y, cell.h);
  return { x, y, w, h };
}

function gapBetween(a: Rect, b: Rect): number {
  const [across, down] = gapsBetween(a, b);
  // Rooms that face each other squarely get a straight corridor, so they count as nearer.
  const bend = Math.min(across, down) <= -5 ? 0 : 12;
  return length(Math.max(0, across), Math.max(0, down)) + bend;
}

function nearestPair(left: Room[], right: Room[]): [Room, Room] | undefined {
  let best: [Room, Room] | undefined;
  let bestGap = Number.POSITIVE_INFINITY;
  for (const a of left) {
    for (const b of right) {
      const gap = gapBetween(a, b);
      if (gap < bestGap) [best, bestGap] = [[a, b], gap];
    }
  }
  return best;
}

/** Joins sibling rooms from the leaves up. Each node then stands for one of its children's rooms. */
function joinRooms(root: Partition, roomOf: Map<Partition, Room>, digger: Digger, request: LayoutRequest): void {
  const random = request.random.fork('joins');
  const way = random.weighted(weightsAtDepth(request.config.bsp.joins, 1)) ?? 'nearest';
  const middle = centreOf(root.cell);
  const roomsUnder = (node: Partition) => leavesOf(node).flatMap((leaf) => roomOf.get(leaf) ?? []);
  const join = (node: Partition): Room | undefined => {
    if (!node.parts) return roomOf.get(node);
    const [a, b] = node.parts.map(join);
    if (!a || !b) return a ?? b;
    const pair = way === 'nearest' ? nearestPair(roomsUnder(node.parts[0]), roomsUnder(node.parts[1])) : undefined;
    digger.connect(...(pair ?? [a, b]));
    return way === 'random' ? random.pick([a, b]) : minBy([a, b], (room) => distance(centreOf(room), middle));
  };
  join(root);
}

export const bspLayout: Layout = (request) => {
  const root = partition(request);
  const random = request.random.fork('rooms');
  const roomOf = new Map<Partition, Room>();
  for (const side of [0, 1] as const) {
    for (const leaf of root.parts ? leavesOf(root.parts[side]) : []) {
      const { x, y, w, h } = roomIn(leaf.cell, request, random);
      roomOf.set(leaf, { id: FIRST_REGION_ID + roomOf.size, x, y, w, h, role: 'normal', side });
    }
  }
  const rooms = [...roomOf.values()];
  const entrance = random.pick(rooms);
  const farSide = [...roomOf].filter(([, room]) => room.side !== entrance?.side);
  const farthest = entrance && minBy(farSide, ([, room]) => -distance(middleOfRoom(room), middleOfRoom(entrance)));
  if (!entrance || !farthest) throw new Error('the map was not cut in two');
  const [exitLeaf, exit] = farthest;
  entrance.role = 'entrance';
  exit.role = 'exit';
  if (request.grandExit) Object.assign(exit, roomIn(exitLeaf.cell, request, random, true));

  const map = new TileMap(request);
  const shapes = request.random.fork('shapes');
  for (const room of rooms) {
    carveRoom(map, room, request, shapes);
    request.observe?.({ type: 'tiles', stage: 'room', map });
  }
  const digger = new Digger({ map, rooms, passages: [] }, request.random.fork('corridors'), request.observe);
  joinRooms(root, roomOf, digger, request);
  return digger.plan;
};

/** In half tiles, which keeps it whole. */
function middleOfRoom({ x, y, w, h }: Rect) {
  return { x: 2 * x + w, y: 2 * y + h };
}
