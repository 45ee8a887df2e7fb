import { enemyKind } from '../../config/kinds.ts';
import { rollLoot } from '../../content/things.ts';
import { rankFactor } from '../../content/weights.ts';
import type { Point } from '../../core/geometry.ts';
import { fan, inArc, knockBack, spot } from '../aim.ts';
import { dropLoot, heal } from '../pickups.ts';
import type { Enemy } from '../state.ts';
import type { World } from '../world.ts';
import { about, type Birth, type Creature, hasteOf, makeCreature, setMode } from './creature.ts';

const DYING_TICKS = 30;
/** Ticks for which something new stands harmless, so that it is seen before it acts. */
const ARRIVAL_TICKS = 36;
const STAGGER_TICKS = 12;
const FLASH_TICKS = 8;
const KNOCK_SPEED = 8;
const SHIELD_ARC = 150;

/** Brings an enemy into a running game, already aware of the hero. */
export function spawn(world: World, birth: Omit<Birth, 'id'>): Creature | undefined {
  const rules = enemyKind(world.config, birth.kind);
  if (!rules) return undefined;
  const creature = makeCreature({ ...birth, id: world.newId() }, rules, world.config);
  creature.z = 0;
  setMode(creature, 'recover', ARRIVAL_TICKS);
  world.creatures.push(creature);
  world.awake.push(creature);
  world.emit({ type: 'enemy-appeared', ...about(creature) });
  return creature;
}

export function reveal(world: World, creature: Creature): void {
  if (creature.mode !== 'hidden') return;
  setMode(creature, 'recover', ARRIVAL_TICKS);
  world.emit({ type: 'enemy-appeared', ...about(creature) });
}

/** A shield is down only while its bearer strikes, recovers or reels. */
export function shieldsAgainst(enemy: Enemy, hasShield: boolean, from: Point): boolean {
  const down = enemy.mode === 'attack' || enemy.mode === 'recover' || enemy.mode === 'stunned';
  return hasShield && !down && inArc(enemy, from, SHIELD_ARC);
}

function reward(world: World, creature: Creature): number {
  const { carry, tally } = world.state;
  const { rewards } = world.config;
  if (creature.master !== undefined) return 0;
  const points = Math.round(creature.rules.points * rankFactor(creature, world.config));
  const healed = (kills: number) => Math.floor(kills * world.perks.healPerKill);
  carry.score += points;
  tally.kills++;
  heal(world, healed(tally.kills) - healed(tally.kills - 1));
  dropLoot(world, rollLoot(creature.boss ? rewards.boss : rewards.enemy, world.random), creature);
  return points;
}

function kill(world: World, creature: Creature): void {
  const { splits } = creature.rules;
  creature.health = 0;
  setMode(creature, 'dead', DYING_TICKS);
  world.emit({ type: 'enemy-died', points: reward(world, creature), ...about(creature) });
  for (const minion of world.creatures)
    if (minion.master === creature.id && minion.mode !== 'dead') kill(world, minion);
  for (const way of splits ? fan(creature, splits.count, 360 / splits.count) : []) {
    const at = { x: creature.x - way.y * 0.1, y: creature.y + way.x * 0.1 };
    const child = spawn(world, { kind: splits?.into ?? '', ...at, elite: creature.elite, master: creature.master });
    if (child) knockBack(child, creature, KNOCK_SPEED / 2);
  }
  if (creature.boss && !world.creatures.some((other) => other.boss && other.mode !== 'dead')) {
    world.state.exitOpen = true;
    world.emit({ type: 'exit-opened', ...spot(creature) });
  }
}

function enterNextPhase(world: World, creature: Creature): void {
  const next = creature.rules.phases[creature.phase];
  if (!next || creature.health >= next.below * creature.maxHealth) return;
  creature.phase++;
  creature.attacks = next.attacks;
  creature.turn = 0;
  creature.haste = hasteOf(creature.elite, world.config) * next.haste;
  setMode(creature, 'recover', ARRIVAL_TICKS);
  world.emit({ type: 'boss-enraged', ...about(creature) });
}

/** Hurts an enemy with a blow that comes from a point. Returns false if its shield took the blow. */
export function wound(world: World, creature: Creature, damage: number, from: Point): boolean {
  const { rules, mode } = creature;
  reveal(world, creature);
  if (shieldsAgainst(creature, rules.shield, from)) {
    world.emit({ type: 'enemy-blocked', ...about(creature) });
    if (mode === 'idle' || mode === 'patrol') setMode(creature, 'chase');
    return false;
  }
  creature.health -= damage;
  creature.flashTicks = FLASH_TICKS;
  creature.blindTicks = 0;
  world.emit({ type: 'enemy-hit', damage, ...about(creature) });
  const unshaken = rules.steadfast || creature.elite > 0;
  if (!unshaken || creature.health <= 0) knockBack(creature, from, creature.boss ? 0 : KNOCK_SPEED);
  if (creature.health <= 0) kill(world, creature);
  else if (!unshaken && mode !== 'stunned') setMode(creature, 'stunned', STAGGER_TICKS);
  else if (mode === 'idle' || mode === 'patrol' || mode === 'return') setMode(creature, 'chase');
  if (creature.health > 0) enterNextPhase(world, creature);
  return true;
}
