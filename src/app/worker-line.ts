interface Waiting<Job, Answer> {
  job: Job;
  settle(answer: Answer | undefined): void;
}

/** Jobs for one worker, which answers them in the order asked. Once it has failed, the page answers them. */
export class WorkerLine<Job, Answer> {
  private worker: Worker | undefined;
  private broken = false;
  private readonly waiting: Waiting<Job, Answer>[] = [];

  constructor(
    private readonly startWorker: () => Worker,
    private readonly answerInPage: (job: Job) => Answer,
  ) {}

  /** Undefined if the line was stopped first. */
  ask(job: Job): Promise<Answer | undefined> {
    return new Promise((settle) => {
      this.waiting.push({ job, settle });
      if (this.broken) return this.doInPage();
      try {
        this.worker ??= this.hire();
        this.worker.postMessage(job);
      } catch {
        this.giveUp();
      }
    });
  }

  /** Drops every job. The next one gets a new worker. */
  stop(): void {
    this.dismiss();
    for (const { settle } of this.waiting.splice(0)) settle(undefined);
  }

  giveUp(): void {
    this.broken = true;
    this.dismiss();
    for (const _ of this.waiting) this.doInPage();
  }

  private hire(): Worker {
    const worker = this.startWorker();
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

  private dismiss(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private doInPage(): void {
    setTimeout(() => {
      const next = this.waiting.shift();
      next?.settle(this.answerInPage(next.job));
    });
  }
}
