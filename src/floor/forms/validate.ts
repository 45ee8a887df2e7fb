import type * as z from 'zod';
import { FileError } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import { FLOOR_VERSION } from '../floor.ts';

export type Path = readonly PropertyKey[];

/** Where a value came from, so that a complaint about a part of it can name the line. */
export interface Source {
  file: string;
  lineOf(path: Path): number | undefined;
}

function describe(issue: z.core.$ZodIssue): string {
  const key = issue.path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`)).join('');
  const reason =
    issue.code === 'unrecognized_keys'
      ? `unknown key ${excerpt(issue.keys[0] ?? '')}`
      : issue.message
          .replace(/^Invalid discriminator value\. E/, 'e')
          .replace(/^(Invalid (input|option)|Too (big|small)): /, '')
          .replace(/^expected (\w+), received undefined$/, 'is missing');
  return key === '' ? reason : `${key.slice(1, 80).replace(/\p{C}/gu, '?')}: ${reason}`;
}

/** The value, or a FileError for the first thing wrong with it. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, { file, lineOf }: Source): T {
  const { data, error } = schema.safeParse(value);
  const issue = error?.issues[0];
  if (!issue) return data as T;
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  throw new FileError(file, lineOf(path), describe(issue));
}

/** Comes before all else: a newer file may differ in any way, and only this message would help. */
export function refuseNewer(version: unknown, { file, lineOf }: Source): void {
  if (typeof version === 'number' && version > FLOOR_VERSION) {
    const reason = `this floor is in version ${version} of the format, and this Hollowdeep reads up to ${FLOOR_VERSION}; update it`;
    throw new FileError(file, lineOf(['version']), reason);
  }
}
