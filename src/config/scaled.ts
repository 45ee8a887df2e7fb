import { clamp } from '../core/maths.ts';

/** A number, or one that is `base` at depth `from` (0 before it) and moves by `perDepth` a floor within its caps. */
export type Scaled = number | { base: number; perDepth?: number; min?: number; max?: number; from?: number };

export function atDepth(value: Scaled, depth: number): number {
  if (typeof value === 'number') return value;
  const { base, perDepth = 0, min = 0, max = Number.POSITIVE_INFINITY, from = 1 } = value;
  return depth < from ? 0 : clamp(base + perDepth * (depth - from), min, max);
}

export function spanAtDepth(span: Scaled | readonly [Scaled, Scaled], depth: number): [number, number] {
  const [low, high] = (Array.isArray(span) ? span : [span, span]) as [Scaled, Scaled];
  const least = atDepth(low, depth);
  return [least, Math.max(least, atDepth(high, depth))];
}

/** A table of weights as choices for `Random.weighted`. */
export function weightsAtDepth<Name extends string>(
  table: Partial<Record<Name, Scaled>>,
  depth: number,
): [Name, number][] {
  return (Object.entries(table) as [Name, Scaled | undefined][]).map(([key, value]) => [
    key,
    atDepth(value ?? 0, depth),
  ]);
}

export interface Bounds {
  min?: number;
  max?: number;
}

export function within(value: number, bounds: Bounds | undefined): boolean {
  return !bounds || (value >= (bounds.min ?? value) && value <= (bounds.max ?? value));
}
