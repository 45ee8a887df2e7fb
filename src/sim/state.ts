import type { AttackConfig } from '../config/types.ts';
import type { Point } from '../core/geometry.ts';
import type { ItemKind, LootKind, Tier } from '../core/names.ts';
import type { Boulder, CyclingTrap, Fixture } from '../floor/entities.ts';

/**
 * Positions are in tiles: tile (x, y) covers x to x + 1, so its middle is at x + 0.5. `z` is height above the floor.
 * The `id` of a thing that the floor placed is its index in `floor.entities`; things made in play get higher ones.
 */
export interface Actor extends Point {
  z: number;
  /** Tiles a second. */
  vx: number;
  vy: number;
  /** The way it looks, a unit vector. */
  faceX: number;
  faceY: number;
}

export type HeroAction = 'idle' | 'walk' | 'run' | 'jump' | 'attack' | 'throw' | 'hurt' | 'fall' | 'dead' | 'exit';

export interface Hero extends Actor {
  vz: number;
  action: HeroAction;
  /** Ticks since the action began. */
  actionTicks: number;
  /** Ticks left of the safe time after a hit. */
  safeTicks: number;
  /** Ticks left of an invincibility potion. */
  starTicks: number;
  /** Hits that a relic will still absorb on this floor. */
  wards: number;
  /** The locks of the keys held. */
  keys: number[];
  hasMap: boolean;
  hasCompass: boolean;
}

/** What the hero takes from floor to floor. */
export interface Carry {
  hearts: number;
  maxHearts: number;
  lives: number;
  score: number;
  /** Toward the next extra life. */
  coins: number;
  /** To spend on relics. */
  gold: number;
  knives: number;
  relics: string[];
}

/** `hidden` is lying in ambush: on the ceiling, or dressed as a chest. */
export type EnemyMode =
  'idle' | 'patrol' | 'hidden' | 'chase' | 'windup' | 'attack' | 'recover' | 'stunned' | 'return' | 'dead';

export interface Enemy extends Actor {
  id: number;
  kind: string;
  /** The sprite to draw, and the voice to give it. */
  sprite: string;
  boss: boolean;
  elite: number;
  radius: number;
  health: number;
  maxHealth: number;
  mode: EnemyMode;
  /** Ticks since the mode began, and how many it will last (0 if it has no set length). */
  modeTicks: number;
  modeLength: number;
  /** The attack being wound up or made. It is aimed along faceX, faceY. */
  attack: AttackConfig | undefined;
  /** A boss's phase, from 0. */
  phase: number;
  /** Ticks left of the flash after a hit. */
  flashTicks: number;
}

export interface Pickup extends Point {
  id: number;
  kind: ItemKind | LootKind;
  z: number;
  lock?: number;
  /** Loot hops out and then flies to the hero. Undefined while it lies still. */
  flightTicks: number | undefined;
}

export interface FixtureState {
  id: number;
  entity: Fixture;
  /** Opened, smashed, raised or used. A gate starts open and is the only thing that closes. */
  open: boolean;
  /** The tick at which `open` last changed. */
  changedAt: number;
}

/** Ask `cycleTick` and `trapPose` in floor/trap-cycle.ts where it is in its cycle. */
export interface TrapState {
  id: number;
  entity: CyclingTrap;
  /** The tick at which the hero last set it off. */
  firedAt: number;
  /** The tiles that it reaches, once walls and fixtures are allowed for. */
  reach: number;
}

export interface BoulderState extends Point {
  id: number;
  entity: Boulder;
  /** The height of its underside: it waits aloft and drops at the end of the rumble. */
  z: number;
  radius: number;
  mode: 'waiting' | 'rumbling' | 'rolling' | 'broken';
  modeTicks: number;
  /** Tiles rolled, and the most that it can. */
  rolled: number;
  range: number;
}

export interface Projectile extends Point {
  id: number;
  /** Also the name of its sprite. */
  kind: 'knife' | 'beam' | 'arrow' | 'bolt';
  vx: number;
  vy: number;
  /** Who loosed it: the hero, or a kind of enemy. */
  source: string;
  friendly: boolean;
  /** Tiles that it may still fly. */
  range: number;
  damage: number;
  /** Shared by knives thrown together, of which at most one comes back. */
  volley?: { returned: boolean } | undefined;
}

/** A ring that spreads along the ground, to be jumped. */
export interface Shockwave extends Point {
  id: number;
  source: string;
  radius: number;
  maxRadius: number;
  /** Tiles a second. */
  speed: number;
  damage: number;
}

/** Marked ground, on which a rock lands when `ticksLeft` runs out. */
export interface Strike extends Point {
  id: number;
  source: string;
  radius: number;
  ticksLeft: number;
  ticks: number;
  damage: number;
}

/** What happened on one floor. Causes are kinds of trap and enemy, or `pit`. */
export interface Tally {
  damage: number;
  deaths: number;
  kills: number;
  jumps: number;
  /** Points from coins, gems and diamonds. */
  treasure: number;
  timeBonus: number;
  damageBy: Record<string, number>;
  deathsBy: Record<string, number>;
}

export type Outcome = { type: 'exit'; tier: Tier | undefined } | { type: 'game-over'; cause: string };

export interface State {
  tick: number;
  hero: Hero;
  carry: Carry;
  /** The dead stay for half a second, then leave the list. */
  enemies: Enemy[];
  /** What is still to be picked up. */
  pickups: Pickup[];
  fixtures: FixtureState[];
  traps: TrapState[];
  boulders: BoulderState[];
  projectiles: Projectile[];
  shockwaves: Shockwave[];
  strikes: Strike[];
  /** The stairs stay barred while a boss lives. */
  exitOpen: boolean;
  /** 1 for each tile that the hero has seen, at y * width + x; `seenCount` grows whenever it changes. */
  seen: Uint8Array;
  seenCount: number;
  /** The ids of the rooms that the hero has entered. */
  visited: Set<number>;
  tally: Tally;
  /** Set once the floor is over; further steps do nothing. */
  outcome: Outcome | undefined;
}
