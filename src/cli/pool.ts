import { availableParallelism } from 'node:os';
import { Option } from 'commander';
import { Tinypool } from 'tinypool';
import { InputError } from '../core/errors.ts';
import { wholeNumber } from './values.ts';
import perform, { type Answer, type TaskInput, type TaskName, type TaskOutput } from './worker.ts';

const MOST_JOBS = 256;
/** Tasks handed out ahead of the one being waited for, for each thread. */
const BACKLOG = 16;
/** Built beside this file. In a variable, so that the bundler does not take it for an asset. */
const WORKER_FILE = './worker.js';

export function jobsOption(): Option {
  return new Option('--jobs <number>', 'threads to work on; the results do not depend on it')
    .argParser(wholeNumber(1, MOST_JOBS))
    .default(availableParallelism(), 'one for each core');
}

function opened<Name extends TaskName>(answer: Answer<Name>): TaskOutput<Name> {
  if ('refusal' in answer) throw new InputError(answer.refusal);
  return answer.output;
}

/** Runs a task on each input, on `jobs` threads, and yields the outputs in the order of the inputs. */
export async function* runTasks<Name extends TaskName>(
  name: Name,
  inputs: Iterable<TaskInput<Name>>,
  jobs: number,
): AsyncGenerator<TaskOutput<Name>> {
  if (jobs === 1) {
    for (const input of inputs) yield opened(perform({ name, input }));
    return;
  }
  const pool = new Tinypool({ filename: new URL(WORKER_FILE, import.meta.url).href, minThreads: 1, maxThreads: jobs });
  const pending: Promise<Answer<Name>>[] = [];
  try {
    for (const input of inputs) {
      const answer: Promise<Answer<Name>> = pool.run({ name, input });
      // Its failure is reported when its turn comes.
      answer.catch(() => undefined);
      const due = pending.push(answer) >= jobs * BACKLOG ? pending.shift() : undefined;
      if (due) yield opened(await due);
    }
    for (const answer of pending) yield opened(await answer);
  } finally {
    await pool.destroy();
  }
}
