import { InputError } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import type { Entity } from '../entities.ts';
import { LIMITS } from './bounds.ts';
import { atLine, type DumpSections } from './dump-sections.ts';
import { entitySchema } from './entity-schema.ts';
import { type Fields, readFields, readNumber, readPoint, readSides, wordsOf } from './fields.ts';
import { CLASSES, TILE_NAMES, usualTile } from './glyphs.ts';
import { validate } from './validate.ts';

export interface Detail<T> {
  value: T;
  line: number;
}

export interface EntityDetail extends Detail<Entity> {
  /** The tile beneath it. */
  tile: string;
}

export interface Details {
  rooms: Detail<Fields>[];
  corridors: Detail<Fields>[];
  phrases: Detail<Fields>[];
  entities: EntityDetail[];
}

/** A region's label follows from its id. */
function regionFields(words: readonly string[]): Fields {
  const { label: _, ...fields } = readFields(words);
  return fields;
}

function readRoom([id = '', corner = '', size = '', ...rest]: readonly string[]): Fields {
  const [w, h] = readSides(size);
  return { ...regionFields(rest), id: readNumber(id), ...readPoint(corner), w, h };
}

function readEntity([group, kind, at = '', ...rest]: readonly string[], file: string, line: number): EntityDetail {
  const { over, ...own } = readFields(rest);
  const fields = { ...(group === 'trap' && { behaviour: kind }), ...own, class: group, kind, ...readPoint(at) };
  const value = validate(entitySchema, fields, { file, lineOf: () => line });
  const tile = over === undefined ? usualTile(value) : Object.keys(TILE_NAMES).find((key) => TILE_NAMES[key] === over);
  if (tile === undefined) throw new InputError(`over: expected one of ${Object.values(TILE_NAMES).join(', ')}`);
  return { value, line, tile };
}

export function readDetails({ DETAILS, file }: DumpSections): Details {
  const details: Details = { rooms: [], corridors: [], phrases: [], entities: [] };
  for (const detail of DETAILS) {
    atLine(file, detail, (text) => {
      const words = wordsOf(text);
      const [type = '', id = '', ...rest] = words;
      const line = detail.number;
      if (type === 'room') details.rooms.push({ line, value: readRoom(words.slice(1)) });
      else if (type === 'corridor')
        details.corridors.push({ line, value: { ...regionFields(rest), id: readNumber(id) } });
      else if (type === 'phrase')
        details.phrases.push({ line, value: { ...readFields(rest), region: readNumber(id) } });
      else if (!CLASSES.includes(type)) {
        const expected = ['room', 'corridor', 'phrase', ...CLASSES].join(', ');
        throw new InputError(`a line of details starts with one of ${expected}, not ${excerpt(type)}`);
      } else if (details.entities.push(readEntity(words, file, line)) > LIMITS.entities) {
        throw new InputError(`too many entities: the limit is ${LIMITS.entities}`);
      }
    });
  }
  return details;
}
