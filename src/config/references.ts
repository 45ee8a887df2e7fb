import { grammarProblems } from './grammar-check.ts';
import { ANY_ENEMY, GROUPS, groupOf, kindsOfRule, RESERVED_KINDS, spawnableKinds } from './kinds.ts';
import type { KeyPath, Problem } from './problem.ts';
import type { Config, RuleConfig } from './types.ts';
import { suggestion } from './values.ts';

function* unknown(path: KeyPath, word: string | undefined, known: readonly string[], what: string): Generator<Problem> {
  if (word !== undefined && !known.includes(word)) {
    yield { path, message: `"${word}" is not ${what}${suggestion(word, known)}` };
  }
}

function* unknownKeys(path: KeyPath, table: object | undefined, known: readonly string[]): Generator<Problem> {
  for (const key of Object.keys(table ?? {})) yield* unknown([...path, key], key, known, 'a known kind');
}

function* ruleProblems(config: Config, name: string, rule: RuleConfig): Generator<Problem> {
  const path = ['spawns', name];
  const kinds = spawnableKinds(config);
  if (rule.kind === undefined && !rule.kinds) {
    const known = [...kinds, ...Object.keys(config.spawns).filter((other) => other !== name)];
    if (!groupOf(config, name)) {
      yield { path, message: `there is no such rule or kind, and it has no \`kind\`${suggestion(name, known)}` };
    }
  }
  yield* unknown([...path, 'kind'], rule.kind, [...kinds, ANY_ENEMY], 'a kind that a rule can place');
  yield* unknownKeys([...path, 'kinds'], rule.kinds, [...kinds, ANY_ENEMY]);
  yield* unknown([...path, 'each'], rule.each, [...kinds, 'key'], 'a known kind');
  yield* unknownKeys([...path, 'when', 'holds'], rule.when.holds, [...kinds, 'key', ...GROUPS]);
  const biomes = config.biomes.map((biome) => biome.name);
  for (const biome of rule.when.biome ?? []) yield* unknown([...path, 'when', 'biome'], biome, biomes, 'a biome');

  const groups = new Set(kindsOfRule(name, rule).map((kind) => groupOf(config, kind)));
  if (groups.size !== 1) {
    yield { path: [...path, 'kinds'], message: 'expected kinds of one sort: all items, traps, enemies or scenery' };
  }
  if (rule.in === 'corridor' && !groups.has('trap')) {
    yield { path: [...path, 'in'], message: 'only traps can be placed in a corridor' };
  }
  if (rule.each === undefined && (rule.pattern === 'guard' || rule.when.wallGap)) {
    yield { path, message: '`pattern: guard` and `wallGap` need `each`, to say of what' };
  }
}

function* enemyProblems(config: Config): Generator<Problem> {
  const kinds = Object.keys(config.enemies);
  for (const [kind, enemy] of Object.entries(config.enemies)) {
    const path = ['enemies', kind];
    const offspring = enemy.splits?.into;
    yield* unknown([...path, 'splits', 'into'], offspring, kinds, 'an enemy');
    const grandchild = config.enemies[offspring ?? '']?.splits?.into;
    if (config.enemies[grandchild ?? '']?.splits) {
      yield { path: [...path, 'splits'], message: 'an enemy can split at most twice over' };
    }
    for (const { type, summons } of [enemy, ...enemy.phases].flatMap(({ attacks }) => attacks)) {
      if (type === 'summon' && !summons) yield { path: [...path, 'attacks'], message: 'a summon needs `summons`' };
      yield* unknown([...path, 'attacks'], summons, kinds, 'an enemy');
    }
  }
  for (const boss of config.bosses?.order ?? []) yield* unknown(['bosses', 'order'], boss, kinds, 'an enemy');
}

/** What the schema cannot see: names that must be declared elsewhere, and values that must agree. */
export function* referenceProblems(config: Config): Generator<Problem> {
  for (const [part, other] of [
    ['traps', 'enemies'],
    ['enemies', 'traps'],
  ] as const) {
    for (const kind of Object.keys(config[part])) {
      if (RESERVED_KINDS.includes(kind) || kind in config[other]) {
        yield { path: [part, kind], message: 'another kind of thing already has this name' };
      }
    }
  }
  for (const [kind, { behaviour, warn, active, period }] of Object.entries(config.traps)) {
    if (behaviour !== 'blade' && behaviour !== 'boulder' && period < warn + active) {
      yield { path: ['traps', kind, 'period'], message: `expected at least warn + active (${warn} + ${active})` };
    }
  }
  const { smallestRoom, largestRoom } = config.layout.bsp;
  if (smallestRoom > largestRoom) {
    yield { path: ['layout', 'bsp', 'smallestRoom'], message: `is above largestRoom (${largestRoom})` };
  }
  if (config.hero.walk > config.hero.run)
    yield { path: ['hero', 'walk'], message: `is above run (${config.hero.run})` };

  const kinds = spawnableKinds(config);
  for (const [name, rule] of Object.entries(config.spawns)) yield* ruleProblems(config, name, rule);
  yield* enemyProblems(config);
  yield* unknownKeys(['limits', 'counts'], config.limits.counts, kinds);
  yield* unknownKeys(['scores', 'classic'], config.scores.classic, kinds);
  yield* unknownKeys(['scores', 'relief'], config.scores.relief, kinds);
  for (const [index, { favours }] of config.biomes.entries()) {
    yield* unknownKeys(['biomes', index, 'favours'], favours, [...kinds, 'pit']);
  }
  if (!config.grammar) return;
  const things = [
    ...kinds.filter((kind) => groupOf(config, kind) !== 'enemy' && config.traps[kind]?.behaviour !== 'boulder'),
    'pit',
  ];
  for (const [tier, { things: tables }] of Object.entries(config.grammar.tiers)) {
    for (const [action, table] of Object.entries(tables)) {
      yield* unknownKeys(['grammar', 'tiers', tier, 'things', action], table, things);
    }
  }
  yield* grammarProblems(config.grammar);
}
