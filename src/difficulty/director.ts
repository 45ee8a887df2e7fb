import * as z from 'zod';
import { enemyKind } from '../config/kinds.ts';
import { atDepth, spanAtDepth } from '../config/scaled.ts';
import type { Config, DirectorConfig } from '../config/types.ts';
import { clamp, mean, roundTo } from '../core/maths.ts';
import type { Tuning } from '../floor/floor.ts';
import { tuningSchema } from '../floor/forms/schema.ts';

/** What the director keeps of a floor. */
export interface Report {
  depth: number;
  seconds: number;
  damage: number;
  deathsBy: Record<string, number>;
  jumps: number;
  /** The share of rooms entered. */
  explored: number;
  lives: number;
}

// biome-ignore format: a table
const CHANGE_TYPES = [
  'harder', 'easier', 'larger', 'smaller', 'more-loops', 'fewer-loops',
  'calmer-traps', 'more-potions', 'more-coins', 'fewer-of',
] as const;

export const changeSchema = z.strictObject({
  type: z.enum(CHANGE_TYPES),
  /** A fraction: 0.08 is 8%. */
  amount: z.number(),
  kind: z.string().max(200).optional(),
});
export type DirectorChange = z.infer<typeof changeSchema>;

export const directorSchema = z.strictObject({
  /** How the next floor is bent. */
  tuning: tuningSchema,
  /** The running mean of damage, as a multiple of the aim. */
  strain: z.number().min(0),
  /** How much the player explored and jumped on each of the last few floors. */
  zest: z.array(z.number()).max(100),
});
export type DirectorState = z.infer<typeof directorSchema>;

const FLOORS_REMEMBERED = 5;
/** Jumps a minute that count as much as seeing every room. */
const LIVELY_JUMPS = 20;
/** One terrible floor counts as no worse than this many times the aim, so that it cannot cause a plunge. */
const WORST_STRAIN = 3;

export function newDirector(): DirectorState {
  return { tuning: {}, strain: 1, zest: [] };
}

/** Moves a factor by at most a step, rounding toward where it was so that rounding never oversteps. */
function stepped(factor: number, wanted: number, most: number, range: DirectorConfig['targetRange']): number {
  const exact = clamp(factor * (1 + clamp(wanted, -most, most)), ...spanAtDepth(range, 1));
  return roundTo(factor + Math.trunc((exact - factor) * 1000) / 1000, 0.001);
}

/** A remedy lasts while its cause does, and then fades by half each floor. */
function remedy(factor: number | undefined, needed: boolean, change: number): number | undefined {
  const next = roundTo(needed ? clamp((factor ?? 1) * (1 + change), 0.25, 3) : (1 + (factor ?? 1)) / 2, 0.01);
  return Math.abs(next - 1) < 0.05 ? undefined : next;
}

function explain(before: Tuning, after: Tuning): DirectorChange[] {
  const moved = (key: 'target' | 'size' | 'density' | 'potions' | 'coins') =>
    roundTo((after[key] ?? 1) / (before[key] ?? 1) - 1, 0.01);
  const loops = roundTo((after.branching ?? 0) - (before.branching ?? 0), 0.01);
  const changes: DirectorChange[] = [
    { type: 'harder', amount: moved('target') },
    { type: 'easier', amount: -moved('target') },
    { type: 'larger', amount: moved('size') },
    { type: 'smaller', amount: -moved('size') },
    { type: 'more-loops', amount: loops },
    { type: 'fewer-loops', amount: -loops },
    { type: 'calmer-traps', amount: -moved('density') },
    { type: 'more-potions', amount: moved('potions') },
    { type: 'more-coins', amount: moved('coins') },
    ...Object.entries(after.kinds ?? {}).map(
      ([kind, factor]): DirectorChange => ({
        type: 'fewer-of',
        kind,
        amount: roundTo(1 - factor / (before.kinds?.[kind] ?? 1), 0.01),
      }),
    ),
  ];
  return changes.filter(({ amount }) => amount > 0);
}

/** Works out how the next floor should differ, from how this one went. */
export function direct(
  state: DirectorState,
  report: Report,
  config: Config,
): { state: DirectorState; changes: DirectorChange[] } {
  const rules = config.director;
  if (!rules?.enabled) return { state, changes: [] };
  const before = state.tuning;
  const latest = Math.min(WORST_STRAIN, report.damage / Math.max(0.1, atDepth(rules.aimDamage, report.depth)));
  const strain = roundTo(state.strain + rules.smoothing * (latest - state.strain), 0.001);
  const lateness = report.seconds / Math.max(1, atDepth(rules.aimSeconds, report.depth)) - 1;
  const zest = roundTo(report.explored + report.jumps / Math.max(1, report.seconds / 60) / LIVELY_JUMPS, 0.01);
  const loops = state.zest.length === 0 ? 0 : zest > mean(state.zest) ? rules.branchingStep : -rules.branchingStep;

  const killers = Object.keys(report.deathsBy);
  const enemies = killers.filter((kind) => enemyKind(config, kind));
  const thinned = enemies.filter((kind) => !config.bosses?.order.includes(kind));
  const diedToTrap = enemies.length < killers.length;
  const kinds = [...new Set([...Object.keys(before.kinds ?? {}), ...thinned])].sort().flatMap((kind) => {
    const factor = remedy(before.kinds?.[kind], thinned.includes(kind), -2 * rules.relief);
    return factor === undefined ? [] : [[kind, factor] as const];
  });
  const tuning: Tuning = {
    target: stepped(before.target ?? 1, (1 - strain) * 2 * rules.maxStep, rules.maxStep, rules.targetRange),
    // Time goes with area, so the side moves by a part of the error.
    size: stepped(
      before.size ?? 1,
      Math.abs(lateness) > rules.timeBand ? -lateness / 4 : 0,
      rules.maxStep / 3,
      rules.sizeRange,
    ),
    branching: roundTo(clamp((before.branching ?? 0) + loops, -0.3, 0.3), 0.01),
    density: remedy(before.density, diedToTrap, -rules.relief),
    potions: remedy(before.potions, enemies.length > 0, 2 * rules.relief),
    coins: remedy(before.coins, report.lives <= rules.fewLives, rules.relief),
    steady: diedToTrap || undefined,
    kinds: kinds.length > 0 ? Object.fromEntries(kinds) : undefined,
  };
  const plain: Tuning = JSON.parse(JSON.stringify(tuning));
  return {
    state: { tuning: plain, strain, zest: [...state.zest, zest].slice(-FLOORS_REMEMBERED) },
    changes: explain(before, plain),
  };
}
