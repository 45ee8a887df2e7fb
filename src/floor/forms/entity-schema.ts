import * as z from 'zod';
import { FACINGS } from '../../core/geometry.ts';
import { ITEM_KINDS, LOOT_KINDS, MAX_SIDE, TIERS } from '../../core/names.ts';
import { type Entity, MAX_ELITE } from '../entities.ts';
import { coordinate, corners, flag, kindName, LIMITS, label, list, regionId, whole } from './bounds.ts';

const placed = {
  x: coordinate,
  y: coordinate,
  room: regionId.optional(),
  corridor: regionId.optional(),
  rule: label.optional(),
};
const facing = z.enum(FACINGS);
const lock = whole(0, 1_000_000);
const ticks = whole(0, LIMITS.ticks);
const reach = whole(1, LIMITS.reach);

function entity<const Class extends string, Own extends z.ZodRawShape>(group: Class, own: Own) {
  return z.strictObject({ class: z.literal(group), ...placed, ...own });
}

const cycling = {
  kind: kindName,
  trigger: z.enum(['timed', 'hero']),
  period: whole(1, LIMITS.ticks),
  phase: ticks,
  warn: ticks,
  active: whole(1, LIMITS.ticks),
};
const foe = { kind: kindName, elite: whole(0, MAX_ELITE).optional(), patrol: corners.optional() };

export const entitySchema: z.ZodType<Entity> = z.discriminatedUnion('class', [
  z.discriminatedUnion('kind', [
    entity('marker', { kind: z.literal('start') }),
    entity('marker', { kind: z.literal('exit'), tier: z.enum(TIERS).optional() }),
  ]),
  entity('item', { kind: z.enum(ITEM_KINDS), lock: lock.optional(), full: flag }),
  z.discriminatedUnion('kind', [
    entity('fixture', { kind: z.enum(['chest', 'pot']), loot: list(z.enum(LOOT_KINDS), LIMITS.loot) }),
    entity('fixture', { kind: z.enum(['door', 'cracked-wall', 'gate']), facing, lock }),
    entity('fixture', { kind: z.enum(['pillar', 'shrine']) }),
  ]),
  entity('terrain', { kind: z.enum(['water', 'ice']) }),
  z.discriminatedUnion('behaviour', [
    entity('trap', { behaviour: z.enum(['floor-spikes', 'flame', 'crumble']), ...cycling }),
    entity('trap', {
      behaviour: z.enum(['wall-spikes', 'darts']),
      mount: z.literal('wall'),
      facing,
      reach,
      ...cycling,
    }),
    entity('trap', { behaviour: z.literal('blade'), facing, reach, ...cycling }),
    entity('trap', {
      behaviour: z.literal('boulder'),
      kind: kindName,
      facing,
      triggerAt: whole(0, MAX_SIDE),
      warn: ticks,
      speed: z.number().min(0.1).max(60),
    }),
  ]),
  entity('enemy', foe),
  entity('boss', foe),
]);
