/** Samples a second. Ample for chip sounds, and a third cheaper to render than 48,000. */
export const RATE = 32_000;

const LETTERS = 'C D EF G A B';

/** The MIDI number of a name such as `F#4` or `Bb2`. */
export function noteNumber(name: string): number | undefined {
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(name) ?? [];
  if (!letter) return undefined;
  return 12 * (Number(octave) + 1) + LETTERS.indexOf(letter) + (accidental === '#' ? 1 : accidental === 'b' ? -1 : 0);
}

export function ratioOf(semitones: number): number {
  return 2 ** (semitones / 12);
}

export function hertzOf(note: number): number {
  return 440 * ratioOf(note - 69);
}

export function gainOf(decibels: number): number {
  return 10 ** (decibels / 20);
}

export function samplesIn(seconds: number): number {
  return Math.round(seconds * RATE);
}

/** Long work that pauses often, so that a page without a worker can spread it over many frames. */
export type Work<Result> = Generator<void, Result>;

export function finished<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}
