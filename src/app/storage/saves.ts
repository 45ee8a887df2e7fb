import * as z from 'zod';
import { fingerprint, readConfig } from '../../config/load.ts';
import type { Config } from '../../config/types.ts';
import type { Floor } from '../../floor/floor.ts';
import { floorSchema } from '../../floor/forms/schema.ts';
import { type Run, runSchema } from '../../sim/run.ts';
import { RULES, type Rules } from '../../ui/screens/new-run.ts';
import type { Slot, Store } from './store.ts';

/** A run as it stands at the start of a floor. It holds the floor and the rules, so no later release can change them. */
export interface Save {
  id: string;
  rules: Rules;
  run: Run;
  config: Config;
  floor: Floor;
  /** The shrine before this floor has yet to be left. */
  atShrine: boolean;
}

const schema = z.object({
  id: z.string(),
  rules: z.enum(RULES),
  run: runSchema,
  config: z.unknown().transform((config) => readConfig(config, 'save')),
  floor: floorSchema,
  atShrine: z.boolean(),
});

/** The daily run has a place of its own, so that playing it costs nobody their long run. */
export const SAVE_SLOTS = {
  run: { name: 'run', version: 1, schema },
  daily: { name: 'daily', version: 1, schema },
} as const satisfies Record<string, Slot<Save>>;

export function slotFor({ mode }: Pick<Run, 'mode'>): Slot<Save> {
  return mode === 'daily' ? SAVE_SLOTS.daily : SAVE_SLOTS.run;
}

/** Nothing is lost by putting `save` in the place of `old`: it is the same run no further back, or the same start. */
export function supersedes(save: Save, old: Save): boolean {
  if (old.id === save.id) return old.run.depth <= save.run.depth;
  const start = ({ run, config }: Save) => [run.seed, run.depth, run.log.length, fingerprint(config)].join();
  return old.run.log.length === 0 && start(old) === start(save);
}

/** `taken` means that another run has the place; `force` takes it from that run. */
export function keepSave(store: Store, save: Save, force = false): 'saved' | 'failed' | 'taken' {
  const old = store.read(slotFor(save.run));
  if (old && !force && !supersedes(save, old)) return 'taken';
  return store.write(slotFor(save.run), save) ? 'saved' : 'failed';
}

export function dropSave(store: Store, save: Save): void {
  store.remove(slotFor(save.run), (old) => old.id === save.id && supersedes(save, old));
}
