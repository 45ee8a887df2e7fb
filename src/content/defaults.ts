import { enemyKind, trapKind } from '../config/kinds.ts';
import type { Config } from '../config/types.ts';
import { contains, distance, FACINGS, type Facing, moved, OPPOSITE, type Point } from '../core/geometry.ts';
import { minBy } from '../core/maths.ts';
import { Random } from '../core/random.ts';
import { type Entity, isBarrier } from '../floor/entities.ts';
import { type Floor, GROUND, PIT, tileAt } from '../floor/floor.ts';
import { makeThing, makeTrap, rollCycle } from './things.ts';

function openRun(floor: Floor, from: Point, facing: Facing): number {
  let run = 0;
  for (let at = moved(from, facing); [GROUND, PIT].includes(tileAt(floor, at.x, at.y)); at = moved(at, facing)) run++;
  return run;
}

/** Hand-drawn doors and keys match the nearest that the floor already has, or else each other. */
function lockNear(floor: Floor, at: Point, kinds: string[]): number {
  const locked = floor.entities.filter((entity) => kinds.includes(entity.kind) && 'lock' in entity);
  const nearest = minBy(locked, (entity) => distance(entity, at));
  return nearest && (isBarrier(nearest) || nearest.class === 'item') ? (nearest.lock ?? 1) : 1;
}

function details(kind: string, at: Point, floor: Floor, config: Config): Entity | undefined {
  const random = new Random(`${floor.seed} ${kind} ${at.x} ${at.y}`);
  const run = (facing: Facing) => openRun(floor, at, facing);
  const span = (facing: Facing) => run(facing) + run(OPPOSITE[facing]);
  if (kind === 'start' || kind === 'exit') return { class: 'marker', kind, ...at };
  if (kind === 'key') return { class: 'item', kind, ...at, lock: lockNear(floor, at, ['door']) };
  if (kind === 'door' || kind === 'cracked-wall' || kind === 'gate') {
    const facing = minBy(FACINGS, (way) => -span(way)) ?? 'north';
    const arena = minBy(floor.rooms, (room) => distance({ x: room.x + room.w / 2, y: room.y + room.h / 2 }, at));
    const lock = kind === 'gate' ? (arena?.id ?? 0) : lockNear(floor, at, kind === 'door' ? ['door', 'key'] : [kind]);
    return { class: 'fixture', kind, ...at, facing, lock };
  }
  if (enemyKind(config, kind)) return { class: config.bosses?.order.includes(kind) ? 'boss' : 'enemy', kind, ...at };
  const trap = trapKind(config, kind);
  if (!trap) return makeThing(kind, at, config, random);
  const facing = minBy(FACINGS, (way) => (trap.behaviour === 'blade' ? span(way) : -run(way))) ?? 'north';
  const made = makeTrap(kind, trap, at, facing, { ...rollCycle(trap, random, trap.triggered < 1), phase: 0 });
  return made.behaviour === 'boulder' ? { ...made, triggerAt: Math.max(1, Math.min(run(facing) - 1, 9)) } : made;
}

/** A kind drawn by hand on a tile, with default details; undefined if the config has no such kind. */
export function defaultEntity(kind: string, { x, y }: Point, floor: Floor, config: Config): Entity | undefined {
  const entity = details(kind, { x, y }, floor, config);
  const room = floor.rooms.find((bounds) =>
    contains({ x: bounds.x - 1, y: bounds.y - 1, w: bounds.w + 2, h: bounds.h + 2 }, x, y),
  );
  const corridor = minBy(floor.corridors, ({ path }) => Math.min(...path.map((corner) => distance(corner, { x, y }))));
  if (!entity || (!room && !corridor)) return entity;
  return room ? { ...entity, room: room.id } : { ...entity, corridor: corridor?.id };
}
