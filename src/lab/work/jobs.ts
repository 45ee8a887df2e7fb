import type { Trial } from '../../bots/playtest.ts';
import type { Config } from '../../config/types.ts';
import type { Floor, FloorRequest } from '../../floor/floor.ts';
import { type BotRun, runBot } from './bot-run.ts';
import { type Failure, type Sample, sampleFloor } from './sample.ts';
import { type Trace, traceFloor } from './trace.ts';

export interface Givens {
  trace: { config: Config; request: FloorRequest };
  samples: { config: Config; requests: FloorRequest[] };
  bot: { config: Config; floor: Floor; trial: Trial };
}

export interface Results {
  trace: Trace;
  samples: (Sample | Failure)[];
  bot: BotRun;
}

export type JobName = keyof Givens;

export interface Job<Name extends JobName = JobName> {
  name: Name;
  given: Givens[Name];
}

export type Answer<Name extends JobName = JobName> = { result: Results[Name] } | { error: string };

const JOBS: { [Name in JobName]: (given: Givens[Name]) => Results[Name] } = {
  trace: ({ config, request }) => traceFloor(config, request),
  samples: ({ config, requests }) => requests.map((request) => sampleFloor(config, request)),
  bot: ({ config, floor, trial }) => runBot(floor, config, trial),
};

export function answer<Name extends JobName>({ name, given }: Job<Name>): Answer<Name> {
  try {
    return { result: JOBS[name](given) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}
