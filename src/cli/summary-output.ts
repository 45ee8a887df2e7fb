import { Option } from 'commander';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import { quoteText } from '../core/text.ts';
import type { Summary } from '../sim/summary.ts';
import { print } from './io.ts';

export type SummaryFormat = 'json' | 'text';

export function summaryFormatOption(): Option {
  return new Option('--format <name>', 'one JSON object a line, or a line of words')
    .choices(['json', 'text'])
    .default('json');
}

function inWords({
  seed,
  depth,
  persona,
  skill,
  outcome,
  ticks,
  damage,
  deaths,
  kills,
  treasure,
  hash,
}: Summary): string {
  const seconds = (ticks / TICKS_PER_SECOND).toFixed(1);
  return (
    `${quoteText(seed)} depth ${depth}, ${skill} ${persona}: ${outcome} after ${seconds} s; ` +
    `damage ${damage}, deaths ${deaths}, kills ${kills}, treasure ${treasure}, hash ${hash}`
  );
}

export function printSummary(summary: Summary, format: SummaryFormat): Promise<void> {
  return print(`${format === 'json' ? JSON.stringify(summary) : inWords(summary)}\n`);
}
