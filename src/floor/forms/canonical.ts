import type { Point } from '../../core/geometry.ts';
import type { Entity } from '../entities.ts';
import type { Floor, Origin, Tuning } from '../floor.ts';

type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** Ranks every key of a type, so that the compiler objects when the type gains one that has no place in the order. */
type Order<T> = Record<KeyOfAny<T>, 0>;

function ordering<T extends object>(order: Order<T>): (value: T) => T {
  const keys = Object.keys(order) as (keyof T)[];
  return (value) => {
    const result = {} as T;
    for (const key of keys) if (value[key] !== undefined) result[key] = value[key];
    return result;
  };
}

// biome-ignore format: a table
const entityKeys = ordering<Entity>({
  kind: 0, x: 0, y: 0, class: 0, behaviour: 0, mount: 0, facing: 0, reach: 0,
  trigger: 0, triggerAt: 0, period: 0, phase: 0, warn: 0, active: 0, speed: 0,
  tier: 0, lock: 0, full: 0, loot: 0, elite: 0, patrol: 0, rule: 0, room: 0, corridor: 0,
});
// biome-ignore format: a table
const floorKeys = ordering<Floor>({
  format: 0, version: 0, seed: 0, depth: 0, width: 0, height: 0, algorithm: 0, look: 0, origin: 0,
  tiles: 0, rooms: 0, corridors: 0, entities: 0, phrases: 0, difficulty: 0,
});
// biome-ignore format: a table
const originKeys = ordering<Origin>({
  generator: 0, preset: 0, fingerprint: 0, custom: 0, edited: 0,
  layout: 0, size: 0, tier: 0, target: 0, branching: 0, tuning: 0,
});
// biome-ignore format: a table
const tuningKeys = ordering<Tuning>({
  target: 0, size: 0, branching: 0, density: 0, potions: 0, coins: 0, steady: 0, kinds: 0,
});
// biome-ignore format: a table
const roomKeys = ordering<Floor['rooms'][number]>({
  id: 0, x: 0, y: 0, w: 0, h: 0, role: 0, side: 0, shape: 0, special: 0,
});
const corridorKeys = ordering<Floor['corridors'][number]>({ id: 0, from: 0, to: 0, length: 0, path: 0 });
const phraseKeys = ordering<Floor['phrases'][number]>({ region: 0, pattern: 0, rhythm: 0, sentence: 0 });
const difficultyKeys = ordering<Floor['difficulty']>({ classic: 0, score: 0, rigor: 0, branching: 0, target: 0 });

function points(list: readonly Point[]): Point[] {
  return list.map(({ x, y }) => ({ x, y }));
}

/** A copy with its keys in the one order that both forms use, and no key that is undefined. */
export function canonicalEntity<T extends Entity>(entity: T): T {
  const result = entityKeys(entity);
  if ('patrol' in result && result.patrol) result.patrol = points(result.patrol);
  return result as T;
}

export function canonicalOrigin(origin: Origin): Origin {
  const { size, tuning } = origin;
  const kinds = Object.keys(tuning?.kinds ?? {}).length > 0 ? tuning?.kinds : undefined;
  return originKeys({
    ...origin,
    size: size && { width: size.width, height: size.height },
    tuning: tuning && tuningKeys({ ...tuning, kinds }),
  });
}

/** Equal floors give the same bytes of JSON, however they were put together. */
export function canonicalFloor(floor: Floor): Floor {
  return floorKeys({
    ...floor,
    origin: canonicalOrigin(floor.origin),
    rooms: floor.rooms.map(roomKeys),
    corridors: floor.corridors.map((corridor) => corridorKeys({ ...corridor, path: points(corridor.path) })),
    entities: floor.entities.map(canonicalEntity),
    phrases: floor.phrases.map(phraseKeys),
    difficulty: difficultyKeys(floor.difficulty),
  });
}
