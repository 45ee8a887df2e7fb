import type { Facing, Point } from '../core/geometry.ts';
import type { ItemKind, LootKind, Tier } from '../core/names.ts';

interface Placed extends Point {
  /** The id of the room or the corridor that it is in; one of the two is set. */
  room?: number;
  corridor?: number;
  /** The spawn rule that placed it. */
  rule?: string;
}

export interface Start extends Placed {
  class: 'marker';
  kind: 'start';
}

export interface Exit extends Placed {
  class: 'marker';
  kind: 'exit';
  /** The tier of the floor below, where there are three staircases. */
  tier?: Tier;
}

export interface Item extends Placed {
  class: 'item';
  kind: ItemKind;
  /** A key opens the doors with the same lock. */
  lock?: number;
  /** A potion that heals every heart. */
  full?: true;
}

/** A blow opens a chest and smashes a pot. */
export interface Container extends Placed {
  class: 'fixture';
  kind: 'chest' | 'pot';
  loot: LootKind[];
}

/** One tile of a row across a corridor. `facing` is the way into the room that it closes. */
export interface Barrier extends Placed {
  class: 'fixture';
  /** A door needs its key, a cracked wall a blow; a gate is down while its arena is being fought. */
  kind: 'door' | 'cracked-wall' | 'gate';
  facing: Facing;
  /** Shared by the tiles that open together. A gate's is its arena's room id. */
  lock: number;
}

/** Always solid. A shrine heals the hero once, at a touch. */
export interface Monument extends Placed {
  class: 'fixture';
  kind: 'pillar' | 'shrine';
}

/** Water slows the hero; on ice the hero slides. */
export interface Terrain extends Placed {
  class: 'terrain';
  kind: 'water' | 'ice';
}

/** A cycle is `warn` ticks of warning, `active` ticks of danger, then rest until `period` ticks are up. */
export interface Cycle {
  /** A timed trap is at tick (tick + phase) % period of its cycle. The others start one when the hero is on them. */
  trigger: 'timed' | 'hero';
  period: number;
  phase: number;
  warn: number;
  active: number;
}

interface TrapBase extends Placed {
  class: 'trap';
  /** Its name under `traps` in the config. */
  kind: string;
}

/** Harms its own tile. Spikes and a crumbled floor can be jumped; a flame is too tall. */
export interface FloorTrap extends TrapBase, Cycle {
  behaviour: 'floor-spikes' | 'flame' | 'crumble';
}

/** Stands on a wall tile and harms up to `reach` tiles in front: spikes all at once, a dart one after another. */
export interface WallTrap extends TrapBase, Cycle {
  behaviour: 'wall-spikes' | 'darts';
  mount: 'wall';
  facing: Facing;
  reach: number;
}

/** A pendulum over its tile that swings `reach` tiles toward `facing` and as far the other way, once a period. */
export interface Blade extends TrapBase, Cycle {
  behaviour: 'blade';
  facing: Facing;
  reach: number;
}

/** Waits on a gantry over its tile, so the hero can walk beneath. It drops, rolls toward `facing` and breaks. */
export interface Boulder extends TrapBase {
  behaviour: 'boulder';
  facing: Facing;
  /** How many tiles ahead the unseen trigger crosses the corridor. */
  triggerAt: number;
  /** Ticks of rumbling before it rolls. */
  warn: number;
  /** Tiles a second. */
  speed: number;
}

export type CyclingTrap = FloorTrap | WallTrap | Blade;
export type Trap = CyclingTrap | Boulder;

export const MAX_ELITE = 100_000;

export interface Foe extends Placed {
  class: 'enemy' | 'boss';
  /** Its name under `enemies` in the config. */
  kind: string;
  /** Each rank adds health and speed. */
  elite?: number;
  /** Corners visited in turn: two for a line, four for a rectangle. */
  patrol?: Point[];
}

export type Fixture = Container | Barrier | Monument;
export type Entity = Start | Exit | Item | Fixture | Terrain | Trap | Foe;

export function isFoe(entity: Entity): entity is Foe {
  return entity.class === 'enemy' || entity.class === 'boss';
}

export function isBarrier(entity: Entity): entity is Barrier {
  return entity.class === 'fixture' && 'lock' in entity;
}

export function isWallMounted(entity: Entity): entity is WallTrap {
  return 'mount' in entity;
}

export function isBoulder(entity: Entity): entity is Boulder {
  return entity.class === 'trap' && entity.behaviour === 'boulder';
}

export function isDoor(entity: Entity): entity is Barrier {
  return entity.class === 'fixture' && entity.kind === 'door';
}
