import { MAX_GRAMMAR_DEPTH, symbolsOf } from '../../config/grammar-check.ts';
import { weightsAtDepth } from '../../config/scaled.ts';
import { ACTIONS, ANY_ACTION } from '../../config/schema/difficulty.ts';
import type { Action, GrammarConfig } from '../../config/types.ts';
import type { Tier } from '../../core/names.ts';
import type { Random } from '../../core/random.ts';

/** Grows the start symbol, leftmost first, into at most `most` player actions. */
export function writeSentence(grammar: GrammarConfig, tier: Tier, most: number, random: Random): Action[] {
  const actions = weightsAtDepth(grammar.tiers[tier].actions, 1);
  const sentence: Action[] = [];
  const pending = [grammar.start];
  for (let steps = most * MAX_GRAMMAR_DEPTH; steps > 0 && sentence.length < most; steps--) {
    const symbol = pending.pop();
    if (symbol === undefined) break;
    const action =
      symbol === ANY_ACTION ? (random.weighted(actions) ?? 'rest') : ACTIONS.find((known) => known === symbol);
    const production = action ? undefined : random.weighted(Object.entries(grammar.productions[symbol] ?? {}));
    if (action) sentence.push(action);
    if (production) pending.push(...symbolsOf(production).reverse());
  }
  return sentence;
}

export function isObstacle(action: Action): boolean {
  return action === 'jump' || action === 'long-jump' || action === 'avoid';
}
