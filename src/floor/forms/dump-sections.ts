import { FileError, InputError } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import { FLOOR_FORMAT } from '../floor.ts';
import { refuseNewer } from './validate.ts';

export interface Line {
  number: number;
  text: string;
}

const HEADINGS = ['REGION PLAN', 'CONTENT PLAN', 'LEGEND', 'DETAILS'] as const;
type Section = 'header' | (typeof HEADINGS)[number];

/** The lines of one dump, sorted under their headings. Only the content plan keeps its blank lines. */
export interface DumpSections extends Record<Section, Line[]> {
  file: string;
  version: number;
  first: Line;
  /** The number of the line that heads the content plan. */
  planLine: number;
  comments: Line[];
  checksum: string;
}

/** Well above the longest line that a floor within the limits can need. */
const MAX_LINE_LENGTH = 100_000;
const FIRST_LINE = new RegExp(`^${FLOOR_FORMAT} version (\\d+)$`);

/** Runs a reader of one line, and gives any complaint that line's place. */
export function atLine<T>(file: string, line: Line, read: (text: string) => T): T {
  try {
    return read(line.text.trimStart());
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FileError) throw error;
    throw new FileError(file, line.number, error.message);
  }
}

function begin(first: Line, file: string, comments: Line[]): DumpSections {
  const digits = FIRST_LINE.exec(first.text.trimStart())?.[1];
  if (digits === undefined) {
    const reason = `expected a dump's first line, "${FLOOR_FORMAT} version 1", but found ${excerpt(first.text)}; copy the whole dump`;
    throw new FileError(file, first.number, reason);
  }
  const version = Number(digits);
  refuseNewer(version, { file, lineOf: () => first.number });
  const sections = { header: [], 'REGION PLAN': [], 'CONTENT PLAN': [], LEGEND: [], DETAILS: [] };
  return { file, version, first, planLine: first.number, comments, checksum: '', ...sections };
}

function* linesOf(text: string, file: string): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > MAX_LINE_LENGTH) {
      throw new FileError(file, number, `the line is over the limit of ${MAX_LINE_LENGTH} characters`);
    }
    // Web pages and mail turn runs of spaces into no-break spaces. A dump's own are always escaped.
    yield { number, text: text.slice(start, end).replaceAll('\u00a0', ' ').trimEnd() };
    start = end + 1;
  }
}

/** Each dump in a text. */
export function* splitDumps(text: string, file: string): Generator<DumpSections> {
  let dump: DumpSections | undefined;
  let section: Section = 'header';
  // Comments above a dump's first line are its own too.
  let comments: Line[] = [];
  let last = 1;
  for (const line of linesOf(text, file)) {
    const bare = line.text.trimStart();
    if (bare !== '') last = line.number;
    const heading = HEADINGS.find((name) => name === bare);
    if (bare.startsWith(';')) comments.push(line);
    else if (!dump) {
      if (bare !== '') [dump, section] = [begin(line, file, comments), 'header'];
    } else if (FIRST_LINE.test(bare)) break;
    else if (/^END( \w*)?$/.test(bare)) {
      yield { ...dump, checksum: bare.slice('END '.length) };
      [dump, comments] = [undefined, []];
    } else if (heading) {
      section = heading;
      if (heading === 'CONTENT PLAN') dump.planLine = line.number;
    } else if (bare !== '' || section === 'CONTENT PLAN') dump[section].push(line);
  }
  if (dump) {
    const reason = `the dump stops here, in its ${section.toLowerCase()}, with no END line; copy the whole dump`;
    throw new FileError(file, last, reason);
  }
}
