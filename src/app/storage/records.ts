import * as z from 'zod';
import type { RunRecord } from '../../ui/screens/best-runs.ts';
import { RULES } from '../../ui/screens/new-run.ts';
import type { Slot, Store } from './store.ts';

const KEPT_FOR_EACH_RULES = 10;

export const RECORDS_SLOT: Slot<RunRecord[]> = {
  name: 'records',
  version: 1,
  schema: z.array(
    z.object({
      id: z.string(),
      seed: z.string(),
      rules: z.enum(RULES),
      mode: z.enum(['random', 'seeded', 'daily']),
      score: z.number().min(0),
      depth: z.int().min(1),
      ticks: z.int().min(0),
      cause: z.string(),
      day: z.iso.date(),
    }),
  ),
};

/** Merges them with what is stored now, which another tab may have added to, and returns the best, in order. */
export function addRecords(store: Store, added: readonly RunRecord[]): RunRecord[] {
  const all = [...(store.read(RECORDS_SLOT) ?? []), ...added]
    .sort((a, b) => b.score - a.score || b.depth - a.depth || a.ticks - b.ticks)
    .filter((record, index, sorted) => sorted.findIndex(({ id }) => id === record.id) === index);
  const best = RULES.flatMap((rules) => all.filter((record) => record.rules === rules).slice(0, KEPT_FOR_EACH_RULES));
  store.write(RECORDS_SLOT, best);
  return best;
}

/** The run's place among those under the same rules, from 1; undefined if it is not among the best. */
export function addRecord(store: Store, record: RunRecord): number | undefined {
  const rivals = addRecords(store, [record]).filter(({ rules }) => rules === record.rules);
  return rivals.indexOf(record) + 1 || undefined;
}
