import * as z from 'zod';
import { MAX_SIDE } from '../../core/names.ts';
import { FIRST_REGION_ID } from '../floor.ts';

/** What a floor from a file may hold. Each is well above what the generator makes at the largest size. */
export const LIMITS = {
  rooms: 10_000,
  corridors: 20_000,
  entities: 50_000,
  /** Each of these costs the checks a search of its own. */
  boulders: 1_000,
  doors: 1_000,
  /** Blades that differ in period or reach: each swing is traced tick by tick. */
  swings: 50,
  /** One is fair. A few more are let through, for the checks to point at. */
  onOneTile: 4,
  /** New glyphs in one edit, or entities in JSON that take default details. */
  drawn: 2_000,
  /** Kinds of entity on one floor: each needs a glyph. */
  kinds: 500,
  /** The corners of a corridor or a patrol. */
  corners: 2_000,
  loot: 100,
  /** Tiles that one trap covers. */
  reach: 64,
  /** Any time in a trap's cycle: ten minutes. */
  ticks: 36_000,
  /** The rooms' areas together, and likewise the length of all paths, as a multiple of the floor's area. */
  cover: 4,
} as const;

export function whole(least: number, most: number) {
  return z.int().min(least).max(most);
}

/** Counts before it looks inside, so that an endless list is refused at once. */
export function list<T extends z.ZodType>(item: T, most: number) {
  return z
    .unknown()
    .refine((value) => !Array.isArray(value) || value.length <= most, `too many: the limit is ${most}`)
    .pipe(z.array(item));
}

export const coordinate = whole(0, MAX_SIDE - 1);
export const regionId = whole(FIRST_REGION_ID, FIRST_REGION_ID + LIMITS.rooms + LIMITS.corridors);
export const corners = list(z.strictObject({ x: coordinate, y: coordinate }), LIMITS.corners);
export const label = z.string().max(200);
export const flag = z.literal(true).optional();
export const kindName = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u, 'expected a name of letters, digits and dashes')
  .refine((name) => !(name in Object.prototype), 'that name is reserved');
