import { loadPreset } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import { defaultEntity } from '../content/defaults.ts';
import { FileError } from '../core/errors.ts';
import { isRecord } from '../core/record.ts';
import { checkFileSize, excerpt, tidyText } from '../core/text.ts';
import type { Entity } from '../floor/entities.ts';
import { type Floor, GROUND } from '../floor/floor.ts';
import { LIMITS } from '../floor/forms/bounds.ts';
import { canonicalFloor } from '../floor/forms/canonical.ts';
import type { HeroMark } from '../floor/forms/dump.ts';
import { closeWalls, redraw } from '../floor/forms/edits.ts';
import { usualTile } from '../floor/forms/glyphs.ts';
import { type Dump, readDumps } from '../floor/forms/read-dump.ts';
import { type JsonFloor, readJsonFloors } from '../floor/forms/read-json.ts';
import type { Drawn } from '../floor/forms/read-plan.ts';
import { floorSchema } from '../floor/forms/schema.ts';
import { type Source, validate } from '../floor/forms/validate.ts';
import { regionMap } from '../floor/regions.ts';
import { measureFloor } from './measures.ts';

export interface OpenedFloor {
  floor: Floor;
  /** Where the hero stood, in a dump saved from a running game. */
  hero?: HeroMark;
}

/** Finds default details for new things. */
function defaults<T extends Drawn>(
  things: readonly T[],
  floor: Floor,
  config: Config,
  fail: (thing: T, reason: string) => never,
): Entity[] {
  const excess = things[LIMITS.drawn];
  if (excess) fail(excess, `too many things without details: the limit is ${LIMITS.drawn}`);
  return things.map(
    (thing) =>
      defaultEntity(thing.kind, { x: thing.x, y: thing.y }, floor, config) ??
      fail(thing, `${excerpt(thing.kind)} is not a kind of thing in this config (${config.preset})`),
  );
}

function inRegions(entities: readonly Entity[], floor: Floor): Entity[] {
  const regions = regionMap(floor);
  const rooms = new Set(floor.rooms.map(({ id }) => id));
  return entities.map((entity) => {
    const id = regions[entity.y * floor.width + entity.x];
    if (!id) return entity;
    return { ...entity, room: rooms.has(id) ? id : undefined, corridor: rooms.has(id) ? undefined : id };
  });
}

function failAt({ file, lineOf }: Source, path: readonly (string | number)[], reason: string): never {
  throw new FileError(file, lineOf(path), reason);
}

function finishEdits({ floor: stated, drawn, source }: Dump, config: Config): Floor {
  const fail = ({ y }: Drawn, reason: string) => failAt(source, ['tiles', y], reason);
  // A first look finds which glyphs stand on walls; only then are the walls known that decide their facing.
  const open = { ...stated, tiles: redraw(stated.tiles, drawn, () => GROUND) };
  const tiles = closeWalls(redraw(stated.tiles, defaults(drawn, open, config, fail), usualTile), source);
  const added = inRegions(defaults(drawn, { ...stated, tiles }, config, fail), { ...stated, tiles });
  const entities = [...stated.entities, ...added].sort((a, b) => a.y - b.y || a.x - b.x);
  const origin = { ...stated.origin, edited: true } as const;
  const floor = validate(floorSchema, { ...stated, origin, tiles, entities }, { ...source, lineOf: () => undefined });
  return { ...floor, difficulty: { ...measureFloor(floor, config), target: stated.difficulty.target } };
}

function isBare(entity: unknown): entity is Drawn {
  return (
    isRecord(entity) &&
    !('class' in entity) &&
    typeof entity.kind === 'string' &&
    Number.isInteger(entity.x) &&
    Number.isInteger(entity.y)
  );
}

/** An entity with no `class` takes default details for whatever it leaves out, as a new glyph does. */
function finishJson({ value, source }: JsonFloor, config: Config | undefined): Floor {
  const listed: unknown[] = Array.isArray(value.entities) ? value.entities : [];
  const bare = listed.filter(isBare);
  if (bare.length === 0) return validate(floorSchema, value, source);
  const standIn = (entity: unknown) =>
    isBare(entity) ? { class: 'item', kind: 'coin', x: entity.x, y: entity.y } : entity;
  const floor = validate(floorSchema, { ...value, entities: listed.map(standIn) }, source);
  const fail = (thing: Drawn, reason: string) => failAt(source, ['entities', listed.indexOf(thing)], reason);
  const filled = inRegions(defaults(bare, floor, config ?? loadPreset(floor.origin.preset), fail), floor);
  const entities = listed.map((entity) => (isBare(entity) ? { ...filled.shift(), ...entity } : entity));
  return validate(floorSchema, { ...value, entities }, source);
}

/**
 * Every floor in a text of dumps or of JSON. The config, by default the floor's own preset, is needed only for an
 * edited floor: it gives the details of new things and the scores.
 */
export function* openFloors(text: string, file: string, config?: Config): Generator<OpenedFloor> {
  checkFileSize(text.length, file);
  const tidy = tidyText(text);
  if (tidy.trim() === '') throw new FileError(file, undefined, 'the file is empty');
  if (/^\s*[[{]/.test(tidy)) {
    for (const json of readJsonFloors(tidy, file)) yield { floor: canonicalFloor(finishJson(json, config)) };
    return;
  }
  for (const dump of readDumps(tidy, file)) {
    const floor = dump.edited ? finishEdits(dump, config ?? loadPreset(dump.floor.origin.preset)) : dump.floor;
    yield { floor: canonicalFloor(floor), ...(dump.hero && { hero: dump.hero }) };
  }
}

/** The one floor in a text dump or in JSON. Throws a FileError for anything else. */
export function openFloor(text: string, file: string, config?: Config): OpenedFloor {
  const [first, second] = openFloors(text, file, config);
  if (!first || second)
    throw new FileError(file, undefined, `the file holds ${first ? 'several floors; keep one' : 'no floor'}`);
  return first;
}
