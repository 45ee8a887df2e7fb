import * as z from 'zod';
import { difficultySchema } from '../floor/forms/schema.ts';
import type { Simulation } from './simulation.ts';

const count = z.int().min(0);

export const summarySchema = z.object({
  seed: z.string().max(2000),
  depth: count,
  /** Both are `player` when a person played. */
  persona: z.string().max(40),
  skill: z.string().max(40),
  /** `unfinished` is a recording that a person saved in the middle of a floor. */
  outcome: z.enum(['exit', 'died', 'stuck', 'unfinished']),
  ticks: count,
  /** Hearts lost. */
  damage: count,
  deaths: count,
  kills: count,
  treasure: count,
  /** Of the final state. */
  hash: z.string().max(64),
  difficulty: difficultySchema,
  /** The number of rooms entered. */
  rooms: count,
  damageBy: z.record(z.string(), count),
});

/** How one floor went. */
export type Summary = z.infer<typeof summarySchema>;

export interface Player {
  persona: string;
  skill: string;
  stuck: boolean;
}

export const PERSON: Player = { persona: 'player', skill: 'player', stuck: false };

export function summarise(simulation: Simulation, { persona, skill, stuck }: Player): Summary {
  const { seed, depth, difficulty } = simulation.floor;
  const { outcome, tick, tally, visited } = simulation.state;
  const { damage, deaths, kills, treasure, damageBy } = tally;
  return {
    seed,
    depth,
    persona,
    skill,
    outcome: outcome ? (outcome.type === 'exit' ? 'exit' : 'died') : stuck ? 'stuck' : 'unfinished',
    ticks: tick,
    damage,
    deaths,
    kills,
    treasure,
    hash: simulation.hash(),
    difficulty,
    rooms: visited.size,
    damageBy: { ...damageBy },
  };
}
