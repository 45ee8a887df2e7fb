import * as z from 'zod';
import { MAX_DEPTH } from '../core/names.ts';
import { nearestWord } from '../core/nearest.ts';

/** The building blocks of the schema. Each says, in a designer's words, what it expected. */

export function shown(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export function suggestion(word: string, known: readonly string[]): string {
  const nearest = nearestWord(word, known);
  return nearest === undefined ? '' : `; did you mean "${nearest}"?`;
}

export function expected(what: string) {
  return { error: (issue: { input?: unknown }) => `expected ${what}, got ${shown(issue.input)}` };
}

export function amount(least: number, most: number) {
  return z
    .number(expected(`a number from ${least} to ${most}`))
    .min(least)
    .max(most);
}

export function whole(least: number, most: number) {
  return z
    .int(expected(`a whole number from ${least} to ${most}`))
    .min(least)
    .max(most);
}

export const flag = z.boolean(expected('true or false'));
export const seconds = (least = 0) => amount(least, 60);

export function oneOf<const Names extends readonly [string, ...string[]]>(names: Names) {
  return z.enum(names, {
    error: ({ input }) =>
      `expected one of ${names.join(', ')}, got ${shown(input)}${typeof input === 'string' ? suggestion(input, names) : ''}`,
  });
}

export const name = z
  .string(expected('a name'))
  .regex(
    /^[A-Za-z][A-Za-z0-9_-]{0,39}$/,
    expected('a name of up to 40 letters, digits, - and _ that begins with a letter'),
  )
  .refine((text) => !(text in Object.prototype), expected('a name that JavaScript does not reserve'));

export function section<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return `expected a map of keys and values, got ${shown(issue.input)}`;
      return `unknown key${suggestion(issue.keys[0] ?? '', Object.keys(shape))}`;
    },
  });
}

const MOST_ENTRIES = 200;

export function named<Value extends z.ZodType>(value: Value) {
  return z
    .record(name, value, expected('a map of names'))
    .refine((map) => Object.keys(map).length <= MOST_ENTRIES, `expected at most ${MOST_ENTRIES} entries`);
}

export function listOf<Item extends z.ZodType>(item: Item, least: number, most = 100) {
  return z
    .array(item, expected(`a list of ${least} to ${most} entries`))
    .min(least)
    .max(most);
}

/** A value for some of a fixed set of names. */
export function some<const Name extends string, Value extends z.ZodType>(names: readonly Name[], value: Value) {
  return section(Object.fromEntries(names.map((key) => [key, value.optional()])) as Record<Name, z.ZodOptional<Value>>);
}

function chanceFrom(written: number | string): number {
  if (typeof written === 'number') return written;
  const [, digits, percent] = /^\s*(-?\d*[.,]?\d+)\s*(%?)\s*$/.exec(written) ?? [];
  // Moving the point in the text keeps 35% the very same number as 0.35.
  return digits === undefined ? Number.NaN : Number(`${digits.replace(',', '.')}${percent ? 'e-2' : ''}`);
}

function share(least: number) {
  const what = 'a chance such as 0.35 or 35%';
  return z.union([z.number(), z.string()], expected(what)).transform((written, context) => {
    const value = chanceFrom(written);
    if (value >= least && value <= 1) return value;
    const bare = value > 1 && value <= 100 && !String(written).includes('%');
    const hint = bare ? `; for ${value} in a hundred, write ${value}%` : '';
    context.issues.push({
      code: 'custom',
      input: written,
      message: `expected ${what}, from ${least * 100}% to 100%, got ${shown(written)}${hint}`,
    });
    return z.NEVER;
  });
}

export const chance = share(0);

function inOrder({ min, max }: { min?: number | undefined; max?: number | undefined }): boolean {
  return min === undefined || max === undefined || min <= max;
}

const outOfOrder = {
  error: ({ input }: { input?: unknown }) => {
    const { min, max } = input as { min: number; max: number };
    return `min (${min}) is above max (${max})`;
  },
};

function scaling<Value extends z.ZodType<number>>(value: Value, step: z.ZodType<number>, what: string) {
  const rising = section({
    base: value,
    perDepth: step.optional(),
    min: value.optional(),
    max: value.optional(),
    from: whole(1, MAX_DEPTH).optional(),
  }).refine((scaled) => inOrder(scaled as { min?: number; max?: number }), outOfOrder);
  return z.union([value, rising], expected(`${what}, or { base, perDepth, max }`));
}

export const scaledChance = scaling(chance, share(-1), 'a chance such as 0.35 or 35%');
export const scaledAmount = (most: number) => scaling(amount(0, most), amount(-most, most), 'a number');
export const weight = scaledAmount(1_000_000);

/** Odds against each other, written as numbers or as percentages. */
export const odds = z.union(
  [amount(0, 1_000_000), z.string().pipe(chance as z.ZodType<number, string>)],
  expected('a weight'),
);

export function between(bound: z.ZodType<number>) {
  return section({ min: bound.optional(), max: bound.optional() }).refine(inOrder, outOfOrder);
}

/** One value, or [least, most]. */
export function span<Value extends z.ZodType>(value: Value) {
  const pair = z
    .tuple([value, value], expected('[least, most]'))
    .refine(([least, most]) => typeof least !== 'number' || typeof most !== 'number' || least <= most, {
      error: ({ input }) => `the least (${(input as number[])[0]}) is above the most (${(input as number[])[1]})`,
    });
  return z.union([value, pair], expected('a number or [least, most]'));
}
