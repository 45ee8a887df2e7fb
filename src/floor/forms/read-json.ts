import { isNode, LineCounter, parseDocument } from 'yaml';
import { FileError } from '../../core/errors.ts';
import { isRecord } from '../../core/record.ts';
import { lineAt } from '../../core/text.ts';
import { FLOOR_FORMAT } from '../floor.ts';
import { type Path, refuseNewer, type Source } from './validate.ts';

/** Finding a key's line takes a second, slower parse, which a huge file goes without. */
const MAX_SEARCHED_LENGTH = 1_000_000;

/** What a floor from another tool may leave out. */
const OPTIONAL = {
  algorithm: 'bsp',
  look: 'ruins',
  origin: { generator: 0, preset: 'standard', fingerprint: 'none', edited: true },
  phrases: [],
};

export interface JsonFloor {
  /** Not yet checked against the schema. */
  value: Record<string, unknown>;
  source: Source;
}

function lineOfPath(text: string, path: Path): number | undefined {
  if (!text.trim().includes('\n')) return lineAt(text, text.search(/\S/));
  if (text.length > MAX_SEARCHED_LENGTH) return undefined;
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  for (let depth = path.length; depth >= 0; depth--) {
    const node: unknown = document.getIn(path.slice(0, depth), true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
  }
  return undefined;
}

function parse(text: string, file: string, linesBefore: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const end = text.trimEnd().length;
    const position = /position (\d+)/.exec(String(error))?.[1];
    const cutShort = /end of/i.test(String(error)) || Number(position) >= end;
    if (cutShort) throw new FileError(file, linesBefore + lineAt(text, end), 'the JSON stops here, cut short');
    const line = position === undefined && text.includes('\n') ? undefined : lineAt(text, Number(position ?? 0));
    const reason = (error as Error).message.replace(/[\s\p{C}]+/gu, ' ');
    throw new FileError(file, line && linesBefore + line, `this is not valid JSON: ${reason}`);
  }
}

function readOne(text: string, file: string, linesBefore: number): JsonFloor {
  const value = parse(text, file, linesBefore);
  const source: Source = {
    file,
    lineOf: (path) => {
      const line = lineOfPath(text, path);
      return line && linesBefore + line;
    },
  };
  if (!isRecord(value) || value.format !== FLOOR_FORMAT) {
    throw new FileError(file, source.lineOf(['format']), `this is not a floor: expected "format": "${FLOOR_FORMAT}"`);
  }
  refuseNewer(value.version, source);
  const corridors = Array.isArray(value.corridors)
    ? value.corridors.map((corridor) => (isRecord(corridor) ? { path: [], ...corridor } : corridor))
    : value.corridors;
  return { value: { ...OPTIONAL, ...value, corridors }, source };
}

/** One object laid out in any way, or one object a line. */
export function* readJsonFloors(text: string, file: string): Generator<JsonFloor> {
  if (!/^\s*\{[^\n]*\}[ \t]*\n\s*\{/.test(text)) {
    yield readOne(text, file, 0);
    return;
  }
  for (const [index, line] of text.split('\n').entries()) if (line.trim() !== '') yield readOne(line, file, index);
}
