import { splitStatements, type TextLine } from '../../core/statements.ts';
import { type Bitmap, createBitmap } from './bitmap.ts';
import { opaqueColour, paletteColour } from './palette.ts';
import { type Layer, outlined, type Texel } from './sprite-layer.ts';
import { type Piece, resolvePlacement } from './sprite-placement.ts';

export interface SpriteAnimation {
  frames: Bitmap[];
  fps: number;
  loop: boolean;
}

const VERSION = '1';
const MAX_SIZE = 512;
const MAX_FPS = 60;

interface Statement {
  line: number;
  keyword: string;
  words: string[];
  /** The indented lines that follow. */
  body: TextLine[];
}

interface Draft {
  size?: { width: number; height: number };
  outline?: string;
  pieces: Map<string, Piece>;
  animations: Map<string, SpriteAnimation>;
  /** The line being read, for errors. */
  line: number;
}

function statementsOf(source: string): Statement[] {
  return splitStatements(source).map(({ line, text, body }) => {
    const [keyword = '', ...words] = text.split(/\s+/);
    return { line, keyword, words, body };
  });
}

/** Matches a statement's words, or says how the statement is written. */
function fields({ words }: Statement, pattern: RegExp, usage: string): (string | undefined)[] {
  const match = pattern.exec(words.join(' '));
  if (!match) throw new Error(`expected "${usage}"`);
  return match.slice(1);
}

function inRange(text: string | undefined, what: string, most: number): number {
  const value = Number(text);
  if (!(value > 0 && value <= most)) throw new Error(`${what} must be above 0 and at most ${most}, not ${text}`);
  return value;
}

function sizeOf(draft: Draft): { width: number; height: number } {
  if (!draft.size) throw new Error('"size WIDTH HEIGHT" must come before poses and animations');
  return draft.size;
}

function requireNew(taken: ReadonlyMap<string, unknown>, name: string): void {
  if (taken.has(name)) throw new Error(`"${name}" is defined twice`);
}

function compose(words: string[], draft: Draft): Layer {
  return words.flatMap((word) => resolvePlacement(word, draft.pieces, sizeOf(draft).width));
}

function paint(layer: Layer, draft: Draft): Bitmap {
  const { width, height } = sizeOf(draft);
  const bitmap = createBitmap(width, height);
  const view = new DataView(bitmap.data.buffer);
  for (const { x, y, key } of draft.outline ? outlined(layer, draft.outline) : layer) {
    if (x < 0 || y < 0 || x >= width || y >= height) continue;
    view.setUint32((y * width + x) * 4, opaqueColour(key));
  }
  return bitmap;
}

function readSize(statement: Statement, draft: Draft): void {
  const [width, height] = fields(statement, /^(\d+) (\d+)$/, 'size WIDTH HEIGHT');
  if (draft.size) throw new Error('the size is given twice');
  draft.size = { width: inRange(width, 'the width', MAX_SIZE), height: inRange(height, 'the height', MAX_SIZE) };
}

function readOutline(statement: Statement, draft: Draft): void {
  const [key = ''] = fields(statement, /^(\S)$/, 'outline KEY');
  paletteColour(key);
  draft.outline = key;
}

function readPart(statement: Statement, draft: Draft): void {
  const pattern = /^([\w-]+)(?: (-?\d+) (-?\d+))?(?: (bare|edged))?$/;
  const [name = '', left = '0', top = '0', style] = fields(statement, pattern, 'part NAME [X Y] [bare|edged]');
  requireNew(draft.pieces, name);
  if (style === 'edged' && !draft.outline) throw new Error('an edged part needs "outline KEY" above it');
  const layer: Texel[] = [];
  for (const [row, { line, text }] of statement.body.entries()) {
    draft.line = line;
    for (const [column, key] of [...text].entries()) {
      if (key === '.') continue;
      paletteColour(key);
      layer.push({ x: Number(left) + column, y: Number(top) + row, key, bare: style === 'bare' });
    }
  }
  if (layer.length === 0) throw new Error(`part "${name}" is empty; indent its rows below it`);
  draft.pieces.set(name, style === 'edged' && draft.outline ? { layer, edge: draft.outline } : { layer });
}

function readPose(statement: Statement, draft: Draft): void {
  const [name = '', placements = ''] = fields(statement, /^([\w-]+) (.+)$/, 'pose NAME PLACEMENT...');
  requireNew(draft.pieces, name);
  draft.pieces.set(name, { layer: compose(placements.split(' '), draft) });
}

function readAnimation(statement: Statement, draft: Draft): void {
  const [name = '', rate, mode] = fields(statement, /^([\w-]+) ([\d.]+) (loop|once)$/, 'animation NAME FPS loop|once');
  requireNew(draft.animations, name);
  const fps = inRange(rate, 'the frame rate', MAX_FPS);
  const frames = statement.body.map(({ line, text }) => {
    draft.line = line;
    return paint(compose(text.split(/\s+/), draft), draft);
  });
  if (frames.length === 0) throw new Error(`animation "${name}" has no frames; indent one line below it for each`);
  draft.animations.set(name, { frames, fps, loop: mode === 'loop' });
}

const READERS = new Map([
  ['size', readSize],
  ['outline', readOutline],
  ['part', readPart],
  ['pose', readPose],
  ['animation', readAnimation],
]);

function readStatements(statements: Statement[], draft: Draft): void {
  for (const [index, statement] of statements.entries()) {
    const { keyword, words, body } = statement;
    draft.line = statement.line;
    const read = READERS.get(keyword);
    if (index === 0) {
      if (keyword !== 'version' || words.join() !== VERSION) throw new Error(`expected "version ${VERSION}" first`);
    } else if (read) read(statement, draft);
    else throw new Error(`unknown statement "${keyword}"; use ${[...READERS.keys()].join(', ')}, or indent the line`);
    if (body[0] && keyword !== 'part' && keyword !== 'animation') {
      draft.line = body[0].line;
      throw new Error('only a part or an animation takes indented lines');
    }
  }
  if (draft.animations.size === 0) throw new Error('a sprite needs at least one animation');
}

/** Reads a `.sprite` file into its animations, by name. Errors begin with `file:line:`. */
export function parseSprite(source: string, file: string): Map<string, SpriteAnimation> {
  const draft: Draft = { pieces: new Map(), animations: new Map(), line: 1 };
  try {
    readStatements(statementsOf(source), draft);
  } catch (cause) {
    throw new Error(`${file}:${draft.line}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
  return draft.animations;
}
