import type { Answer, Givens, JobName } from './jobs.ts';
import { Runner } from './runner.ts';

/** A new worker is slow until it has warmed up, so an unwanted job gets this long to end by itself. */
const PATIENCE_MS = 1000;

/** Runs jobs of which only the newest matters, as while a slider is dragged. */
export class Latest {
  private readonly runner = new Runner();
  private running: Promise<unknown> = Promise.resolve();
  private turn = 0;

  /** Undefined if a newer job took its place. */
  async run<Name extends JobName>(name: Name, given: Givens[Name]): Promise<Answer<Name> | undefined> {
    const turn = ++this.turn;
    const timer = setTimeout(() => this.runner.stop(), PATIENCE_MS);
    await this.running;
    clearTimeout(timer);
    if (turn !== this.turn) return undefined;
    const running = this.runner.run(name, given);
    this.running = running;
    const answer = await running;
    return turn === this.turn ? answer : undefined;
  }

  stop(): void {
    this.turn++;
    this.runner.stop();
  }
}
