import { InputError } from './errors.ts';

export const MAX_SEED_LENGTH = 256;

/** Seeds are typed and read aloud, so space round them, letter case and Unicode form do not count. */
export function normaliseSeed(seed: string): string {
  const trimmed = seed.normalize('NFC').trim();
  const characters = [...trimmed].length;
  if (characters === 0) throw new InputError('the seed is empty');
  if (characters > MAX_SEED_LENGTH) {
    throw new InputError(`the seed has ${characters} characters; the most is ${MAX_SEED_LENGTH}`);
  }
  return trimmed.toLowerCase().normalize('NFC');
}
