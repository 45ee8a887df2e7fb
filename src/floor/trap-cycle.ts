import { sinTurns } from '../core/maths.ts';
import type { Blade, Cycle, CyclingTrap, WallTrap } from './entities.ts';

/** The `firedAt` of a trap that the hero has not set off. */
export const NEVER = -1_000_000;

/** Ticks into the present cycle. A trap that waits for the hero is at its `period` or beyond. */
export function cycleTick(trap: Cycle, tick: number, firedAt: number): number {
  return trap.trigger === 'timed' ? (tick + trap.phase) % trap.period : tick - firedAt;
}

export function isActive(trap: Cycle, ticksIn: number): boolean {
  return ticksIn >= trap.warn && ticksIn < trap.warn + trap.active;
}

export interface TrapPose {
  stage: 'warn' | 'active' | 'rest' | 'ready';
  /** From 0 to 1 through that stage. */
  progress: number;
}

/** `ticksIn` may be fractional, for drawing between ticks. */
export function trapPose(
  trap: CyclingTrap,
  ticksIn: number,
  into: TrapPose = { stage: 'ready', progress: 0 },
): TrapPose {
  const restFrom = trap.warn + trap.active;
  if (ticksIn < trap.warn) return posed(into, 'warn', ticksIn / trap.warn);
  if (ticksIn < restFrom) return posed(into, 'active', (ticksIn - trap.warn) / trap.active);
  if (ticksIn < trap.period) return posed(into, 'rest', (ticksIn - restFrom) / (trap.period - restFrom));
  return posed(into, 'ready', 0);
}

function posed(pose: TrapPose, stage: TrapPose['stage'], progress: number): TrapPose {
  pose.stage = stage;
  pose.progress = progress;
  return pose;
}

/** Tiles from the face of the wall to the dart, while the trap is active. It is gone once past the open tiles. */
export function dartDistance(trap: WallTrap, ticksIn: number): number {
  return ((ticksIn - trap.warn) / trap.active) * trap.reach;
}

/** Tiles from the middle of the blade's own tile to its edge, toward its facing. */
export function bladeOffset(trap: Blade, ticksIn: number): number {
  return sinTurns(ticksIn / trap.period) * trap.reach;
}
