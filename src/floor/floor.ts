import type { Point, Rect, Size } from '../core/geometry.ts';
import type { LayoutName, Look, Preset, Role, Shape, Special, Tier } from '../core/names.ts';
import type { Entity } from './entities.ts';

export const FLOOR_FORMAT = 'hollowdeep-floor';
export const FLOOR_VERSION = 1;

export const VOID = ' ';
export const WALL = '#';
export const GROUND = '.';
export const PIT = '_';

/** Rooms are numbered from here, then corridors. */
export const FIRST_REGION_ID = 50;

/** The rectangle bounds its floor tiles. */
export interface Room extends Rect {
  id: number;
  role: Role;
  /** bsp only: which half of the first cut. */
  side?: 0 | 1;
  shape?: Shape;
  special?: Special;
}

export interface Corridor {
  id: number;
  from: number;
  to: number;
  /** Tiles along its middle, from room to room. */
  length: number;
  /** The ends and turns of its middle line. */
  path: Point[];
}

/** The player actions that the grammar wrote for a corridor or a trap hall. */
export interface Phrase {
  region: number;
  pattern: string;
  rhythm: string;
  sentence: string;
}

export interface Difficulty {
  classic: number;
  score: number;
  rigor: number;
  branching: number;
  /** The score that evolution aimed at. */
  target?: number;
}

/** How the director bends a floor. Numbers are factors, but for `branching`, which is added. */
export interface Tuning {
  target?: number;
  size?: number;
  branching?: number;
  density?: number;
  potions?: number;
  coins?: number;
  /** Use the rhythms meant for after a death to a trap. */
  steady?: true;
  /** A factor on the weight of each kind of enemy named. */
  kinds?: Record<string, number>;
}

/** What may be asked of a floor besides its seed and depth. */
export interface FloorOptions {
  layout?: LayoutName;
  size?: Size;
  tier?: Tier;
  target?: number;
  branching?: number;
  tuning?: Tuning;
}

export interface FloorRequest extends FloorOptions {
  seed: string;
  depth: number;
}

/** With the seed and depth, all that is needed to make the floor again. */
export interface Origin extends FloorOptions {
  generator: number;
  /** The preset that the config is, or extends. */
  preset: Preset;
  fingerprint: string;
  /** Set when the config differs from that preset. */
  custom?: true;
  /** Set once the floor has been changed by hand, so that its command no longer makes it. */
  edited?: true;
}

/** One floor of the dungeon, as plain JSON. `x` counts columns and `y` rows, from the top left. */
export interface Floor {
  format: typeof FLOOR_FORMAT;
  version: typeof FLOOR_VERSION;
  seed: string;
  depth: number;
  width: number;
  height: number;
  algorithm: LayoutName;
  look: Look;
  origin: Origin;
  /** ' ' void, '#' wall, '.' floor, '_' pit; each row is `width` long. */
  tiles: string[];
  rooms: Room[];
  corridors: Corridor[];
  entities: Entity[];
  phrases: Phrase[];
  difficulty: Difficulty;
}

export function tileAt(floor: Pick<Floor, 'tiles'>, x: number, y: number): string {
  return floor.tiles[y]?.[x] ?? VOID;
}
