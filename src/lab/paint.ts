import { groupOf, spawnableKinds } from '../config/kinds.ts';
import type { Config } from '../config/types.ts';
import { defaultEntity } from '../content/defaults.ts';
import type { Point } from '../core/geometry.ts';
import { measureFloor } from '../difficulty/measures.ts';
import { type Entity, isWallMounted } from '../floor/entities.ts';
import { type Floor, GROUND, PIT, tileAt, WALL } from '../floor/floor.ts';

import { closeWalls, redraw } from '../floor/forms/edits.ts';

export type Brush = { name: string } & ({ type: 'tile'; tile: string } | { type: 'thing' } | { type: 'eraser' });

const thing = (name: string): Brush => ({ type: 'thing', name });

export function brushesFor(config: Config): Record<string, Brush[]> {
  const kinds = (group: string) => spawnableKinds(config).filter((kind) => groupOf(config, kind) === group);
  return {
    Tiles: [
      { type: 'tile', name: 'floor', tile: GROUND },
      { type: 'tile', name: 'wall', tile: WALL },
      { type: 'tile', name: 'pit', tile: PIT },
      { type: 'eraser', name: 'erase things' },
    ],
    Structure: ['start', 'exit', 'key', 'door', 'cracked-wall', 'gate', ...kinds('scenery')].map(thing),
    Items: kinds('item').map(thing),
    Traps: kinds('trap').map(thing),
    Enemies: kinds('enemy').map(thing),
  };
}

const isAt = (a: Point, b: Point) => a.x === b.x && a.y === b.y;

function withTile(floor: Floor, places: readonly Point[], tile: string): Floor {
  // Open ground needs a wall round it, so it stops one tile short of the edge.
  const fits = ({ x, y }: Point) => tile === WALL || (x > 0 && y > 0 && x < floor.width - 1 && y < floor.height - 1);
  const changed = places.filter((place) => fits(place) && tileAt(floor, place.x, place.y) !== tile);
  if (changed.length === 0) return floor;
  const drawn = redraw(floor.tiles, changed, () => tile);
  const stays = (entity: Entity) =>
    tile === (isWallMounted(entity) ? WALL : GROUND) || !changed.some((place) => isAt(place, entity));
  const tiles = closeWalls(drawn, { file: 'the painted floor', lineOf: () => undefined });
  return { ...floor, tiles, entities: floor.entities.filter(stays) };
}

function withThing(floor: Floor, place: Point, kind: string, config: Config): Floor {
  const made = defaultEntity(kind, place, floor, config);
  if (!made || floor.entities.some((entity) => entity.kind === kind && isAt(entity, place))) return floor;
  const others = floor.entities.filter((entity) => !isAt(entity, place) && (kind !== 'start' || entity.kind !== kind));
  return { ...floor, entities: [...others, made].sort((a, b) => a.y - b.y || a.x - b.x) };
}

function brushed(floor: Floor, places: readonly Point[], brush: Brush, config: Config): Floor {
  if (brush.type === 'tile') return withTile(floor, places, brush.tile);
  if (brush.type === 'thing')
    return places.reduce((sofar, place) => withThing(sofar, place, brush.name, config), floor);
  const entities = floor.entities.filter((entity) => !places.some((place) => isAt(place, entity)));
  return entities.length === floor.entities.length ? floor : { ...floor, entities };
}

/** The floor after a brush has passed over some tiles; the very same floor if that changed nothing. */
export function paint(floor: Floor, places: readonly Point[], brush: Brush, config: Config): Floor {
  const inside = places.filter(({ x, y }) => x >= 0 && y >= 0 && x < floor.width && y < floor.height);
  const painted = brushed(floor, inside, brush, config);
  if (painted === floor) return floor;
  const origin = { ...floor.origin, edited: true } as const;
  return { ...painted, origin, difficulty: { ...measureFloor(painted, config), target: floor.difficulty.target } };
}
