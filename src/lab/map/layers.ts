import { enemyKind } from '../../config/kinds.ts';
import type { Config } from '../../config/types.ts';
import { scoreOf } from '../../content/weights.ts';
import { centreOf, middleOf, type Point } from '../../core/geometry.ts';
import { laneOf } from '../../floor/boulder-lane.ts';
import { type Entity, isFoe } from '../../floor/entities.ts';
import type { Floor } from '../../floor/floor.ts';
import { Footing, Hazards } from '../../floor/hazards.ts';
import { RoomGraph } from '../../floor/room-graph.ts';
import type { TileMap } from '../../floor/tile-map.ts';
import type { BotRun } from '../work/bot-run.ts';
import type { Cut } from '../work/trace.ts';
import { colour, type Pen, tileRect } from './pen.ts';

/** Pixels a tile, below which labels would hide the map. */
export const LABEL_SCALE = 3.5;
const CUT_COLOURS = ['gold3', 'red4', 'violet3', 'blue3', 'teal2'];
/** In the order of the personas. */
export const BOT_COLOURS = ['blue4', 'red3', 'gold3', 'violet3'];

/** The middle of a room or a corridor. */
export function placeOfRegion({ rooms, corridors }: Floor, id: number): Point | undefined {
  const room = rooms.find((each) => each.id === id);
  const path = corridors.find((each) => each.id === id)?.path ?? [];
  const [from, to] = [path[(path.length >> 1) - 1], path[path.length >> 1]];
  if (room) return middleOf(centreOf(room));
  return to && middleOf({ x: ((from ?? to).x + to.x) / 2, y: ((from ?? to).y + to.y) / 2 });
}

/** Earlier cuts are thicker, and each level of the tree has its colour. */
export function drawTree(pen: Pen, cuts: readonly Cut[]): void {
  const levels = new Map<string, number>();
  const lines = cuts.map(({ cell, parts }) => {
    const level = levels.get(`${cell.x} ${cell.y} ${cell.w} ${cell.h}`) ?? 0;
    for (const { x, y, w, h } of parts) levels.set(`${x} ${y} ${w} ${h}`, level + 1);
    const [, { x, y, w, h }] = parts;
    return { level, ends: [{ x, y }, x === cell.x ? { x: x + w, y } : { x, y: y + h }] };
  });
  for (const { level, ends } of lines.toReversed()) {
    pen.line(ends, colour(CUT_COLOURS[level % CUT_COLOURS.length] ?? 'ink7'), Math.max(1, 4 - level));
  }
}

/** The shortest route is gold, corridors between rooms on loops are blue, and the rest are white. */
export function drawRoomGraph(pen: Pen, { rooms, corridors }: Floor): void {
  const graph = new RoomGraph(rooms, corridors);
  const withRole = (role: string) => rooms.find((room) => room.role === role)?.id ?? 0;
  const route = new Set(graph.route(withRole('entrance'), withRole('exit')));
  const looped = graph.roomsOnLoops();
  const places = new Map(rooms.map((room) => [room.id, middleOf(centreOf(room))]));
  for (const corridor of corridors) {
    const ends = [corridor.from, corridor.to];
    const paint = route.has(corridor) ? 'gold3' : ends.every((id) => looped.has(id)) ? 'blue3' : 'ink7';
    pen.line(
      ends.flatMap((id) => places.get(id) ?? []),
      colour(paint),
      route.has(corridor) ? 4 : 2,
    );
  }
  for (const room of rooms) {
    const place = middleOf(centreOf(room));
    const role = room.special ?? (room.role === 'normal' ? '' : room.role);
    if (pen.camera.scale < LABEL_SCALE) pen.dot(place, role ? 4 : 2, colour(role ? 'gold3' : 'ink7'));
    else pen.label(place, `${room.id} ${role}`.trim(), colour(role ? 'gold3' : 'ink7'));
  }
}

/** Tiles that traps reach, the ground that enemies watch and patrol, and what each room adds to the score. */
export function drawDanger(pen: Pen, floor: Floor, map: TileMap, entities: readonly Entity[], config: Config): void {
  const hazards = new Hazards(map, entities);
  const scores = new Map<number | undefined, number>();
  for (const entity of entities) {
    scores.set(entity.room, (scores.get(entity.room) ?? 0) + scoreOf(entity, config));
    if (entity.class === 'trap' && entity.behaviour === 'boulder') {
      const lane = laneOf(entity, hazards);
      for (const tile of lane.arrival.keys()) pen.fill(tileRect(map.point(tile)), colour('gold1', 0.55));
      for (const tile of lane.triggers) pen.outline(tileRect(map.point(tile)), colour('gold3'), 1);
    }
    if (!isFoe(entity)) continue;
    pen.ring(middleOf(entity), enemyKind(config, entity.kind)?.sight ?? 0, colour('red3', 0.09), colour('red4', 0.5));
    const corners = (entity.patrol ?? []).map(middleOf);
    pen.line([...corners, ...corners.slice(0, corners.length > 2 ? 1 : 0)], colour('red4'), 1, [4, 3]);
  }
  for (const [tile, footing] of hazards.footing.entries()) {
    if (footing === Footing.risky) pen.fill(tileRect(map.point(tile)), colour('red3', 0.7));
  }
  for (const { id, x, y, w } of pen.camera.scale < LABEL_SCALE ? [] : floor.rooms) {
    const score = Math.round(scores.get(id) ?? 0);
    if (score > 0) pen.label({ x: x + w / 2, y: y - 0.5 }, `+${score}`, colour('red4'));
  }
}

export function drawRoutes(pen: Pen, runs: readonly BotRun[]): void {
  for (const [index, { route }] of runs.entries()) {
    // A little apart, since bots share their corridors.
    const aside = ((index - 1.5) * 2.5) / pen.camera.scale;
    for (const life of route) {
      pen.line(
        life.map(({ x, y }) => ({ x: x + aside, y: y + aside })),
        colour(BOT_COLOURS[index] ?? 'ink7'),
        1.5,
      );
    }
  }
}

export function drawDeaths(pen: Pen, runs: readonly BotRun[], skull: HTMLCanvasElement): void {
  const side = 18 / pen.camera.scale;
  const mishaps = runs.flatMap((run, index) => run.mishaps.map((mishap) => ({ ...mishap, index })));
  for (const { x, y, fatal, index } of mishaps.sort((a, b) => +a.fatal - +b.fatal)) {
    pen.dot({ x, y }, fatal ? 12 : 4.5, colour(BOT_COLOURS[index] ?? 'ink7'));
    if (fatal) pen.image(skull, { x: x - side / 2, y: y - side / 2, w: side, h: side }, false);
  }
}
