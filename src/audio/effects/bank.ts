import { RATE, samplesIn, type Work } from '../synth/units.ts';
import { encodeWav } from '../synth/wav.ts';
import { type Manner, type Recipe, renderRecipe } from './recipe.ts';

/** A stretch of a WAV file, in seconds. */
export interface Span {
  start: number;
  seconds: number;
}

export type Effect = Manner & Span;

/** Every effect in one file, so that the page decodes once. */
export interface Bank {
  wav: Blob;
  effects: Map<string, Effect>;
}

/** Keeps the resampler from smearing one effect into the next. */
const GAP = samplesIn(0.02);

export function* renderBank(recipes: ReadonlyMap<string, Recipe>): Work<Bank> {
  const effects = new Map<string, Effect>();
  const placed = new Map<number, Float32Array>();
  let end = 0;
  for (const [name, recipe] of recipes) {
    const samples = renderRecipe(recipe);
    effects.set(name, { ...recipe.manner, start: end / RATE, seconds: samples.length / RATE });
    placed.set(end, samples);
    end += samples.length + GAP;
    yield;
  }
  const all = new Float32Array(end);
  for (const [start, samples] of placed) all.set(samples, start);
  return { wav: yield* encodeWav([all]), effects };
}
