import { InvalidArgumentError } from 'commander';
import { InputError } from '../core/errors.ts';

/** Parsers of options' values. Commander puts the option's name before their complaints. */

function numberParser(pattern: RegExp, what: string, least: number, most: number): (text: string) => number {
  return (text) => {
    const value = pattern.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected ${what} from ${least} to ${most}.`);
  };
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return numberParser(/^-?\d+$/, 'a whole number', least, most);
}

export function decimal(least: number, most: number): (text: string) => number {
  return numberParser(/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/, 'a number', least, most);
}

/** Makes a parser of one of the project's own readers. */
export function reading<T>(read: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reason = 'reason' in error ? String(error.reason) : error.message;
      throw new InvalidArgumentError(`Cause: ${reason}.`);
    }
  };
}

/** The text for `addHelpText('after', …)`. */
export function examples(...commands: string[]): string {
  return `\n${commands.length > 1 ? 'Examples' : 'Example'}:\n${commands.map((line) => `  hollowdeep ${line}`).join('\n')}`;
}
