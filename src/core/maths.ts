export const TICKS_PER_SECOND = 60;

export function toTicks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function roundTo(value: number, step: 0.1 | 0.01 | 0.001): number {
  const scale = Math.round(1 / step);
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Math.round(value * scale) / scale + 0;
}

export function sum<T>(items: readonly T[], worth: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += worth(item);
  return total;
}

export function mean(values: readonly number[]): number {
  return values.length === 0 ? 0 : sum(values, (value) => value) / values.length;
}

/** The first item with the lowest cost. */
export function minBy<T>(items: Iterable<T>, costOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestCost = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < bestCost) {
      best = item;
      bestCost = cost;
    }
  }
  return best;
}

/** The sine of a fraction of a full turn, within 0.002, from arithmetic alone so that every engine agrees. */
export function sinTurns(turns: number): number {
  const wrapped = turns - Math.floor(turns);
  const half = wrapped < 0.5 ? wrapped * 2 : wrapped * 2 - 1;
  const arch = half * (1 - half);
  return ((wrapped < 0.5 ? 16 : -16) * arch) / (5 - 4 * arch);
}

export function cosTurns(turns: number): number {
  return sinTurns(turns + 0.25);
}
