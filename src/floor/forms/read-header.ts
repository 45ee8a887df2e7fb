import { FileError, InputError } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import { FLOOR_FORMAT } from '../floor.ts';
import type { HeroMark } from './dump.ts';
import { atLine, type DumpSections } from './dump-sections.ts';
import { type Fields, readFields, readNumber, readSides, readText, wordsOf } from './fields.ts';
import { readTuning } from './tuning.ts';

const REQUIRED = ['generator', 'seed', 'depth', 'algorithm', 'look', 'size', 'scores', 'config'];

/** These follow from the rest, and are there for people. */
const DERIVED = ['smallest room', 'command', 'note'];

function readSize(text: string): Fields {
  const [width, height] = readSides(text);
  return { width, height };
}

function readOptions(text: string): Fields {
  const options = readFields(wordsOf(text));
  if ('size' in options) options.size = readSize(String(options.size));
  if ('tuning' in options) options.tuning = readTuning(String(options.tuning));
  return options;
}

/** What a header line says of the floor, and of its origin. */
function readEntry(key: string, text: string): { floor?: Fields; origin?: Fields } {
  if (key === 'seed') return { floor: { seed: readText(text) } };
  if (key === 'depth' || key === 'algorithm' || key === 'look') return { floor: { [key]: readNumber(text) } };
  if (key === 'size') return { floor: readSize(text) };
  if (key === 'scores') return { floor: { difficulty: readFields(wordsOf(text)) } };
  if (key === 'generator') return { origin: { generator: readNumber(text) } };
  if (key === 'config' || key === 'options') return { origin: readOptions(text) };
  throw new InputError(`the header has no ${excerpt(key)}; it has ${[...REQUIRED, 'options', ...DERIVED].join(', ')}`);
}

/** The header's part of the floor, unchecked, and the line that each key (`origin.KEY` in the origin) came from. */
export function readHeader(dump: DumpSections): { fields: Fields; lines: Map<string, number> } {
  const origin: Fields = {};
  const fields: Fields = { format: FLOOR_FORMAT, version: dump.version, origin };
  const lines = new Map<string, number>();
  const seen = new Set<string>();
  for (const line of dump.header) {
    atLine(dump.file, line, (text) => {
      const [, key, value = ''] = /^([a-z ]+):\s*(.*)$/s.exec(text) ?? [];
      if (key === undefined) throw new InputError(`expected "key: value" or a heading, but found ${excerpt(text)}`);
      if (DERIVED.includes(key)) return;
      if (seen.has(key)) throw new InputError(`${key} is given twice`);
      seen.add(key);
      const entry = readEntry(key, value);
      Object.assign(fields, entry.floor);
      Object.assign(origin, entry.origin);
      for (const name of Object.keys(entry.floor ?? {})) lines.set(name, line.number);
      for (const name of Object.keys(entry.origin ?? {})) lines.set(`origin.${name}`, line.number);
    });
  }
  const missing = REQUIRED.find((key) => !seen.has(key));
  if (missing) throw new FileError(dump.file, dump.first.number, `the header has no "${missing}:" line`);
  return { fields, lines };
}

/** A comment can say anything, so one that does not read as a position is only a comment. */
export function readHero({ comments }: DumpSections): HeroMark | undefined {
  const text = comments.map((line) => line.text.trimStart()).join('\n');
  const [, x, y] = /^; hero: *(\d{1,3}(?:\.\d+)?), *(\d{1,3}(?:\.\d+)?)$/m.exec(text) ?? [];
  const tick = /^; tick: *(\d{1,9})$/m.exec(text)?.[1] ?? 0;
  return x === undefined ? undefined : { x: Number(x), y: Number(y), tick: Number(tick) };
}
