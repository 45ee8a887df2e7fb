import * as z from 'zod';
import { LAYOUTS, LOOKS, MAX_DEPTH, MAX_SIDE, PRESETS, ROLES, SHAPES, SPECIALS, TIERS } from '../../core/names.ts';
import { MAX_SEED_LENGTH } from '../../core/seed.ts';
import { FLOOR_FORMAT, FLOOR_VERSION, type Floor, type Tuning } from '../floor.ts';
import { coordinate, corners, flag, kindName, LIMITS, label, list, regionId, whole } from './bounds.ts';
import { firstFlaw } from './consistency.ts';
import { entitySchema } from './entity-schema.ts';

const side = whole(1, MAX_SIDE);
const factor = z.number().min(0).max(100);
const score = z.number().min(-1e12).max(1e12);

export const difficultySchema = z.strictObject({
  classic: score,
  score,
  rigor: score,
  branching: score,
  target: score.optional(),
});

export const tuningSchema: z.ZodType<Tuning> = z.strictObject({
  target: factor.optional(),
  size: factor.optional(),
  branching: z.number().min(-1).max(1).optional(),
  density: factor.optional(),
  potions: factor.optional(),
  coins: factor.optional(),
  steady: flag,
  kinds: z.record(kindName, factor).optional(),
});

const origin = z.strictObject({
  generator: whole(0, 1_000_000),
  preset: z.enum(PRESETS),
  fingerprint: label,
  custom: flag,
  edited: flag,
  layout: z.enum(LAYOUTS).optional(),
  size: z.strictObject({ width: side, height: side }).optional(),
  tier: z.enum(TIERS).optional(),
  target: score.optional(),
  branching: z.number().min(0).max(1).optional(),
  tuning: tuningSchema.optional(),
});

const room = z.strictObject({
  id: regionId,
  x: coordinate,
  y: coordinate,
  w: side,
  h: side,
  role: z.enum(ROLES),
  side: z.literal([0, 1]).optional(),
  shape: z.enum(SHAPES).optional(),
  special: z.enum(SPECIALS).optional(),
});

const corridor = z.strictObject({
  id: regionId,
  from: regionId,
  to: regionId,
  length: whole(0, MAX_SIDE * MAX_SIDE),
  path: corners,
});

const phrase = z.strictObject({ region: regionId, pattern: label, rhythm: label, sentence: z.string().max(10_000) });

/** A floor from a file, a save or a replay, with every number and list bounded and its parts in agreement. */
export const floorSchema: z.ZodType<Floor> = z
  .strictObject({
    format: z.literal(FLOOR_FORMAT),
    version: z.literal(FLOOR_VERSION),
    // A character can take two code units, and lower case can double it again.
    seed: z
      .string()
      .min(1)
      .max(4 * MAX_SEED_LENGTH),
    depth: whole(1, MAX_DEPTH),
    width: side,
    height: side,
    algorithm: z.enum(LAYOUTS),
    look: z.enum(LOOKS),
    origin,
    tiles: list(z.string().regex(/^[ #._]*$/, "expected only ' ', '#', '.' and '_'"), MAX_SIDE),
    rooms: list(room, LIMITS.rooms),
    corridors: list(corridor, LIMITS.corridors),
    entities: list(entitySchema, LIMITS.entities),
    phrases: list(phrase, LIMITS.rooms + LIMITS.corridors),
    difficulty: difficultySchema,
  })
  .superRefine((floor, context) => {
    const flaw = context.issues.length === 0 ? firstFlaw(floor) : undefined;
    if (flaw) context.addIssue({ code: 'custom', ...flaw });
  });
