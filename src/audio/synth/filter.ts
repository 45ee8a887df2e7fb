import { RATE } from './units.ts';

/** A two-pole state-variable filter, which stays stable while its cutoff sweeps. */
export class Filter {
  private first = 0;
  private second = 0;
  private tuning = 0;
  private scale = 0;
  private readonly damping: number;

  constructor(
    private readonly pass: 'low' | 'band' | 'high',
    q: number,
  ) {
    this.damping = 1 / q;
  }

  tune(hertz: number): this {
    this.tuning = Math.tan(Math.PI * Math.min(hertz / RATE, 0.47));
    this.scale = 1 / (1 + this.tuning * (this.tuning + this.damping));
    return this;
  }

  next(input: number): number {
    const band = this.scale * (this.first + this.tuning * (input - this.second));
    const low = this.second + this.tuning * band;
    this.first = 2 * band - this.first;
    this.second = 2 * low - this.second;
    if (this.pass === 'low') return low;
    return this.pass === 'band' ? band * this.damping : input - band * this.damping - low;
  }
}
