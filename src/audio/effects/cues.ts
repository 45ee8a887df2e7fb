import type { Point } from '../../core/geometry.ts';
import type { GameEvent } from '../../sim/events.ts';
import type { State } from '../../sim/state.ts';

/** A request for a sound. */
export interface Cue {
  sound: string;
  at?: Point;
  semitones?: number;
  /** Played instead if there is no such sound. */
  otherwise?: string;
}

type EnemyEvent = Extract<GameEvent, { sprite: string }>;
export type Scene = Pick<State, 'tick' | 'boulders' | 'strikes'> & { hero: Pick<State['hero'], 'starTicks'> };

/** A major scale, so that a run of coins plays a tune. */
const COIN_CLIMB = [0, 2, 4, 5, 7, 9, 11, 12];
const COIN_RUN_TICKS = 70;
/** Lasting sounds are overlapping grains, so they follow their source and end by themselves when the game stops. */
const GRAIN_TICKS = 12;
const STAR_ENDING_TICKS = 120;
const ROCK_WHISTLE_TICKS = 30;

function voice(event: EnemyEvent, cry: 'alert' | 'hurt' | 'death', semitones = 0): Cue {
  return { sound: `${event.sprite}-${cry}`, otherwise: `${event.boss ? 'boss' : 'enemy'}-${cry}`, semitones };
}

function soundsOf(event: GameEvent): (string | Cue)[] {
  switch (event.type) {
    case 'hero-stepped':
      return [`step-${event.surface}`];
    case 'hero-landed':
      return [event.stomp ? 'hero-stomped' : event.type];
    case 'hero-swung':
      return [event.arc > 270 ? 'hero-spun' : event.type];
    case 'picked-up':
      return [`pickup-${event.kind}`];
    case 'trap-warned':
      return [`trap-${event.behaviour}-warn`];
    case 'trap-fired':
      return [`trap-${event.behaviour}-fire`];
    case 'enemy-alerted':
      return [voice(event, 'alert')];
    case 'enemy-wound-up':
      return [`windup-${event.attack}`, voice(event, 'alert', 2)];
    case 'enemy-attacked':
      return [`attack-${event.attack}`];
    case 'enemy-hit':
      return [event.type, voice(event, 'hurt')];
    case 'enemy-died':
      return [event.boss ? 'boss-died' : event.type, voice(event, 'death')];
    case 'boss-enraged':
      return [event.type, voice(event, 'alert', -3)];
    case 'projectile-ended':
      return [`${event.kind}-ended`];
    default:
      return [event.type];
  }
}

function lastingCues({ tick, boulders, strikes, hero }: Scene): Cue[] {
  const cues: Cue[] = [];
  for (const strike of strikes) {
    if (strike.ticksLeft === ROCK_WHISTLE_TICKS) cues.push({ sound: 'rock-falling', at: strike });
  }
  if (tick % GRAIN_TICKS !== 0) return cues;
  for (const boulder of boulders) {
    if (boulder.mode === 'rumbling' || boulder.mode === 'rolling') {
      cues.push({ sound: `boulder-${boulder.mode}`, at: boulder });
    }
  }
  if (hero.starTicks > 0) cues.push({ sound: hero.starTicks > STAR_ENDING_TICKS ? 'star-shining' : 'star-ending' });
  return cues;
}

/** Decides what each tick of the game sounds like. */
export class CueSheet {
  private coinTick = Number.NEGATIVE_INFINITY;
  private coinsInRun = 0;

  cues(events: readonly GameEvent[], scene: Scene): Cue[] {
    const cues = lastingCues(scene);
    for (const event of events) {
      for (const sound of soundsOf(event)) {
        const cue = typeof sound === 'string' ? { sound, at: event } : { ...sound, at: event };
        cues.push(cue.sound === 'pickup-coin' ? { ...cue, semitones: this.climb(scene.tick) } : cue);
      }
    }
    return cues;
  }

  private climb(tick: number): number {
    const gap = tick - this.coinTick;
    if (gap < 0 || gap > COIN_RUN_TICKS) this.coinsInRun = 0;
    else if (gap > 0) this.coinsInRun++;
    this.coinTick = tick;
    return COIN_CLIMB[Math.min(this.coinsInRun, COIN_CLIMB.length - 1)] ?? 0;
  }
}
