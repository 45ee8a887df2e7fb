import { Hasher } from '../../core/hash.ts';
import type { GameEvent } from '../events.ts';
import { type Input, packInput } from '../input.ts';
import { RULES_VERSION, type Simulation } from '../simulation.ts';
import { PERSON, type Player, type Summary, summarise } from '../summary.ts';
import { CHECK_LENGTH, HASH_TICKS, MOST_TICKS, REPLAY_FORMAT, REPLAY_VERSION, type Replay } from './format.ts';
import { FRAME_TICKS, frameOf, isTracked, type Track } from './track.ts';

/** A short checksum of whatever can change in one tick. */
export function tickCheck({ world }: Simulation): string {
  const { hero, carry, pickups, projectiles } = world.state;
  const hasher = new Hasher().numbers(
    hero.x,
    hero.y,
    hero.z,
    hero.actionTicks,
    carry.hearts,
    carry.score,
    pickups.length,
    projectiles.length,
  );
  for (const { x, y, health, modeTicks } of world.awake) hasher.numbers(x, y, health, modeTicks);
  return hasher.short(CHECK_LENGTH);
}

/** Steps a simulation, from its first tick, and keeps what a replay needs. */
export class Recorder {
  private readonly inputs: Replay['inputs'] = [];
  private readonly hashes: string[] = [];
  private readonly checks: string[] = [];
  private readonly track: Track;
  private ticks = 0;
  /** How things stood when the recording filled up. */
  private full: Summary | undefined;

  constructor(private readonly simulation: Simulation) {
    this.track = { frames: [frameOf(simulation.world)], events: [] };
  }

  step(input: Input): readonly GameEvent[] {
    const { simulation, track } = this;
    if (simulation.state.outcome || this.full) return simulation.step(input);
    const events = simulation.step(input);
    const packed = packInput(input);
    const last = this.inputs.at(-1);
    if (last?.[0] === packed) last[1]++;
    else this.inputs.push([packed, 1]);
    this.ticks++;
    this.checks.push(tickCheck(simulation));
    if (this.ticks % HASH_TICKS === 0) this.hashes.push(simulation.hash());
    if (this.ticks % FRAME_TICKS === 0 || simulation.state.outcome) track.frames.push(frameOf(simulation.world));
    for (const event of events) if (isTracked(event, simulation.world)) track.events.push([this.ticks, event]);
    if (this.ticks === MOST_TICKS) this.full = summarise(simulation, PERSON);
    return events;
  }

  /** The recording so far. Play may go on. */
  replay(player: Player = PERSON): Replay {
    const { floor, config, options } = this.simulation;
    return {
      format: REPLAY_FORMAT,
      version: REPLAY_VERSION,
      rules: RULES_VERSION,
      summary: this.full ?? summarise(this.simulation, player),
      floor,
      config,
      options,
      ticks: this.ticks,
      inputs: this.inputs.map(([packed, held]) => [packed, held]),
      hashes: [...this.hashes],
      checks: this.checks.join(''),
      track: { frames: [...this.track.frames], events: [...this.track.events] },
    };
  }
}
