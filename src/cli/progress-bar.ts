const WIDTH = 30;
const ERASE_LINE = '\r\u001b[K';

/** Progress on standard error, drawn only when that is a terminal. */
export class ProgressBar {
  private done = 0;

  constructor(
    private readonly label: string,
    private readonly total: number,
    private readonly terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  ) {
    this.advance(0);
  }

  advance(steps = 1): void {
    this.done += steps;
    const filled = Math.round((WIDTH * this.done) / Math.max(1, this.total));
    const bar = `${this.label} [${'#'.repeat(filled).padEnd(WIDTH, '.')}] ${this.done}/${this.total}`;
    if (this.terminal.isTTY) this.terminal.write(ERASE_LINE + (this.done < this.total ? bar : ''));
  }

  /** Makes way for other output; the next step draws it again. */
  clear(): void {
    if (this.terminal.isTTY) this.terminal.write(ERASE_LINE);
  }
}
