import { Random } from '../../core/random.ts';
import { Filter } from './filter.ts';
import type { Layer, Sweep } from './layer.ts';
import { Oscillator, TURN } from './oscillator.ts';
import { RATE, ratioOf, samplesIn } from './units.ts';

/** A key held on an instrument, whose layers give their pitches as multiples of `hertz`. */
export interface Key {
  hertz: number;
  seconds: number;
  /** Slides up from a tone below. */
  scoop: boolean;
}

/** Samples between updates of pitch, envelope and filters. */
const BLOCK = 16;
const SCOOP_SECONDS = 0.07;
/** A singer lets a note settle before shaking it. */
const VIBRATO_SWELL_SECONDS = 0.35;

function along(sweep: Sweep, progress: number): number {
  const place = Math.min(progress, 1) * (sweep.length - 1);
  const from = sweep[Math.floor(place)] ?? 1;
  const to = sweep[Math.ceil(place)] ?? from;
  return from === to ? from : from * (to / from) ** (place % 1);
}

function envelope({ attack, seconds, sustain, fall, release, tremolo }: Layer, time: number, held: number): number {
  const left = Math.max(0, 1 - (time - attack) / (seconds - attack));
  const shape = time < attack ? time / attack : sustain + (1 - sustain) * left ** fall;
  const flutter = 1 - tremolo[0] * (0.5 - 0.5 * Math.cos(TURN * tremolo[1] * time));
  return shape * flutter * Math.max(0, Math.min(1, 1 - (time - held) / release));
}

function pitchAt(layer: Layer, pitch: Sweep, time: number, key: Key | undefined): number {
  const hertz = along(pitch, time / layer.bend);
  const shake = layer.vibrato[0] * Math.sin(TURN * layer.vibrato[1] * time);
  if (!key || layer.wave === 'noise') return hertz * ratioOf(shake);
  const scoop = key.scoop ? -2 * Math.max(0, 1 - time / SCOOP_SECONDS) : 0;
  return key.hertz * hertz * ratioOf(scoop + shake * Math.min(1, time / VIBRATO_SWELL_SECONDS));
}

function strike(layer: Layer, pitch: Sweep, key: Key | undefined, random: Random): Float32Array {
  const held = key?.seconds ?? layer.seconds;
  const seconds = Math.min(held + layer.release, layer.sustain > 0 ? Number.POSITIVE_INFINITY : layer.seconds);
  const samples = new Float32Array(Math.ceil(samplesIn(seconds) / BLOCK) * BLOCK);
  const oscillator = new Oscillator(layer, random);
  const filters = (['low', 'band', 'high'] as const).flatMap((pass) => {
    const cutoff = layer[pass];
    return cutoff ? [{ cutoff, filter: new Filter(pass, layer.q) }] : [];
  });
  let level = 0;
  for (let start = 0; start < samples.length; start += BLOCK) {
    const time = start / RATE;
    const speed = pitchAt(layer, pitch, time, key) / RATE;
    const slope = (envelope(layer, time + BLOCK / RATE, held) - level) / BLOCK;
    for (const { cutoff, filter } of filters) filter.tune(along(cutoff, time / layer.seconds));
    for (let index = start; index < start + BLOCK; index++) {
      let sample = oscillator.next(speed, level);
      if (layer.drive > 0) sample = Math.tanh(sample * layer.drive);
      for (const { filter } of filters) sample = filter.next(sample);
      level += slope;
      samples[index] = sample * level;
    }
  }
  return samples;
}

/** Adds `source` into `target` from `start` on, wrapping round its end. */
export function mixInto(target: Float32Array, source: Float32Array, start: number, gain: number): void {
  let at = start % target.length;
  for (let index = 0; index < source.length; index++) {
    target[at] = (target[at] ?? 0) + (source[index] ?? 0) * gain;
    if (++at === target.length) at = 0;
  }
}

/** The same layers always give the same samples. */
export function synthesise(layers: readonly Layer[], key?: Key): Float32Array {
  const random = new Random('sound');
  const strikes = layers.flatMap((layer) =>
    Array.from({ length: layer.pitches.length * layer.repeat }, (_, count) => {
      const detune = ratioOf(random.between(-layer.scatter, layer.scatter));
      const pitch = (layer.pitches[count % layer.pitches.length] ?? []).map((hertz) => hertz * detune);
      const lag = layer.scatter > 0 && count > 0 ? random.between(-0.4, 0.4) : 0;
      return {
        samples: strike(layer, pitch, key, random),
        start: samplesIn(layer.at + (count + lag) * layer.step),
        gain: layer.gain * layer.fade ** count,
      };
    }),
  );
  const mix = new Float32Array(Math.max(...strikes.map(({ samples, start }) => start + samples.length)));
  for (const { samples, start, gain } of strikes) mixInto(mix, samples, start, gain);
  return mix;
}
