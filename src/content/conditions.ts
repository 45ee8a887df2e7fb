import { type Bounds, within } from '../config/scaled.ts';
import type { RuleConfig } from '../config/types.ts';
import type { Area } from './area.ts';
import type { Draft } from './draft.ts';

export type Condition = (area: Area, draft: Draft) => boolean;
type Reading<Value> = (area: Area, draft: Draft) => Value;

function among(names: readonly string[] | undefined, read: Reading<string | undefined>): Condition | undefined {
  return names && ((area, draft) => names.includes(read(area, draft) ?? ''));
}

function bounded(bounds: Bounds | undefined, read: Reading<number>): Condition | undefined {
  return bounds && ((area, draft) => within(read(area, draft), bounds));
}

/** A test for each condition that a rule gives. `wallGap` is about a thing and not a place, so it is not here. */
export function conditionsOf(when: RuleConfig['when']): Condition[] {
  const hasBoss: Condition = (area, draft) => draft.in(area).some((entity) => entity.class === 'boss') === when.boss;
  return [
    among(when.role, ({ room }) => room?.role),
    among(when.special, ({ room }) => room?.special),
    among(when.shape, ({ room }) => room && (room.shape ?? 'plain')),
    among(when.biome, (_, { setting }) => setting.biome.name),
    bounded(when.depth, (_, { setting }) => setting.depth),
    bounded(when.target, (_, { setting }) => setting.target),
    bounded(when.area, ({ size }) => size),
    bounded(when.length, ({ length }) => length),
    bounded(when.startDistance, (area, { site }) => site.bearings.distance(area, 'entrance')),
    bounded(when.exitDistance, (area, { site }) => site.bearings.distance(area, 'exit')),
    bounded(when.specialDistance, (area, { site }) => site.bearings.distance(area, 'special')),
    bounded(when.detour, (area, { site }) => site.bearings.distance(area, 'route')),
    bounded(when.score, (_, { score }) => score),
    bounded(when.classic, (_, { classic }) => classic),
    when.boss === undefined ? undefined : hasBoss,
    ...Object.entries(when.holds ?? {}).map(([kind, bounds]) =>
      bounded(bounds, (area, draft) => draft.holds(area, kind)),
    ),
  ].filter((condition) => condition !== undefined);
}
