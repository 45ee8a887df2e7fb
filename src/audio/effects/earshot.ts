import { distance, type Point } from '../../core/geometry.ts';

/** `yaw` is in radians, clockwise from north as seen from above. */
export interface Listener extends Point {
  yaw: number;
}

export interface Bearing {
  gain: number;
  /** Tiles to the listener's right; negative is left. */
  right: number;
}

/** Tiles within which a sound is at full strength. */
const CLOSE = 2;

export function bearingOf(listener: Listener, at: Point | undefined, range: number): Bearing {
  if (!at || range === 0) return { gain: 1, right: 0 };
  const away = distance(listener, at);
  return {
    gain: away >= range ? 0 : away <= CLOSE ? 1 : ((range - away) / (range - CLOSE)) ** 2,
    right: (at.x - listener.x) * Math.cos(listener.yaw) + (at.y - listener.y) * Math.sin(listener.yaw),
  };
}
