import type { AttackConfig, Config, EnemyConfig } from '../../config/types.ts';
import type { Point } from '../../core/geometry.ts';
import type { Enemy, EnemyMode } from '../state.ts';

/** Where a spider waits. */
const CEILING = 2.6;
/** Beyond this rank an elite only gets tougher, since more speed would be unfair. */
const FASTEST_RANK = 4;

/** An enemy with its private thoughts. */
export interface Creature extends Enemy {
  rules: EnemyConfig;
  attacks: readonly AttackConfig[];
  /** A factor on its speed, and on how soon it can attack again. */
  haste: number;
  home: Point;
  patrol: Point[];
  /** The corner of its patrol, and the attack, that come next. */
  corner: number;
  turn: number;
  cooldown: number;
  /** Ticks since it last saw the hero. */
  blindTicks: number;
  seesHero: boolean;
  /** Where it is steering. */
  waypoint: Point;
  /** The id of its summoner. A minion gives no points or loot, so that none can be farmed. */
  master: number | undefined;
}

export interface Birth extends Point {
  id: number;
  kind: string;
  boss?: boolean;
  elite?: number | undefined;
  patrol?: Point[] | undefined;
  master?: number | undefined;
}

export function hasteOf(elite: number, { elites }: Config): number {
  return 1 + elites.haste * Math.min(FASTEST_RANK, elite);
}

export function makeCreature(birth: Birth, rules: EnemyConfig, config: Config): Creature {
  const { id, kind, x, y, boss = false, elite = 0, patrol = [], master } = birth;
  const health = Math.ceil(rules.health * (1 + config.elites.health * elite));
  return {
    id,
    kind,
    sprite: rules.sprite ?? kind,
    boss,
    elite,
    x,
    y,
    z: rules.ambush === 'drop' ? CEILING : 0,
    vx: 0,
    vy: 0,
    faceX: 0,
    faceY: 1,
    radius: rules.radius,
    health,
    maxHealth: health,
    mode: rules.ambush ? 'hidden' : 'idle',
    modeTicks: 0,
    modeLength: 0,
    attack: undefined,
    phase: 0,
    flashTicks: 0,
    rules,
    attacks: rules.attacks,
    haste: hasteOf(elite, config),
    home: { x, y },
    patrol,
    corner: 0,
    turn: 0,
    cooldown: 0,
    blindTicks: 0,
    seesHero: false,
    waypoint: { x, y },
    master,
  };
}

export function setMode(creature: Enemy, mode: EnemyMode, ticks = 0): void {
  creature.mode = mode;
  creature.modeTicks = 0;
  creature.modeLength = Math.round(ticks);
  if (mode !== 'windup' && mode !== 'attack') creature.attack = undefined;
}

/** Whether a blow or a shot can reach it. */
export function isExposed({ mode, z }: Enemy): boolean {
  return mode !== 'dead' && z < 1;
}

/** What an event says of an enemy. */
export function about({ id, kind, sprite, boss, x, y }: Enemy) {
  return { id, kind, sprite, boss, x, y };
}
