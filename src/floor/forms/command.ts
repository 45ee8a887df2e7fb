import { quoteText } from '../../core/text.ts';
import type { Floor, FloorOptions } from '../floor.ts';
import { writeTuning } from './tuning.ts';

function shellWord(text: string): string {
  return /^[\w.,+/-][\w.,=+/-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function option(name: string, value: string | number): string {
  const text = String(value);
  return `--${name}${text.startsWith('-') ? '=' : ' '}${shellWord(text)}`;
}

/** No quoting carries a line break or a zero byte through every shell, so such a seed goes as a JSON string. */
function seedOption(seed: string): string {
  return /(?! )[\p{C}\p{Z}]/u.test(seed) ? option('seed-json', quoteText(seed)) : option('seed', seed);
}

/** What was asked of a floor, as the command line spells it. */
export function optionWords({ layout, size, tier, target, branching, tuning }: FloorOptions) {
  return {
    layout,
    size: size && `${size.width}x${size.height}`,
    tier,
    target,
    branching,
    tuning: tuning && writeTuning(tuning),
  };
}

/** A command on one line, quoted for a POSIX shell. `given` are options already written, for the depth and the rules. */
export function commandFor(verb: string, seed: string, given: string[], options: FloorOptions): string {
  const asked = Object.entries(optionWords(options)).flatMap(([name, value]) =>
    value === undefined ? [] : option(name, value),
  );
  return ['hollowdeep', verb, seedOption(seed), ...given, ...asked].join(' ');
}

/** The command that makes this floor again. */
export function floorCommand({ seed, depth, origin }: Pick<Floor, 'seed' | 'depth' | 'origin'>): string {
  const rules = origin.custom ? option('config', 'FILE') : option('preset', origin.preset);
  return commandFor('generate', seed, [option('depth', depth), rules], origin);
}
