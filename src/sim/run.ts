import * as z from 'zod';
import type { Config } from '../config/types.ts';
import { roundTo, TICKS_PER_SECOND } from '../core/maths.ts';
import { MAX_DEPTH, TIERS } from '../core/names.ts';
import { normaliseSeed } from '../core/seed.ts';
import { changeSchema, direct, directorSchema, newDirector } from '../difficulty/director.ts';
import type { FloorRequest } from '../floor/floor.ts';
import { difficultySchema } from '../floor/forms/schema.ts';
import { firstCarry } from './perks.ts';
import type { Simulation } from './simulation.ts';
import type { Carry, Tally } from './state.ts';

const count = z.int().min(0);
const word = z.string().max(2000);
const depth = z.int().min(1).max(MAX_DEPTH);

export const carrySchema: z.ZodType<Carry> = z.strictObject({
  hearts: count.max(1000),
  maxHearts: count.min(1).max(1000),
  lives: count,
  score: count,
  coins: count,
  gold: count,
  knives: count,
  relics: z.array(word).max(1000),
});

const tallySchema: z.ZodType<Tally> = z.strictObject({
  damage: count,
  deaths: count,
  kills: count,
  jumps: count,
  treasure: count,
  timeBonus: count,
  damageBy: z.record(word, count),
  deathsBy: z.record(word, count),
});

const floorLogSchema = z.strictObject({
  depth,
  tier: z.enum(TIERS),
  difficulty: difficultySchema,
  ticks: count,
  outcome: z.enum(['exit', 'died', 'stuck']),
  /** The share of rooms entered. */
  explored: z.number().min(0).max(1),
  tally: tallySchema,
  changes: z.array(changeSchema),
});

export const runSchema = z.strictObject({
  seed: word.min(1),
  depth,
  tier: z.enum(TIERS),
  /** Only a `random` run has a director: with a typed or a daily seed, everyone must get the same floors. */
  mode: z.enum(['random', 'seeded', 'daily']),
  carry: carrySchema,
  ticks: count,
  director: directorSchema.optional(),
  /** The relic bought at the shrine on the way to this depth. */
  bought: word.optional(),
  log: z.array(floorLogSchema),
});

export type FloorLog = z.infer<typeof floorLogSchema>;
/** A descent, as it stands at the start of a floor. Plain JSON. */
export type Run = z.infer<typeof runSchema>;

export function newRun(
  config: Config,
  start: { seed: string; depth?: number; mode: Run['mode']; director: boolean },
): Run {
  const { seed, depth = 1, mode } = start;
  const run: Run = {
    seed: normaliseSeed(seed),
    depth,
    tier: 'medium',
    mode,
    carry: firstCarry(config),
    ticks: 0,
    log: [],
  };
  return setDirector(run, start.director && !!config.director?.enabled);
}

export function setDirector({ director, ...run }: Run, on: boolean): Run {
  return on && run.mode === 'random' ? { ...run, director: director ?? newDirector() } : run;
}

export function floorRequest({ seed, depth, tier, director }: Run): FloorRequest {
  return { seed, depth, tier, tuning: director?.tuning };
}

/** The run after a floor: logged, and if the stairs were taken, one deeper. */
export function finishFloor(run: Run, { state, floor, config }: Pick<Simulation, 'state' | 'floor' | 'config'>): Run {
  const { outcome, tick: ticks } = state;
  const [tally, carry] = structuredClone([state.tally, state.carry] as const);
  const explored = roundTo(state.visited.size / Math.max(1, floor.rooms.length), 0.01);
  const descends = outcome?.type === 'exit';
  const report = { ...tally, depth: run.depth, seconds: ticks / TICKS_PER_SECOND, explored, lives: carry.lives };
  const directed = descends && run.director ? direct(run.director, report, config) : undefined;
  const entry: FloorLog = {
    depth: run.depth,
    tier: run.tier,
    difficulty: floor.difficulty,
    ticks,
    outcome: descends ? 'exit' : outcome ? 'died' : 'stuck',
    explored,
    tally,
    changes: directed?.changes ?? [],
  };
  const { bought: _, ...rest } = run;
  const logged = { ...rest, carry, ticks: run.ticks + ticks, log: [...run.log, entry] };
  if (!descends) return logged;
  const deeper = { ...logged, depth: Math.min(MAX_DEPTH, run.depth + 1), tier: outcome.tier ?? 'medium' };
  return directed ? { ...deeper, director: directed.state } : deeper;
}
