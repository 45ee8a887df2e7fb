import type { Random } from '../../core/random.ts';
import type { Layer } from './layer.ts';

export const TURN = 2 * Math.PI;

/** Rounds off a jump in the wave, which would otherwise alias into tones that are out of tune. */
function rounding(phase: number, speed: number): number {
  if (phase < speed) return -((1 - phase / speed) ** 2);
  if (phase > 1 - speed) return (1 + (phase - 1) / speed) ** 2;
  return 0;
}

export class Oscillator {
  private phase = 0;
  private modulator = 0;
  private held = 0;

  constructor(
    private readonly layer: Layer,
    private readonly random: Random,
  ) {}

  /** `speed` is in cycles a sample; `brightness`, from 0 to 1, scales the frequency modulation. */
  next(speed: number, brightness: number): number {
    const { wave, duty, fm } = this.layer;
    this.phase += speed;
    if (this.phase >= 1) {
      this.phase -= Math.floor(this.phase);
      if (wave === 'noise') this.held = this.random.between(-1, 1);
    }
    const phase = this.phase;
    switch (wave) {
      case 'noise':
        return this.held;
      case 'sine':
        this.modulator += speed * fm[1];
        return Math.sin(TURN * phase + fm[0] * brightness * Math.sin(TURN * this.modulator));
      case 'triangle':
        return 1 - 4 * Math.abs(((phase + 0.25) % 1) - 0.5);
      case 'saw':
        return 2 * phase - 1 - rounding(phase, speed);
      case 'pulse': {
        const edges = rounding(phase, speed) - rounding((phase + 1 - duty) % 1, speed);
        // Centred whatever the duty, so that a thin pulse carries no DC.
        return (phase < duty ? 2 : 0) - 2 * duty + edges;
      }
    }
  }
}
