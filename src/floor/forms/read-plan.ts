import { FileError, InputError } from '../../core/errors.ts';
import type { Point, Size } from '../../core/geometry.ts';
import { excerpt } from '../../core/text.ts';
import { VOID } from '../floor.ts';
import { atLine, type DumpSections, type Line } from './dump-sections.ts';
import { shownEntities, TILE_NAMES } from './glyphs.ts';
import type { EntityDetail } from './read-details.ts';

/** A glyph that someone has drawn, with no line of details. */
export interface Drawn extends Point {
  kind: string;
}

export interface ContentPlan {
  /** The tile under a newly drawn glyph is left void: it depends on what the glyph turns out to be. */
  tiles: string[][];
  /** The details that the plan still shows. */
  kept: EntityDetail[];
  drawn: Drawn[];
  /** The line that each row is on. */
  lines: number[];
}

const TILES = new Map(Object.keys(TILE_NAMES).map((tile) => [tile + tile, tile]));

function readLegend({ LEGEND, file }: DumpSections): Map<string, string> {
  const kinds = new Map<string, string>();
  for (const line of LEGEND) {
    atLine(file, line, (text) => {
      const [group, ...words] = text.split(/\s+/);
      for (let index = 0; group !== 'tile' && index < words.length; index += 2) {
        const [glyph = '', kind] = words.slice(index, index + 2);
        if (glyph.length !== 2 || kind === undefined) {
          throw new InputError(`expected a glyph of two characters and then its kind, at ${excerpt(glyph)}`);
        }
        if (TILES.has(glyph) || (kinds.get(glyph) ?? kind) !== kind) {
          throw new InputError(`the glyph ${excerpt(glyph)} already stands for something else`);
        }
        kinds.set(glyph, kind);
      }
    });
  }
  return kinds;
}

/** The rows between the rulers, less any indent that the whole dump was given. */
function rowsOf(dump: DumpSections, height: number): Line[] {
  const lines = dump['CONTENT PLAN'];
  const isRuler = ({ text }: Line) => /^\s*'0\b/.test(text);
  const [top, bottom] = [lines.findIndex(isRuler), lines.findLastIndex(isRuler)];
  const fail = (line: number | undefined, reason: string) => new FileError(dump.file, line, reason);
  if (top === bottom) throw fail(dump.planLine, 'expected a CONTENT PLAN between two rulers of column numbers');
  const stray = lines.find(({ text }, index) => text !== '' && (index < top || index > bottom));
  if (stray) throw fail(stray.number, `${excerpt(stray.text)} is outside the content plan's rulers`);
  const rows = lines.slice(top + 1, bottom);
  if (rows.length !== height) {
    throw fail(lines[bottom]?.number, `the content plan has ${rows.length} rows, but the header's size says ${height}`);
  }
  const indent = lines[top]?.text.indexOf("'");
  return rows.map(({ number, text }) => ({ number, text: text.slice(indent) }));
}

/** The plan has the last word on what is where; the details only add to what it shows. */
export function readPlan(dump: DumpSections, { width, height }: Size, details: readonly EntityDetail[]): ContentPlan {
  const rows = rowsOf(dump, height);
  const legend = readLegend(dump);
  const inside = details.filter(({ value }) => value.x < width && value.y < height);
  const cellOf = ({ x, y }: Point) => y * width + x;
  const kinds = new Map<number, string>();
  const tiles = rows.map(({ number, text }, y) => {
    if (text.length > 2 * width) {
      const reason = `this row has ${text.length} characters, but ${width} cells take ${2 * width}; overtype, do not insert`;
      throw new FileError(dump.file, number, reason);
    }
    return Array.from({ length: width }, (_, x) => {
      const glyph = text.slice(2 * x, 2 * x + 2).padEnd(2);
      const kind = legend.get(glyph);
      if (kind !== undefined) kinds.set(cellOf({ x, y }), kind);
      else if (!TILES.has(glyph)) {
        const reason = `${excerpt(glyph)} in column ${2 * x + 1} (tile ${x},${y}) is not in the legend; every cell is two characters`;
        throw new FileError(dump.file, number, reason);
      }
      return TILES.get(glyph) ?? VOID;
    });
  });
  const shown = shownEntities(
    inside.map(({ value }) => value),
    width,
  );
  const kept = inside.filter(({ value }) => {
    const kind = kinds.get(cellOf(value));
    return kind === value.kind || kind === shown.get(cellOf(value))?.kind;
  });
  for (const { value, tile } of kept) {
    tiles[value.y]?.splice(value.x, 1, tile);
    kinds.delete(cellOf(value));
  }
  const drawn = [...kinds].map(([cell, kind]) => ({ kind, x: cell % width, y: Math.floor(cell / width) }));
  return { tiles, kept, drawn, lines: rows.map(({ number }) => number) };
}
