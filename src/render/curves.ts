import { clamp } from '../core/maths.ts';

export const TURN = Math.PI * 2;

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** From 0 at `from` to 1 at `to`, level beyond both. */
export function ramp(value: number, from: number, to: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}

export function easeInOut(share: number): number {
  return share * share * (3 - 2 * share);
}

export function easeOut(share: number): number {
  return 1 - (1 - share) ** 3;
}

/** The share of a gap that closes in `seconds`, the same at any frame rate. */
export function approach(rate: number, seconds: number): number {
  return 1 - Math.exp(-rate * seconds);
}

/** A fixed number from 0 to 1 for each place, for variety that needs no storing. */
export function noise(x: number, y: number, salt = 0): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(salt, 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 13), 0x297a2d39);
  return ((bits ^ (bits >>> 16)) & 0xffffff) / 0x1000000;
}
