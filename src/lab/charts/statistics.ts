import { deviation, max, min, quantile, range } from 'd3-array';
import { mean } from '../../core/maths.ts';
import type { Sample } from '../work/sample.ts';

const MOST_BINS = 20;
/** Standard errors either side of a mean that hold it 95 times in 100. */
const CONFIDENCE = 1.96;

export function countsOf(samples: readonly Sample[], kind: string): number[] {
  return samples.map(({ counts }) => (Object.hasOwn(counts, kind) ? (counts[kind] ?? 0) : 0));
}

export interface Bins {
  first: number;
  /** Whole numbers in each bin. */
  width: number;
  /** For each series, the share of its values in each bin. */
  shares: number[][];
}

/** The same bins for every series. */
export function binned(series: readonly (readonly number[])[]): Bins {
  const [least, most] = [min(series.flat()) ?? 0, max(series.flat()) ?? 0];
  const first = most < MOST_BINS ? 0 : least;
  const width = Math.ceil((most - first + 1) / MOST_BINS);
  const shares = series.map((values) => {
    const bins = new Array<number>(Math.floor((most - first) / width) + 1).fill(0);
    for (const bin of values.map((value) => Math.floor((value - first) / width))) bins[bin] = (bins[bin] ?? 0) + 1;
    return bins.map((count) => count / Math.max(1, values.length));
  });
  return { first, width, shares };
}

/** The mean difference between the same seeds under two configs, and its 95% margin. */
export function pairedChange(before: readonly number[], after: readonly number[]): { change: number; margin: number } {
  const differences = after.map((value, index) => value - (before[index] ?? 0));
  const spread = deviation(differences) ?? Number.POSITIVE_INFINITY;
  return { change: mean(differences), margin: (CONFIDENCE * spread) / Math.sqrt(differences.length) };
}

/** A mean, and the stretch that holds eight floors in ten. */
export interface Band {
  x: number;
  middle: number;
  low: number;
  high: number;
}

function bandOf(x: number, values: readonly number[]): Band {
  return { x, middle: mean(values), low: quantile(values, 0.1) ?? 0, high: quantile(values, 0.9) ?? 0 };
}

export function scoreByDepth(samples: readonly Sample[]): Band[] {
  const depths = [...new Set(samples.map(({ depth }) => depth))].sort((a, b) => a - b);
  const scoresAt = (at: number) =>
    samples.filter(({ depth }) => depth === at).map(({ difficulty }) => difficulty.score);
  return depths.map((depth) => bandOf(depth, scoresAt(depth)));
}

/** The number of children by which nineteen searches in twenty have made their last improvement. */
export function searchLength(samples: readonly Sample[]): number {
  return Math.max(10, Math.ceil(quantile(samples, 0.95, ({ progress }) => progress.at(-1)?.evaluation) ?? 0));
}

/** How far the best floor is from its target, as the search goes on. */
export function convergence(samples: readonly Sample[], length: number): Band[] {
  const searches = samples.map(({ progress }) => progress).filter((progress) => progress.length > 0);
  const missesAt = (at: number) =>
    searches.map((progress) => (progress.findLast(({ evaluation }) => evaluation <= at) ?? progress[0])?.miss ?? 0);
  const points = searches.length === 0 ? [] : range(0, length + 1, Math.ceil(length / 40));
  return points.map((at) => bandOf(at, missesAt(at)));
}
