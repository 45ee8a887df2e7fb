import type { Howl } from 'howler';
import { loadWav } from '../output.ts';
import { gainOf, ratioOf } from '../synth/units.ts';
import type { Bank, Effect } from './bank.ts';
import type { Cue } from './cues.ts';
import { bearingOf, type Listener } from './earshot.ts';
import { MOST_VOICES, type Voice, Voices } from './voices.ts';

interface PlayingVoice extends Voice {
  id: number;
  gain: number;
}

/** Sounds are set this many tiles ahead of howler's listener, so that one beside the hero is not all in one ear. */
const STAGE_DEPTH = 4;
const INAUDIBLE = 0.02;

const clock = (): number => performance.now() / 1000;

/**
 * Howler's listener stays at the origin and each sound is placed relative to it: moving it would glide for half a
 * second after each respawn, and would schedule nine automation events a frame.
 */
export class EffectPlayer {
  private readonly voices = new Voices<PlayingVoice>((voice) => this.howl.stop(voice.id));
  private volume = 1;

  private constructor(
    private readonly howl: Howl,
    private readonly effects: ReadonlyMap<string, Effect>,
  ) {}

  static async load({ wav, effects }: Bank): Promise<EffectPlayer> {
    // With a `pos` of its own, a Howl keeps its pooled panners; without, it restarts each sound to attach a new one.
    const placing = { pos: [0, 0, -STAGE_DEPTH], panningModel: 'equalpower', rolloffFactor: 0 };
    return new EffectPlayer(await loadWav(wav, effects, { ...placing, pool: MOST_VOICES }), effects);
  }

  get playing(): number {
    return this.voices.playing(clock()).length;
  }

  /** Returns the seconds for which the music should give way. */
  play(cues: readonly Cue[], listener: Listener): number {
    if (this.volume === 0) return 0;
    const heard = cues.flatMap((cue) => {
      const sound = this.effects.has(cue.sound) ? cue.sound : (cue.otherwise ?? cue.sound);
      const effect = this.effects.get(sound);
      return effect ? [{ cue, sound, effect, ...bearingOf(listener, cue.at, effect.range) }] : [];
    });
    const from = clock();
    let spotlight = 0;
    // Nearest first, so that it is the one kept when a row of traps merges.
    for (const { cue, sound, effect, gain, right } of heard.sort((a, b) => b.gain - a.gain)) {
      const rate = ratioOf((cue.semitones ?? 0) + (2 * Math.random() - 1) * effect.vary);
      const weight = effect.range === 0 ? Number.POSITIVE_INFINITY : gain * gainOf(effect.level);
      const voice = { sound, weight, from, until: from + effect.seconds / rate, gain, id: 0 };
      if (gain < INAUDIBLE || !this.voices.admit(voice)) continue;
      voice.id = this.howl.play(sound);
      this.howl.rate(rate, voice.id);
      this.howl.pos(right, 0, -STAGE_DEPTH, voice.id);
      this.howl.volume(gain * this.volume, voice.id);
      spotlight = Math.max(spotlight, effect.spotlight);
    }
    return spotlight;
  }

  setVolume(volume: number): void {
    this.volume = volume;
    for (const { id, gain } of this.voices.playing(clock())) this.howl.volume(gain * volume, id);
  }

  /** A menu's click is left to ring: it is usually what caused the stop. */
  stop(): void {
    this.voices.stop((voice) => !voice.sound.startsWith('menu-'));
  }
}
