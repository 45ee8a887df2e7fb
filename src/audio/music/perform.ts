import type { Span } from '../effects/bank.ts';
import { amplify, loudestMoment, meanLoudness, secondsOf } from '../synth/loudness.ts';
import { mixInto, synthesise } from '../synth/synthesise.ts';
import { gainOf, hertzOf, RATE, samplesIn, type Work } from '../synth/units.ts';
import { encodeWav } from '../synth/wav.ts';
import type { Player } from './band.ts';
import { STEPS_IN_A_BAR } from './pattern.ts';
import type { Note, Score } from './score.ts';

export type Stereo = [Float32Array, Float32Array];

export interface Recording {
  wav: Blob;
  loop: Span;
}

/** Every track is brought to this mean loudness, which leaves the effects on top. */
const TRACK_LOUDNESS = -24;
/** Echoes come three steps apart, on alternate sides. */
const ECHO_STEPS = 3;
const ECHO_GAINS = [0.8, 0.5, 0.25, 0.1];
/** The share of a step left silent before the next note, which makes the playing crisp. */
const BREATH = 0.25;
/** Resampling blurs both ends of a file, so the loop sits this many seconds inside them. */
const MARGIN = 0.1;

/** Synthesises each distinct note of one player once. */
class NoteStore {
  private readonly made = new Map<string, Float32Array>();
  readonly gain: number;

  constructor(
    private readonly player: Player,
    first: Note,
    private readonly stepSeconds: number,
  ) {
    this.gain = gainOf(player.level - loudestMoment(this.samples({ ...first, steps: 2, scoop: false })));
  }

  samples({ pitches, steps, scoop }: Note): Float32Array {
    const name = `${pitches} ${steps} ${scoop}`;
    const samples = this.made.get(name) ?? this.make(pitches, (steps - BREATH) * this.stepSeconds, scoop);
    this.made.set(name, samples);
    return samples;
  }

  private make(pitches: readonly number[], seconds: number, scoop: boolean): Float32Array {
    const { layers } = this.player;
    const [mix = synthesise(layers), ...others] = pitches.map((pitch) =>
      synthesise(layers, { hertz: hertzOf(pitch), seconds, scoop }),
    );
    for (const other of others) mixInto(mix, other, 0, 1);
    return mix;
  }
}

/** One turn of the loop, at the levels that the score gives. Tails and echoes wrap round to its start. */
export function* mixScore({ tempo, swing, chords, notes }: Score): Work<Stereo> {
  const steps = chords.length * STEPS_IN_A_BAR;
  // Whole hundredths of a second are whole samples at 44,100 and 48,000 Hz too.
  const seconds = Math.round((steps * 1500) / tempo) / 100;
  const silence = (): Float32Array => new Float32Array(samplesIn(seconds));
  const [left, right] = [silence(), silence()];
  const startOf = (step: number): number => samplesIn(((step + (step % 2) * swing) * seconds) / steps);
  const stores = new Map<Player, NoteStore>();
  for (const note of notes) {
    const { player, step } = note;
    const store = stores.get(player) ?? new NoteStore(player, note, seconds / steps);
    stores.set(player, store);
    const samples = store.samples(note);
    const gain = store.gain * note.force;
    const angle = ((player.pan + 1) * Math.PI) / 4;
    mixInto(left, samples, startOf(step), gain * Math.cos(angle));
    mixInto(right, samples, startOf(step), gain * Math.sin(angle));
    for (const [count, echo] of player.echo > 0 ? ECHO_GAINS.entries() : []) {
      mixInto(count % 2 ? left : right, samples, startOf(step + (count + 1) * ECHO_STEPS), gain * echo * player.echo);
    }
    yield;
  }
  return [left, right];
}

/** Takes out any offset. The filter first hears the end of the loop, so that it enters the start already settled. */
function* centre(channel: Float32Array): Work<void> {
  const pull = (2 * Math.PI * 20) / RATE;
  let offset = channel.subarray(-RATE).reduce((mean, sample) => mean + (sample - mean) * pull, 0);
  for (const second of secondsOf([channel])) {
    second.forEach((sample, index) => {
      offset += (sample - offset) * pull;
      second[index] = sample - offset;
    });
    yield;
  }
}

export function* recordScore(score: Score): Work<Recording> {
  const mix = yield* mixScore(score);
  for (const channel of mix) yield* centre(channel);
  const gain = gainOf(TRACK_LOUDNESS - (yield* meanLoudness(mix)));
  for (const second of secondsOf(mix)) {
    amplify(second, gain);
    yield;
  }
  return { wav: yield* encodeWav(mix, samplesIn(MARGIN)), loop: { start: MARGIN, seconds: mix[0].length / RATE } };
}
