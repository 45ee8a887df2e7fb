import type { LayoutConfig } from '../config/types.ts';
import type { Point, Rect, Size } from '../core/geometry.ts';
import type { Shape } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import type { Room } from '../floor/floor.ts';
import type { TileMap } from '../floor/tile-map.ts';

/** A step of a layout, for the lab to animate. `map` is the live map: copy what you keep. */
export type LayoutStep =
  | { type: 'cut'; cell: Rect; parts: [Rect, Rect] }
  | { type: 'tiles'; stage: 'room' | 'corridor' | 'loop' | 'fill' | 'automaton' | 'walls'; map: TileMap };

export interface LayoutRequest extends Size {
  /** The smallest leaf. It always leaves room for two across the longer side. */
  cell: number;
  config: LayoutConfig;
  shapes: [Shape, number][];
  /** The exit room should be large and plain, for a boss. */
  grandExit: boolean;
  random: Random;
  observe?: ((step: LayoutStep) => void) | undefined;
}

/** A corridor, three tiles wide, between two rooms' ids. */
export interface Passage {
  from: number;
  to: number;
  /** Its middle line, tile by tile, from the edge of one room's bounds to the other's. */
  line: Point[];
}

/**
 * What every layout makes: connected ground carved in the void, never on the map's edge. Rooms are numbered from
 * FIRST_REGION_ID in order, their bounds do not overlap, and one is the entrance and another the exit.
 * Loops, smoothing and walls are added afterwards, the same way for all.
 */
export interface Plan {
  map: TileMap;
  rooms: Room[];
  passages: Passage[];
}

export type Layout = (request: LayoutRequest) => Plan;
