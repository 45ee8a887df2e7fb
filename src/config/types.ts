import type * as z from 'zod';
import type { attackSchema, enemySchema, relicSchema, trapSchema } from './schema/actors.ts';
import type { configSchema } from './schema/config.ts';
import type { ACTIONS, directorSchema, evolutionSchema, grammarSchema } from './schema/difficulty.ts';
import type { ruleSchema } from './schema/spawns.ts';

/** Every rule of generation and balance, checked, as plain JSON. */
export type Config = z.output<typeof configSchema>;
export type LayoutConfig = Config['layout'];
export type BiomeConfig = Config['biomes'][number];
export type RuleConfig = z.output<typeof ruleSchema>;
export type TrapConfig = z.output<typeof trapSchema>;
export type EnemyConfig = z.output<typeof enemySchema>;
export type AttackConfig = z.output<typeof attackSchema>;
export type RelicConfig = z.output<typeof relicSchema>;
export type GrammarConfig = z.output<typeof grammarSchema>;
export type EvolutionConfig = z.output<typeof evolutionSchema>;
export type DirectorConfig = z.output<typeof directorSchema>;
export type Action = (typeof ACTIONS)[number];
