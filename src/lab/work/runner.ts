import { WorkerLine } from '../../app/worker-line.ts';
import { type Answer, answer, type Givens, type Job, type JobName } from './jobs.ts';

/** Does the lab's jobs in a worker, or in the page where there can be none. */
export class Runner extends WorkerLine<Job, Answer> {
  constructor() {
    super(() => new Worker(new URL('./lab-worker.ts', import.meta.url), { type: 'module' }), answer);
  }

  /** Undefined if it was stopped first. */
  run<Name extends JobName>(name: Name, given: Givens[Name]): Promise<Answer<Name> | undefined> {
    return this.ask({ name, given }) as Promise<Answer<Name> | undefined>;
  }
}
