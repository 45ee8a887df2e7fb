import { PRESETS } from '../../core/names.ts';
import { named, oneOf, section, whole } from '../values.ts';
import {
  bossesSchema,
  elitesSchema,
  enemySchema,
  heroSchema,
  relicSchema,
  rewardsSchema,
  scoresSchema,
  trapSchema,
} from './actors.ts';
import { directorSchema, evolutionSchema, grammarSchema } from './difficulty.ts';
import { biomesSchema, layoutSchema, specialsSchema } from './layout.ts';
import { limitsSchema, ruleSchema } from './spawns.ts';

export const CONFIG_VERSION = 1;
export const BASES = [...PRESETS, 'none'] as const;

export const configSchema = section({
  version: whole(1, CONFIG_VERSION).default(CONFIG_VERSION).describe('The version of this format.'),
  extends: oneOf(BASES).describe(
    'The preset that this file changes: `standard` if left out, `none` for a whole config.',
  ),
  preset: oneOf(PRESETS).default('standard').describe('The preset that a whole config came from.'),
  layout: layoutSchema,
  biomes: biomesSchema.describe('The biomes, in the order of descent.'),
  specials: specialsSchema.default({}),
  spawns: named(ruleSchema).describe('The spawn rules: items, then traps, enemies and scenery, each in file order.'),
  limits: limitsSchema,
  hero: heroSchema,
  rewards: rewardsSchema,
  traps: named(trapSchema).describe('The kinds of trap.'),
  enemies: named(enemySchema).describe('The kinds of enemy and boss.'),
  elites: elitesSchema,
  bosses: bossesSchema.optional(),
  relics: named(relicSchema).default({}).describe('What the shrine between floors sells.'),
  scores: scoresSchema,
  grammar: grammarSchema.optional(),
  evolution: evolutionSchema.optional(),
  director: directorSchema.optional(),
});
