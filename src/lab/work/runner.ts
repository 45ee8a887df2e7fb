import { type Answer, answer, type Givens, type Job, type JobName } from './jobs.ts';

interface Waiting {
  job: Job;
  settle(answer: Answer | undefined): void;
}

/** Does jobs in a worker, in the order asked. Where there can be no worker, the page does them. */
export class Runner {
  private worker: Worker | undefined;
  private broken = false;
  private readonly waiting: Waiting[] = [];

  /** Undefined if it was stopped first. */
  run<Name extends JobName>(name: Name, given: Givens[Name]): Promise<Answer<Name> | undefined> {
    return new Promise((resolve) => {
      const job = { name, given };
      this.waiting.push({ job, settle: resolve as Waiting['settle'] });
      if (this.broken) return this.doInPage();
      try {
        this.worker ??= this.hire();
        this.worker.postMessage(job);
      } catch {
        this.giveUp();
      }
    });
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { settle } of this.waiting.splice(0)) settle(undefined);
  }

  private hire(): Worker {
    const worker = new Worker(new URL('./lab-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
      if (worker === this.worker) this.waiting.shift()?.settle(data);
    });
    for (const type of ['error', 'messageerror']) {
      worker.addEventListener(type, (event) => {
        event.preventDefault();
        if (worker === this.worker) this.giveUp();
      });
    }
    return worker;
  }

  private giveUp(): void {
    this.broken = true;
    this.worker?.terminate();
    this.worker = undefined;
    for (const _ of this.waiting) this.doInPage();
  }

  private doInPage(): void {
    setTimeout(() => {
      const next = this.waiting.shift();
      next?.settle(answer(next.job));
    });
  }
}
