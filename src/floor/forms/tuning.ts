import { InputError } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import type { Tuning } from '../floor.ts';
import { type Fields, readNumber } from './fields.ts';

const KIND_PREFIX = 'kinds.';
const NO_TUNING = 'none';

/** For example `target=1.08,steady,kinds.crab=0.5`: one word, which a shell leaves alone. */
export function writeTuning({ kinds = {}, ...rest }: Tuning): string {
  const parts = [
    ...Object.entries(rest).map(([key, value]) => (value === true ? key : `${key}=${value}`)),
    ...Object.entries(kinds).map(([kind, factor]) => `${KIND_PREFIX}${kind}=${factor}`),
  ];
  return parts.join(',') || NO_TUNING;
}

/** The result has the shape of a tuning; `tuningSchema` checks its keys and values. */
export function readTuning(text: string): Fields {
  const own = new Map<string, unknown>();
  const kinds = new Map<string, unknown>();
  for (const part of text === NO_TUNING ? [] : text.split(',')) {
    const [, key, value] = /^([^=]+)(?:=(.*))?$/.exec(part) ?? [];
    if (key === undefined)
      throw new InputError(`expected a tuning such as size=0.9,steady, but found ${excerpt(text)}`);
    const [group, name] = key.startsWith(KIND_PREFIX) ? [kinds, key.slice(KIND_PREFIX.length)] : [own, key];
    if (group.has(name)) throw new InputError(`the tuning gives ${excerpt(key)} twice`);
    group.set(name, value === undefined ? true : readNumber(value));
  }
  if (kinds.size > 0) own.set('kinds', Object.fromEntries(kinds));
  return Object.fromEntries(own);
}
