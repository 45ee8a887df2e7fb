import type { Config } from '../../config/types.ts';
import type { Floor } from '../../floor/floor.ts';
import type { GameEvent } from '../events.ts';
import { RULES_VERSION } from '../simulation.ts';
import type { State } from '../state.ts';
import type { Replay } from './format.ts';
import { Puppet } from './puppet.ts';
import { Rerun } from './rerun.ts';

/** A replay being watched. Its inputs are run again if the rules are the same; otherwise its track is acted out. */
export class Playback {
  readonly floor: Floor;
  readonly config: Config;
  /** In ticks. */
  readonly length: number;
  readonly fromTrack: boolean;
  private player: Rerun | Puppet;

  constructor(private readonly replay: Replay) {
    this.floor = replay.floor;
    this.config = replay.config;
    this.length = replay.ticks;
    this.fromTrack = replay.rules !== RULES_VERSION;
    this.player = this.begin();
  }

  /** A new object after seeking back. */
  get state(): State {
    return this.player.state;
  }

  get divergedAt(): number | undefined {
    return this.player.divergedAt;
  }

  step(): readonly GameEvent[] {
    return this.player.step();
  }

  /** `tick` counts from the start of the replay. Going back plays again from there, which is quick. */
  seek(tick: number): void {
    if (tick < this.player.played) this.player = this.begin();
    while (this.player.played < Math.min(tick, this.length)) this.player.step();
  }

  private begin(): Rerun | Puppet {
    return this.fromTrack ? new Puppet(this.replay) : new Rerun(this.replay);
  }
}
