import { deviation, quantile } from 'd3-array';
import jStat from 'jstat';
import { mean } from '../../core/maths.ts';

/** The share of false alarms that is put up with. */
export const ALPHA = 0.05;

/** A mean, and the stretch that holds eight values in ten. */
export function spreadOf(values: readonly number[]) {
  return { mean: mean(values), p10: quantile(values, 0.1) ?? 0, p90: quantile(values, 0.9) ?? 0 };
}

export interface PairedTest {
  change: number;
  /** The 95% interval of the change. A single pair has none. */
  low: number | undefined;
  high: number | undefined;
  /** The number of pairs that differ at all. */
  differing: number;
  p: number;
}

/** Student's t on the differences within pairs. */
export function pairedTest(differences: readonly number[]): PairedTest {
  const change = mean(differences);
  const differing = differences.filter((difference) => difference !== 0).length;
  const freedom = differences.length - 1;
  if (freedom < 1) return { change, low: undefined, high: undefined, differing, p: 1 };
  const error = (deviation(differences) ?? 0) / Math.sqrt(differences.length);
  const margin = error * jStat.studentt.inv(1 - ALPHA / 2, freedom);
  const p = error === 0 ? 0 : 2 * jStat.studentt.cdf(-Math.abs(change) / error, freedom);
  // A few pairs that happen to agree fool the t test. No evidence is stronger than every coin falling the same way.
  const allOneWay = 2 ** (1 - differing);
  return { change, low: change - margin, high: change + margin, differing, p: Math.min(1, Math.max(p, allOneWay)) };
}

/** Holm's method: the p below which a test counts, so that the whole family raises a false alarm one time in twenty. */
export function holmLimit(ps: readonly number[]): number {
  const firstToFail = ps.toSorted((a, b) => a - b).findIndex((p, rank) => p >= ALPHA / (ps.length - rank));
  return firstToFail < 0 ? ALPHA : ALPHA / (ps.length - firstToFail);
}

/** How likely a count is to fall this far from what was expected. One is taken off, to be safe with rare events. */
export function countP(count: number, expected: number, variance: number): number {
  const excess = Math.abs(count - expected) - 1;
  if (excess <= 0) return 1;
  return variance === 0 ? 0 : 2 * jStat.normal.cdf(-excess, 0, Math.sqrt(variance));
}
