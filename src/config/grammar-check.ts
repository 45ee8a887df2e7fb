import type { Problem } from './problem.ts';
import { ACTIONS, ANY_ACTION } from './schema/difficulty.ts';
import type { GrammarConfig } from './types.ts';
import { suggestion } from './values.ts';

export const MAX_GRAMMAR_DEPTH = 32;
const TERMINALS: readonly string[] = [...ACTIONS, ANY_ACTION];

export function symbolsOf(production: string): string[] {
  return production.trim().split(/ +/);
}

/** The symbols that can become actions alone within the depth allowed. */
function symbolsThatEnd({ productions }: GrammarConfig): Set<string> {
  const ending = new Set(TERMINALS);
  for (let depth = 0; depth < MAX_GRAMMAR_DEPTH; depth++) {
    const next = Object.entries(productions).filter(
      ([symbol, choices]) =>
        !ending.has(symbol) &&
        Object.entries(choices).some(([to, odds]) => odds > 0 && symbolsOf(to).every((part) => ending.has(part))),
    );
    if (next.length === 0) break;
    for (const [symbol] of next) ending.add(symbol);
  }
  return ending;
}

export function* grammarProblems(grammar: GrammarConfig): Generator<Problem> {
  const symbols = Object.keys(grammar.productions);
  const known = [...TERMINALS, ...symbols];
  const unknown = (symbol: string) => `"${symbol}" is neither an action nor a symbol${suggestion(symbol, known)}`;
  if (!known.includes(grammar.start)) yield { path: ['grammar', 'start'], message: unknown(grammar.start) };
  for (const [symbol, choices] of Object.entries(grammar.productions)) {
    const path = ['grammar', 'productions', symbol];
    if (TERMINALS.includes(symbol)) yield { path, message: 'an action cannot have productions' };
    for (const production of Object.keys(choices)) {
      const stranger = symbolsOf(production).find((part) => !known.includes(part));
      if (stranger) yield { path: [...path, production], message: unknown(stranger) };
    }
  }
  const ending = symbolsThatEnd(grammar);
  for (const symbol of symbols.filter((candidate) => !ending.has(candidate))) {
    yield {
      path: ['grammar', 'productions', symbol],
      message: `cannot end: no choice of productions turns it into actions alone within ${MAX_GRAMMAR_DEPTH} steps`,
    };
  }
}
