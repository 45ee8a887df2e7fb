import { atDepth, spanAtDepth, weightsAtDepth } from '../../config/scaled.ts';
import type { PHRASE_PATTERNS, RHYTHMS } from '../../config/schema/difficulty.ts';
import type { Action, GrammarConfig } from '../../config/types.ts';
import { clamp } from '../../core/maths.ts';
import type { Tier } from '../../core/names.ts';
import type { Random } from '../../core/random.ts';
import { strideOf } from '../../floor/stride.ts';
import { favoured, type Setting } from '../setting.ts';
import { isObstacle, writeSentence } from './sentence.ts';

/** An action made concrete: what stands for it, on how many rows, and the safe rows that follow. */
export interface Beat {
  action: Action;
  things: string[];
  rows: number;
  gap: number;
}

export interface Tune {
  pattern: (typeof PHRASE_PATTERNS)[number];
  rhythm: (typeof RHYTHMS)[number];
  beats: Beat[];
}

export interface Commission {
  grammar: GrammarConfig;
  setting: Setting;
  tier: Tier;
  pits: boolean;
  /** The most beats that there could be room for. */
  most: number;
}

function withPattern(
  beats: Beat[],
  pattern: Tune['pattern'],
  widestGap: number,
  beatOf: (action: Action) => Beat,
): Beat[] {
  const [first, ...later] = beats.filter(({ action }) => isObstacle(action));
  if (!first || pattern === 'plain') return beats;
  const second = later.find(({ things }) => things[0] !== first.things[0]) ?? beatOf(first.action);
  let turn = -1;
  return beats.map((beat) => {
    if (!isObstacle(beat.action)) return beat;
    turn++;
    if (pattern === 'basic') return first;
    if (pattern === 'alternating') return turn % 2 === 0 ? first : second;
    if (pattern === 'compound') {
      return beat.action === 'avoid' ? beat : { ...beat, things: [...beat.things, ...beatOf('avoid').things] };
    }
    const rows = clamp(turn + 1, 1, widestGap);
    return { ...first, rows, action: first.action === 'avoid' ? 'avoid' : rows > 1 ? 'long-jump' : 'jump' };
  });
}

/** Writes a sentence and sets it to a density, a pattern and a rhythm. */
export function compose({ grammar, setting, tier, pits, most }: Commission, random: Random): Tune {
  const { depth, tuning, config } = setting;
  const { things, spacing, density: densities } = grammar.tiers[tier];
  const density =
    random.between(...spanAtDepth(densities, 1)) * atDepth(grammar.densityByDepth, depth) * (tuning.density ?? 1);
  const pattern = random.weighted(weightsAtDepth(grammar.patterns, 1)) ?? 'plain';
  const rhythm =
    random.weighted(weightsAtDepth(tuning.steady ? grammar.steadyRhythms : grammar.rhythms, 1)) ?? 'regular';
  const widestGap = strideOf(config.hero).leap - 1;

  const tables: Partial<Record<Action, [string, number][]>> = {};
  const beatOf = (action: Action): Beat => {
    tables[action] ??= favoured(weightsAtDepth(things[action] ?? {}, depth), setting).filter(
      ([kind]) => kind !== 'pit' || (pits && widestGap > 0),
    );
    const thing = random.weighted(tables[action]);
    const rows = action === 'long-jump' ? clamp(random.int(2, 3), 1, Math.max(1, widestGap)) : 1;
    return thing === undefined
      ? { action: 'rest', things: [], rows: 1, gap: 0 }
      : { action, things: [thing], rows, gap: 0 };
  };
  const played = writeSentence(grammar, tier, most, random).map((action) =>
    beatOf(random.chance(density) ? action : 'rest'),
  );
  const beats: Beat[] = [];
  for (const [index, written] of withPattern(played, pattern, Math.max(1, widestGap), beatOf).entries()) {
    const third = pattern !== 'basic' && index >= 2 && beats.slice(-2).every(({ action }) => action === written.action);
    const beat = third ? beatOf(written.action === 'rest' ? 'grab' : 'rest') : written;
    const swing = rhythm === 'regular' ? 0 : rhythm === 'swinging' ? (index % 2) * 2 - 1 : random.int(-1, 1);
    // Only an obstacle needs its full spacing; a coin or a pot is passed in a stride.
    const gap = isObstacle(beat.action) ? Math.max(1, spacing + swing) : 0;
    beats.push({ action: beat.action, things: beat.things, rows: beat.rows, gap });
  }
  return { pattern, rhythm, beats };
}
