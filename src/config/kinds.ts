import type { Config, EnemyConfig, RuleConfig, TrapConfig } from './types.ts';

/** The kind that stands for a draw from all enemies, by their weights. */
export const ANY_ENEMY = 'enemy';

/** Rules run in this order, so that later ones can look at what earlier ones placed. */
export const GROUPS = ['item', 'trap', 'enemy', 'scenery'] as const;
export type Group = (typeof GROUPS)[number];

const ITEMS = ['coin', 'gem', 'diamond', 'potion', 'potion-star', 'map', 'compass', 'knives', 'chest', 'shrine'];
const SCENERY = ['pot', 'pillar', 'water', 'ice'];
/** Placed by the generator itself, never by a rule. */
const STRUCTURE = ['start', 'exit', 'key', 'door', 'gate', 'cracked-wall', 'pit'];

export const RESERVED_KINDS: readonly string[] = [...ITEMS, ...SCENERY, ...STRUCTURE, ...GROUPS];

/** A name such as `constructor` finds a function on any object, and is no kind. */
function declared<Kind>(kinds: Record<string, Kind>, name: string): Kind | undefined {
  const kind = kinds[name];
  return typeof kind === 'object' && kind !== Object.prototype ? kind : undefined;
}

export function trapKind(config: Config, kind: string): TrapConfig | undefined {
  return declared(config.traps, kind);
}

export function enemyKind(config: Config, kind: string): EnemyConfig | undefined {
  return declared(config.enemies, kind);
}

export function spawnableKinds(config: Config): string[] {
  return [...ITEMS, ...SCENERY, ...Object.keys(config.traps), ...Object.keys(config.enemies)];
}

export function groupOf(config: Config, kind: string): Group | undefined {
  if (kind === ANY_ENEMY || enemyKind(config, kind)) return 'enemy';
  if (trapKind(config, kind)) return 'trap';
  if (ITEMS.includes(kind)) return 'item';
  return SCENERY.includes(kind) ? 'scenery' : undefined;
}

/** The kinds that a rule names. `kind` wins, so that a file can narrow a rule that it inherits. */
export function kindsOfRule(ruleName: string, rule: RuleConfig): string[] {
  return rule.kinds && rule.kind === undefined ? Object.keys(rule.kinds) : [rule.kind ?? ruleName];
}
