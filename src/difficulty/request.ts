import { InputError } from '../core/errors.ts';
import { LAYOUTS, MAX_DEPTH, MAX_SIDE, MIN_SIDE, TIERS } from '../core/names.ts';
import { normaliseSeed } from '../core/seed.ts';
import type { FloorRequest } from '../floor/floor.ts';
import { tuningSchema } from '../floor/forms/schema.ts';

export const MAX_TARGET = 1e9;

function checkNumber(what: string, value: unknown, least: number, most: number, whole: boolean): void {
  if (typeof value === 'number' && value >= least && value <= most && (!whole || Number.isInteger(value))) return;
  throw new InputError(
    `the ${what} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}, not ${String(value)}`,
  );
}

function checkName(what: string, value: string | undefined, names: readonly string[]): void {
  if (value !== undefined && !names.includes(value)) {
    throw new InputError(`the ${what} must be one of ${names.join(', ')}, not ${JSON.stringify(value)}`);
  }
}

/** A checked request in its one plain form: options that change nothing are left out. */
export function checkRequest({
  seed,
  depth,
  layout,
  size,
  tier,
  target,
  branching,
  tuning,
}: FloorRequest): FloorRequest {
  checkNumber('depth', depth, 1, MAX_DEPTH, true);
  checkName('layout', layout, LAYOUTS);
  checkName('tier', tier, TIERS);
  if (size !== undefined) checkNumber('width', size?.width, MIN_SIDE, MAX_SIDE, true);
  if (size !== undefined) checkNumber('height', size?.height, MIN_SIDE, MAX_SIDE, true);
  if (target !== undefined) checkNumber('target', target, 0, MAX_TARGET, false);
  if (branching !== undefined) checkNumber('branching', branching, 0, 1, false);
  const tuned = Object.values(tuning ?? {}).some((value) => value !== undefined);
  if (tuned && !tuningSchema.safeParse(tuning).success)
    throw new InputError('the tuning is not one that the director makes');
  return {
    seed: normaliseSeed(seed),
    depth,
    layout,
    size,
    tier: tier === 'medium' ? undefined : tier,
    target,
    branching,
    tuning: tuned ? tuning : undefined,
  };
}
