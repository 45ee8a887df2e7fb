import { spanAtDepth, weightsAtDepth } from '../config/scaled.ts';
import type { Config, TrapConfig } from '../config/types.ts';
import type { Facing, Point } from '../core/geometry.ts';
import { toTicks } from '../core/maths.ts';
import { ITEM_KINDS, type LootKind } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import type { Cycle, Entity, Trap } from '../floor/entities.ts';

export function rollLoot(drop: Config['rewards']['chest'], random: Random): LootKind[] {
  if (!random.chance(drop.chance)) return [];
  const table = weightsAtDepth(drop.table, 1);
  return Array.from({ length: random.int(...spanAtDepth(drop.count, 1)) }).flatMap(() => random.weighted(table) ?? []);
}

/** An item, a fixture or terrain; undefined for any other kind. */
export function makeThing(kind: string, { x, y }: Point, { rewards }: Config, random: Random): Entity | undefined {
  const item = ITEM_KINDS.find((known) => known === kind);
  if (item === 'potion' && random.chance(rewards.fullPotion)) return { kind: item, x, y, class: 'item', full: true };
  if (item) return { kind: item, x, y, class: 'item' };
  if (kind === 'chest' || kind === 'pot')
    return { kind, x, y, class: 'fixture', loot: rollLoot(rewards[kind], random) };
  if (kind === 'pillar' || kind === 'shrine') return { kind, x, y, class: 'fixture' };
  if (kind === 'water' || kind === 'ice') return { kind, x, y, class: 'terrain' };
  return undefined;
}

/** The timing that traps placed together share. */
export function rollCycle(trap: TrapConfig, random: Random, timedOnly = false): Cycle {
  const swings = trap.behaviour === 'blade';
  const triggered = random.chance(trap.triggered) && !timedOnly && !swings;
  const warn = swings ? 0 : toTicks(trap.warn);
  const active = toTicks(swings ? trap.period : trap.behaviour === 'darts' ? trap.reach / trap.speed : trap.active);
  const busy = warn + (trap.behaviour === 'darts' ? 0 : active);
  // A dart must have flown its whole reach before the next is loaded.
  const period = Math.max(warn + active, triggered ? busy + toTicks(trap.reload) : toTicks(trap.period));
  return {
    trigger: triggered ? 'hero' : 'timed',
    period,
    phase: triggered ? 0 : random.int(0, period - 1),
    warn,
    active,
  };
}

/** The same timing, running late by some ticks. */
export function delayed(cycle: Cycle, ticks: number): Cycle {
  const { trigger, period, phase, warn, active } = cycle;
  return trigger === 'hero'
    ? cycle
    : { trigger, period, phase: (((phase - ticks) % period) + period) % period, warn, active };
}

/** A boulder's trigger lies this far ahead unless its corridor suggests better. */
const USUAL_TRIGGER = 6;

/** Written out field by field, in the canonical order: spreading or reordering each costs a tenth of a floor's time. */
export function makeTrap(kind: string, trap: TrapConfig, { x, y }: Point, facing: Facing, cycle: Cycle): Trap {
  const { behaviour, reach, speed } = trap;
  const { trigger, period, phase, warn, active } = cycle;
  if (behaviour === 'boulder') {
    return { kind, x, y, class: 'trap', behaviour, facing, triggerAt: USUAL_TRIGGER, warn: toTicks(trap.warn), speed };
  }
  if (behaviour === 'blade')
    return { kind, x, y, class: 'trap', behaviour, facing, reach, trigger, period, phase, warn, active };
  if (behaviour === 'darts' || behaviour === 'wall-spikes') {
    return { kind, x, y, class: 'trap', behaviour, mount: 'wall', facing, reach, trigger, period, phase, warn, active };
  }
  return { kind, x, y, class: 'trap', behaviour, trigger, period, phase, warn, active };
}
