import * as z from 'zod';
import { ACTIONS, isBindable } from '../../input/bindings.ts';
import { defaultOptions, OPTION_VALUES, type Options, type OptionsAccess } from '../../ui/options.ts';
import type { Slot, Store } from './store.ts';

const choices = Object.entries(OPTION_VALUES).map(([name, values]) => [name, z.literal(values).optional()]);
const bindings = z.record(z.enum(ACTIONS), z.array(z.string().refine(isBindable)).max(8));

/** Only what the player has changed, so that the rest goes on following the system's preferences. */
export const OPTIONS_SLOT: Slot<Partial<Options>> = {
  name: 'options',
  version: 1,
  schema: z.object({ ...Object.fromEntries(choices), bindings: bindings.optional() }),
};

export class Settings implements OptionsAccess {
  current: Options;
  onChange: (() => void) | undefined;

  /** `overrides` come from the URL. They are not stored, and last until the player changes that option. */
  constructor(
    private readonly store: Store,
    private readonly reducedMotion: () => boolean,
    private overrides: Partial<Options> = {},
  ) {
    this.current = this.read();
  }

  change(patch: Partial<Options>): void {
    this.overrides = Object.fromEntries(Object.entries(this.overrides).filter(([name]) => !(name in patch)));
    this.store.write(OPTIONS_SLOT, { ...this.store.read(OPTIONS_SLOT), ...patch });
    this.reload();
  }

  reload(): void {
    this.current = this.read();
    this.onChange?.();
  }

  private read(): Options {
    return { ...defaultOptions(this.reducedMotion()), ...this.store.read(OPTIONS_SLOT), ...this.overrides };
  }
}
