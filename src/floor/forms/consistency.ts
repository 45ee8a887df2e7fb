import type { Point } from '../../core/geometry.ts';
import { sum } from '../../core/maths.ts';
import { isBarrier, isFoe } from '../entities.ts';
import type { Floor } from '../floor.ts';
import { LIMITS } from './bounds.ts';

export interface Flaw {
  path: (string | number)[];
  message: string;
}

function pathLength(path: readonly Point[]): number {
  return sum([...path.entries()], ([index, { x, y }]) => {
    const before = path[index - 1] ?? { x, y };
    return 1 + Math.abs(x - before.x) + Math.abs(y - before.y);
  });
}

function* shapeFlaws({ width, height, tiles, rooms, corridors, entities }: Floor): Generator<Flaw> {
  const outside = ({ x, y }: Point) => x >= width || y >= height;
  const message = `lies outside the ${width}x${height} floor`;
  if (tiles.length !== height) yield { path: ['tiles'], message: `has ${tiles.length} rows; the height is ${height}` };
  for (const [y, row] of tiles.entries()) {
    if (row.length !== width) yield { path: ['tiles', y], message: `has ${row.length} tiles; the width is ${width}` };
  }
  for (const [index, { x, y, w, h }] of rooms.entries()) {
    if (outside({ x: x + w - 1, y: y + h - 1 })) yield { path: ['rooms', index], message };
  }
  for (const [index, { path }] of corridors.entries()) {
    if (path.some(outside)) yield { path: ['corridors', index, 'path'], message };
  }
  for (const [index, entity] of entities.entries()) {
    if (outside(entity)) yield { path: ['entities', index], message };
    if (isFoe(entity) && entity.patrol?.some(outside)) yield { path: ['entities', index, 'patrol'], message };
  }
}

function* referenceFlaws(floor: Floor): Generator<Flaw> {
  const regions = new Map<number, string>();
  for (const type of ['room', 'corridor'] as const) {
    for (const [index, { id }] of floor[`${type}s`].entries()) {
      if (regions.has(id)) yield { path: [`${type}s`, index, 'id'], message: `${id} is used twice` };
      regions.set(id, type);
    }
  }
  function* refer(type: string, id: number | undefined, ...path: Flaw['path']): Generator<Flaw> {
    if (id !== undefined && regions.get(id) !== type) yield { path, message: `there is no ${type} ${id}` };
  }
  for (const [index, { from, to }] of floor.corridors.entries()) {
    yield* refer('room', from, 'corridors', index, 'from');
    yield* refer('room', to, 'corridors', index, 'to');
  }
  for (const [index, { room, corridor }] of floor.entities.entries()) {
    yield* refer('room', room, 'entities', index, 'room');
    yield* refer('corridor', corridor, 'entities', index, 'corridor');
  }
}

function* amountFlaws({ width, height, rooms, corridors, entities }: Floor): Generator<Flaw> {
  const most = LIMITS.cover * width * height;
  if (sum(rooms, ({ w, h }) => w * h) > most) {
    yield { path: ['rooms'], message: `together they cover the floor more than ${LIMITS.cover} times` };
  }
  const patrols = entities.filter(isFoe).map(({ patrol }) => patrol ?? []);
  if (sum([...corridors.map(({ path }) => path), ...patrols], pathLength) > most) {
    yield { path: ['corridors'], message: `with the patrols, they cover the floor more than ${LIMITS.cover} times` };
  }
}

function* crowdFlaws({ width, entities }: Floor): Generator<Flaw> {
  const traps = entities.filter((entity) => entity.class === 'trap');
  const swings = traps.flatMap((trap) => (trap.behaviour === 'blade' ? `${trap.period} ${trap.reach}` : []));
  const counts = [
    ['kinds', new Set(entities.map(({ kind }) => kind)).size],
    ['boulders', traps.filter(({ behaviour }) => behaviour === 'boulder').length],
    ['doors', entities.filter(isBarrier).length],
    ['swings', new Set(swings).size],
  ] as const;
  for (const [what, count] of counts) {
    if (count > LIMITS[what]) yield { path: ['entities'], message: `too many ${what}: the limit is ${LIMITS[what]}` };
  }
  const standing = new Map<number, number>();
  for (const [index, { x, y }] of entities.entries()) {
    const count = (standing.get(y * width + x) ?? 0) + 1;
    standing.set(y * width + x, count);
    if (count > LIMITS.onOneTile) {
      yield { path: ['entities', index], message: `more than ${LIMITS.onOneTile} entities are on tile ${x},${y}` };
    }
  }
}

/** The first way in which the parts of a floor disagree. Whether it is fair is for `checkFloor` to say. */
export function firstFlaw(floor: Floor): Flaw | undefined {
  for (const flaws of [shapeFlaws, referenceFlaws, amountFlaws, crowdFlaws])
    for (const flaw of flaws(floor)) return flaw;
  return undefined;
}
