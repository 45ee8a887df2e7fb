import type { Config } from '../../config/types.ts';
import { roundTo, sum } from '../../core/maths.ts';
import type { Sample } from './sample.ts';

/** The scale of `score`: this many points are one heart lost by the average member of the panel. */
export const POINTS_PER_HEART = 25;
/** Nothing that can hurt is free, or evolution could add it without end. */
const LEAST_WEIGHT = 0.05;
/** A kind seen fewer times than this keeps its weight. */
const LEAST_SEEN = 5;

/** The kinds that one brings into play by splitting or summoning. */
function broodOf(config: Config, kind: string): string[] {
  const enemy = config.enemies[kind];
  const attacks = enemy ? [enemy, ...enemy.phases].flatMap((phase) => phase.attacks) : [];
  return [...new Set([enemy?.splits?.into, ...attacks.map(({ summons }) => summons)])].flatMap((child) => child ?? []);
}

/** Damage by a kind that the floor did not place is laid at the door of those that bring it, by their numbers. */
function damageOwedTo(kind: string, { amounts, damageBy }: Sample, config: Config): number {
  const fromBrood = sum(broodOf(config, kind), (child) => {
    const parents = sum(Object.entries(amounts), ([other, amount]) =>
      broodOf(config, other).includes(child) ? amount : 0,
    );
    return amounts[child] || parents === 0 ? 0 : ((damageBy[child] ?? 0) * (amounts[kind] ?? 0)) / parents;
  });
  return (amounts[kind] ? (damageBy[kind] ?? 0) : 0) + fromBrood;
}

/**
 * Every lost heart names its cause, so each weight is fitted by itself: the damage that a kind did, over how much
 * of it there was. For counts of hits, that ratio is the most likely rate.
 */
export function fitWeights(samples: readonly Sample[], config: Config): Map<string, number> {
  const weights = new Map<string, number>();
  for (const kind of [...Object.keys(config.traps), ...Object.keys(config.enemies), 'pit']) {
    const amount = sum(samples, ({ amounts }) => amounts[kind] ?? 0);
    const damage = sum(samples, (sample) => damageOwedTo(kind, sample, config));
    if (amount < LEAST_SEEN) continue;
    const weight = Math.max(LEAST_WEIGHT, (POINTS_PER_HEART * damage) / amount);
    weights.set(kind, roundTo(weight, weight < 3 ? 0.01 : 0.1));
  }
  return weights;
}
