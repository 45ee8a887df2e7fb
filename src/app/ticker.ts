import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { GameEvent } from '../sim/events.ts';

/** Frame times are rounded by browsers, so a tick that is all but due is taken now. */
const SLACK = 1e-6;

const HIT_STOP: Partial<Record<GameEvent['type'], number>> = {
  'enemy-hit': 3,
  'enemy-blocked': 2,
  'enemy-died': 4,
  'hero-hurt': 6,
  'hero-died': 10,
};

/** Turns frames of any length into ticks of one length, and holds them back for a moment when a blow lands. */
export class Ticker {
  private owed = 0;
  private held = 0;
  private frozen = false;

  /** Takes the steps that are due. Returns how far the picture should be from the tick before to the last, 0 to 1. */
  advance(seconds: number, step: () => readonly GameEvent[]): number {
    this.owed += seconds * TICKS_PER_SECOND;
    for (; this.owed >= 1 - SLACK; this.owed--) {
      this.frozen = this.held > 0;
      if (this.frozen) this.held--;
      else for (const { type } of step()) this.held = Math.max(this.held, HIT_STOP[type] ?? 0);
    }
    return this.frozen ? 1 : Math.max(0, this.owed);
  }
}
