export interface Chord {
  /** MIDI numbers. */
  root: number;
  voicing: number[];
}

/** What a relative note is measured from. */
export interface Harmony {
  /** Pitch classes, C being 0. */
  key: readonly number[];
  chord: Chord;
  next: Chord;
}

/** The semitones above the root that each degree may mean, the likelier first. */
const DEGREES: Readonly<Record<string, readonly number[]>> = {
  1: [0],
  2: [2, 1],
  3: [3, 4],
  4: [5, 6],
  5: [7, 6],
  6: [9, 8],
  7: [10, 11],
  8: [12],
};

export const RELATIVE_NOTE = /^([1-8]|[a-h]|x|n)$/;

export function inChord({ root, voicing }: Chord, note: number): boolean {
  return [root, ...voicing].some((tone) => (tone - note) % 12 === 0);
}

/** The MIDI numbers that a symbol matching RELATIVE_NOTE stands for in one bar. */
export function relativeNotes(symbol: string, { key, chord, next }: Harmony): number[] {
  if (symbol === 'x') return chord.voicing;
  if (symbol === 'n') return [next.root - 1];
  const choices = DEGREES[symbol]?.map((semitones) => chord.root + semitones);
  if (choices) {
    const fit = choices.find((note) => inChord(chord, note)) ?? choices.find((note) => key.includes(note % 12));
    return fit === undefined ? choices.slice(0, 1) : [fit];
  }
  const place = 'abcdefgh'.indexOf(symbol);
  const size = chord.voicing.length;
  return [(chord.voicing[place % size] ?? chord.root) + 12 * Math.floor(place / size)];
}
