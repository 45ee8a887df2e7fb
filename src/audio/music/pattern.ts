import type { Line } from '../synth/statements.ts';
import { noteNumber } from '../synth/units.ts';
import { RELATIVE_NOTE } from './harmony.ts';

export const STEPS_IN_A_BAR = 16;

export interface Stroke {
  /** A note's name, a relative note or, in a beat, a drum. */
  symbol: string;
  step: number;
  steps: number;
  force: number;
  scoop: boolean;
}

export interface Pattern {
  drums: boolean;
  bars: Stroke[][];
}

const FORCES: Readonly<Record<string, number>> = { '!': 1.25, '': 1, '?': 0.5 };
const DRUM_FORCES: Readonly<Record<string, number>> = { X: 1.25, x: 1, o: 0.4, '.': 0 };

/** Reads bars of `[~]NOTE[!?][:STEPS]`, where `.` is a rest and `-` holds the last note on. */
export function readPattern(statement: Line): Pattern {
  const bars: Stroke[][] = [];
  let last: Stroke | undefined;
  for (const row of statement.rows) {
    row.finish();
    for (const text of row.words.join(' ').split('|')) {
      const bar: Stroke[] = [];
      let step = 0;
      for (const word of text.split(' ').filter(Boolean)) {
        const [, scoop, symbol = '', mark = '', length = '1'] =
          /^(~?)([^!?:]+)([!?]?)(?::([1-9]\d*))?$/.exec(word) ?? [];
        const steps = Number(length);
        if (symbol === '.') last = undefined;
        else if (symbol === '-') (last ?? row.fail('"-" has no note to hold')).steps += steps;
        else if (RELATIVE_NOTE.test(symbol) || noteNumber(symbol) !== undefined) {
          last = { symbol, step, steps, force: FORCES[mark] ?? 1, scoop: scoop === '~' };
          bar.push(last);
        } else row.fail(`"${word}" is not a note`);
        step += steps;
      }
      if (step !== STEPS_IN_A_BAR) row.fail(`bar ${bars.length + 1} has ${step} steps, not ${STEPS_IN_A_BAR}`);
      bars.push(bar);
    }
  }
  if (bars.length === 0) statement.fail('a pattern needs at least one bar');
  return { drums: false, bars };
}

/** Reads one bar of drums: a row for each drum, a character for each step. */
export function readBeat(statement: Line, drums: ReadonlyMap<string, unknown>): Pattern {
  const bar = statement.rows.flatMap((row) => {
    row.finish();
    const symbol = row.word(0, 'the drum');
    row.find(drums, symbol, 'drum');
    const grid = [...row.words.slice(1).join('')];
    if (grid.length !== STEPS_IN_A_BAR) row.fail(`the row has ${grid.length} steps, not ${STEPS_IN_A_BAR}`);
    return grid.flatMap((mark, step) => {
      const force = DRUM_FORCES[mark] ?? row.fail(`"${mark}" is not one of X x o .`);
      return force > 0 ? [{ symbol, step, steps: 1, force, scoop: false }] : [];
    });
  });
  return { drums: true, bars: [bar] };
}
