import type { BiomeConfig, Config } from '../config/types.ts';
import type { Tuning } from '../floor/floor.ts';

/** What the rules know of a floor before it has any tiles. */
export interface Setting {
  config: Config;
  depth: number;
  biome: BiomeConfig;
  tuning: Tuning;
  /** The score that a medium floor aims at; 0 without evolution. */
  target: number;
}

export function biomeAt({ biomes }: Config, depth: number): BiomeConfig {
  let floor = (depth - 1) % biomes.reduce((total, { floors }) => total + floors, 0);
  for (const biome of biomes) {
    if (floor < biome.floors) return biome;
    floor -= biome.floors;
  }
  throw new Error('a config has at least one biome');
}

export function bossAt({ bosses }: Config, depth: number): { kind: string; elite: number } | undefined {
  if (!bosses || depth % bosses.every !== 0) return undefined;
  const turn = depth / bosses.every - 1;
  const kind = bosses.order[turn % bosses.order.length];
  return kind === undefined ? undefined : { kind, elite: Math.floor(turn / bosses.order.length) };
}

/** Odds as the biome and the director bend them. */
export function favoured(choices: [string, number][], { biome, tuning }: Setting): [string, number][] {
  return choices.map(([kind, odds]) => [kind, odds * (biome.favours[kind] ?? 1) * (tuning.kinds?.[kind] ?? 1)]);
}
