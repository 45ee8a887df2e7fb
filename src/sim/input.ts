import { length } from '../core/geometry.ts';

/** All that a player, a bot or a replay can tell the simulation in one tick. Buttons are true while held. */
export interface Input {
  /** East and south on the floor, each from -1 to 1. The simulation rounds them to whole steps. */
  moveX: number;
  moveY: number;
  run: boolean;
  jump: boolean;
  attack: boolean;
  throw: boolean;
}

export const NO_INPUT: Readonly<Input> = { moveX: 0, moveY: 0, run: false, jump: false, attack: false, throw: false };

const STEPS = 32;

function axisSteps(value: number, size: number): number {
  return Number.isFinite(size) ? Math.round((value / Math.max(1, size)) * STEPS) + STEPS : STEPS;
}

/** An input as one small whole number: what a replay stores, and so all that may affect a run. */
export function packInput(input: Input): number {
  // Rounding can leave a direction a little too long; leaving that alone makes packing twice the same as once.
  const exact = length(input.moveX, input.moveY);
  const size = exact <= 1 + 1 / STEPS ? Math.max(Math.abs(input.moveX), Math.abs(input.moveY)) : exact;
  const buttons = +input.run | (+input.jump << 1) | (+input.attack << 2) | (+input.throw << 3);
  return buttons | (axisSteps(input.moveX, size) << 4) | (axisSteps(input.moveY, size) << 11);
}

export function unpackInput(packed: number, into: Input = { ...NO_INPUT }): Input {
  into.moveX = (((packed >> 4) & 127) - STEPS) / STEPS;
  into.moveY = (((packed >> 11) & 127) - STEPS) / STEPS;
  into.run = (packed & 1) !== 0;
  into.jump = (packed & 2) !== 0;
  into.attack = (packed & 4) !== 0;
  into.throw = (packed & 8) !== 0;
  return into;
}
