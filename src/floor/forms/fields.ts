import { InputError } from '../../core/errors.ts';
import type { Point } from '../../core/geometry.ts';
import { excerpt, quoteText } from '../../core/text.ts';

/** The `key=value` fields of a dump's lines. A value's type follows from its key. */

export type Fields = Record<string, unknown>;

const TEXT_KEYS = new Set(['rule', 'pattern', 'rhythm', 'sentence', 'fingerprint', 'tuning']);
const PATH_KEYS = new Set(['path', 'patrol']);
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

export function writeText(text: string): string {
  return /^[\p{L}\p{N}_.,=+/-]+$/u.test(text) ? text : quoteText(text);
}

export function readText(word: string): string {
  if (!word.startsWith('"')) return word;
  try {
    return String(JSON.parse(word));
  } catch {
    throw new InputError(`the quotes or backslashes in ${excerpt(word)} are not those of a JSON string`);
  }
}

/** Anything else stays text, for the schema to refuse by name. */
export function readNumber(word: string): number | string {
  return NUMBER.test(word) ? Number(word) : word;
}

export function writePoint({ x, y }: Point): string {
  return `${x},${y}`;
}

export function readPoint(word: string): Point {
  const [, x, y] = /^(\d+),(\d+)$/.exec(word) ?? [];
  if (x === undefined) throw new InputError(`expected a tile as column,row, such as 12,7, but found ${excerpt(word)}`);
  return { x: Number(x), y: Number(y) };
}

export function readSides(word: string): [number, number] {
  const [, across, down] = /^(\d+) ?[x×] ?(\d+)$/i.exec(word) ?? [];
  if (across === undefined) throw new InputError(`expected a size such as 80x60, but found ${excerpt(word)}`);
  return [Number(across), Number(down)];
}

function writeField(key: string, value: unknown): string {
  if (value === true) return key;
  if (Array.isArray(value)) return `${key}=${PATH_KEYS.has(key) ? value.map(writePoint).join('>') : value.join(',')}`;
  return `${key}=${typeof value === 'string' ? writeText(value) : value}`;
}

export function writeFields(fields: object): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => writeField(key, value))
    .join(' ');
}

function readValue(key: string, word: string): unknown {
  if (PATH_KEYS.has(key)) return word === '' ? [] : word.split('>').map(readPoint);
  if (key === 'loot') return word === '' ? [] : word.split(',');
  return TEXT_KEYS.has(key) ? readText(word) : readNumber(word);
}

/** Splits at spaces that are not inside quotes. */
export function wordsOf(line: string): string[] {
  return line.match(/(?:[^\s"]|"(?:[^"\\]|\\.?)*(?:"|$))+/g) ?? [];
}

export function readFields(words: readonly string[]): Fields {
  const fields = new Map<string, unknown>();
  for (const word of words) {
    const [, key, value] = /^([a-zA-Z]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (key === undefined) throw new InputError(`expected key=value, but found ${excerpt(word)}`);
    if (fields.has(key)) throw new InputError(`${key} is given twice`);
    fields.set(key, value === undefined ? true : readValue(key, value));
  }
  return Object.fromEntries(fields);
}
