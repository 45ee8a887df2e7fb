import type { Persona, Skill } from '../../bots/profiles.ts';
import type { Config } from '../../config/types.ts';
import type { FloorOptions, FloorRequest } from '../../floor/floor.ts';
import { runTasks } from '../pool.ts';
import { ProgressBar } from '../progress-bar.ts';
import type { Observation, ObserveTask } from './observe.ts';

/** A config, and where it came from. */
export interface Rules {
  name: string;
  /** Undefined for a preset. */
  file: string | undefined;
  config: Config;
}

export interface Plan {
  /** The floors take the seeds SEED-0, SEED-1 and so on, at every depth. */
  seed: string;
  count: number;
  depths: number[];
  options: FloorOptions;
  /** A bot plays the first so many seeds at each depth. */
  played: number;
  bot: { persona: Persona; skill: Skill; lives: number };
}

export interface Side extends Rules {
  label: 'A' | 'B';
  /** In the same order on both sides, so that they pair up. */
  floors: Observation[];
}

export interface Study {
  plan: Plan;
  /** One, or two with `--against`. */
  sides: Side[];
}

function* tasks({ seed, count, depths, options, played, bot }: Plan, rules: readonly Rules[]): Generator<ObserveTask> {
  for (const depth of depths) {
    for (let index = 0; index < count; index++) {
      const request: FloorRequest = { ...options, seed: `${seed}-${index}`, depth };
      for (const { config, name } of rules) yield { config, name, request, trial: index < played ? bot : undefined };
    }
  }
}

/** The configs take turns, so that one which gives no floor fails at the start. */
export async function runStudy(plan: Plan, rules: readonly Rules[], jobs: number): Promise<Study> {
  const sides = rules.map((each, index): Side => ({ ...each, label: index === 0 ? 'A' : 'B', floors: [] }));
  const total = plan.count * plan.depths.length * rules.length;
  const bar = new ProgressBar('measuring', total);
  let done = 0;
  try {
    for await (const floor of runTasks('observeFloor', tasks(plan, rules), Math.min(jobs, total))) {
      sides[done++ % sides.length]?.floors.push(floor);
      bar.advance();
    }
  } finally {
    bar.clear();
  }
  return { plan, sides };
}
