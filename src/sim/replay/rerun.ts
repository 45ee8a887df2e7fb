import type { GameEvent } from '../events.ts';
import { unpackInput } from '../input.ts';
import { Simulation } from '../simulation.ts';
import { type Summary, summarise } from '../summary.ts';
import { CHECK_LENGTH, HASH_TICKS, type Replay } from './format.ts';
import { tickCheck } from './recorder.ts';

/** Feeds a replay's inputs to a new simulation, and notices the first tick on which it goes another way. */
export class Rerun {
  readonly simulation: Simulation;
  /** Ticks played. */
  played = 0;
  divergedAt: number | undefined;
  private pair = 0;
  private held = 0;

  constructor(private readonly replay: Replay) {
    this.simulation = new Simulation(replay.floor, replay.config, replay.options);
  }

  get state() {
    return this.simulation.state;
  }

  step(): readonly GameEvent[] {
    const { replay, simulation } = this;
    const [packed, ticks] = replay.inputs[this.pair] ?? [];
    if (packed === undefined) return [];
    if (++this.held === ticks) [this.pair, this.held] = [this.pair + 1, 0];
    const events = simulation.step(unpackInput(packed));
    this.played++;
    if (this.divergedAt === undefined && !this.agrees())
      this.divergedAt = (replay.options.from?.tick ?? 0) + this.played;
    return events;
  }

  private agrees(): boolean {
    const { replay, simulation, played } = this;
    if (replay.checks.slice((played - 1) * CHECK_LENGTH, played * CHECK_LENGTH) !== tickCheck(simulation)) return false;
    if (played % HASH_TICKS === 0 && replay.hashes[played / HASH_TICKS - 1] !== simulation.hash()) return false;
    return played < replay.ticks || replay.summary.hash === simulation.hash();
  }

  /** Plays to the end. */
  finish(): Summary {
    while (this.played < this.replay.ticks) this.step();
    const { persona, skill, outcome } = this.replay.summary;
    return summarise(this.simulation, { persona, skill, stuck: outcome === 'stuck' });
  }
}
