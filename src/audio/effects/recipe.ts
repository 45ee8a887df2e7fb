import { Filter } from '../synth/filter.ts';
import { type Layer, readLayers } from '../synth/layer.ts';
import { atLevel } from '../synth/loudness.ts';
import { readStatements } from '../synth/statements.ts';
import { synthesise } from '../synth/synthesise.ts';
import { samplesIn } from '../synth/units.ts';

/** How a sound is played, as opposed to how it is made. */
export interface Manner {
  /** The loudest 100 ms, in dB of full scale. */
  level: number;
  /** Tiles at which it has faded to nothing; 0 for a sound that has no place. */
  range: number;
  /** Semitones by which repeats may differ, either way. */
  vary: number;
  /** Seconds for which the music gives way to it. */
  spotlight: number;
}

export interface Recipe {
  manner: Manner;
  layers: Layer[];
}

/** Adds the sounds of one file to `recipes`. */
export function parseRecipes(text: string, file: string, recipes = new Map<string, Recipe>()): Map<string, Recipe> {
  for (const line of readStatements(text, file)) {
    if (line.words[0] !== 'sound') line.fail(`expected "sound", not "${line.words[0]}"`);
    const manner = {
      level: line.option('level', -20, -50, -6),
      range: line.option('range', 0, 0, 100),
      vary: line.option('vary', 1, 0, 12),
      spotlight: line.option('spotlight', 0, 0, 10),
    };
    line.define(recipes, { manner, layers: readLayers(line) });
  }
  return recipes;
}

export function renderRecipe({ layers, manner }: Recipe): Float32Array {
  const raw = synthesise(layers);
  // Slow noise and short thumps are lopsided; this takes the offset out, and is given time to settle.
  const centre = new Filter('high', 0.6).tune(35);
  const samples = new Float32Array(raw.length + samplesIn(0.03));
  samples.set(raw);
  return atLevel(
    samples.map((sample) => centre.next(sample)),
    manner.level,
  );
}
