import { type Floor, VOID, WALL } from '../floor.ts';
import { regionMap } from '../regions.ts';
import { type LegendEntry, shownEntities } from './glyphs.ts';

const DIGITS = [...'0123456789'];
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];
const PAIRS = [DIGITS, LETTERS].flatMap((seconds) => LETTERS.flatMap((first) => seconds.map((next) => first + next)));
const RULER_STEP = 5;

/** 50 to 99, then A0 to z9, then AA to zz. Only past those 3,274 does a label need a third character. */
export function regionLabel(id: number): string {
  if (id < 100) return String(id).padStart(2, '0');
  const round = Math.floor((id - 100) / PAIRS.length);
  return `${PAIRS[(id - 100) % PAIRS.length]}${round > 0 ? round : ''}`;
}

export function regionPlan(floor: Floor): string[] {
  const regions = regionMap(floor);
  const ids = [...floor.rooms, ...floor.corridors].map(({ id }) => id);
  const cellWidth = regionLabel(Math.max(0, ...ids)).length;
  return floor.tiles.map((row, y) =>
    Array.from(row, (tile, x) => {
      if (tile === VOID) return '-'.repeat(cellWidth);
      return (tile === WALL ? regionLabel(regions[y * floor.width + x] ?? 0) : '01').padStart(cellWidth);
    }).join(''),
  );
}

export function contentPlan(floor: Floor, legend: readonly LegendEntry[]): string[] {
  const glyphs = new Map(legend.map(({ kind, glyph }) => [kind, glyph]));
  const shown = shownEntities(floor.entities, floor.width);
  return floor.tiles.map((row, y) =>
    Array.from(row, (tile, x) => glyphs.get(shown.get(y * floor.width + x)?.kind ?? '') ?? tile + tile).join(''),
  );
}

/** Numbers the columns. One above and one below also fence in the content plan, whose outer rows may be blank. */
export function ruler(width: number): string {
  const marks = Array.from({ length: Math.ceil(width / RULER_STEP) }, (_, mark) => `'${mark * RULER_STEP}`);
  return marks
    .map((mark) => mark.padEnd(2 * RULER_STEP))
    .join('')
    .trimEnd();
}
