import { type Played, playFloor, playRun, type Trial } from '../bots/playtest.ts';
import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';
import { generate } from '../difficulty/generate.ts';
import type { FloorRequest } from '../floor/floor.ts';
import { writeReplay } from '../sim/replay/format.ts';
import { observeFloor } from './balance/observe.ts';
import { sampleFloor } from './fit/sample.ts';
import { sweepBots, sweepFairness } from './sweep/trials.ts';

export interface PlaytestTask {
  config: Config;
  request: FloorRequest;
  trial: Trial;
  /** Floors to play in a row, as one run. */
  run: number | undefined;
  director: boolean;
}

function playtest({ config, request, trial, run, director }: PlaytestTask) {
  const played: Iterable<Played> =
    run === undefined
      ? [playFloor(generate(config, request), config, trial)]
      : playRun(config, request, trial, run, director);
  return Array.from(played, ({ summary, replay }) => ({ summary, replay: replay && writeReplay(replay) }));
}

/** The work that `--jobs` shares out. Each is a pure function, so the count of jobs cannot change a result. */
const TASKS = { observeFloor, playtest, sampleFloor, sweepFairness, sweepBots };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
/** An error loses its class between threads, so bad input comes back as a value. */
export type Answer<Name extends TaskName> = { output: TaskOutput<Name> } | { refusal: string };

export default function perform<Name extends TaskName>({
  name,
  input,
}: {
  name: Name;
  input: TaskInput<Name>;
}): Answer<Name> {
  try {
    return { output: (TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name>)(input) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
