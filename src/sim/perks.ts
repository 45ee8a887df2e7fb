import type { Config, RelicConfig } from '../config/types.ts';
import type { Carry } from './state.ts';

/** The effects of all the relics held, added up. */
export type Perks = Required<RelicConfig['effects']>;

export function perksOf(relics: readonly string[], config: Config): Perks {
  // biome-ignore format: a table
  const perks: Perks = {
    reach: 0, arc: 0, airJumps: 0, magnet: 0, hearts: 0, healPerKill: 0, knivesReturn: 0, extraKnives: 0,
    stomp: 0, reflect: 0, wards: 0, treasure: 0, reveal: 0, beam: 0, thorns: 0,
  };
  for (const relic of relics) {
    for (const [effect, value] of Object.entries(config.relics[relic]?.effects ?? {}))
      perks[effect as keyof Perks] += value ?? 0;
  }
  return perks;
}

export function firstCarry({ hero: { hearts, lives, knives } }: Config): Carry {
  return { hearts, maxHearts: hearts, lives, score: 0, coins: 0, gold: 0, knives, relics: [] };
}
