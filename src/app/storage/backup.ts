import * as z from 'zod';
import { FileError } from '../../core/errors.ts';
import { addRecords, RECORDS_SLOT } from './records.ts';
import { keepSave, SAVE_SLOTS, type Save, slotFor, supersedes } from './saves.ts';
import { OPTIONS_SLOT } from './settings.ts';
import { decode, type Slot, type Store } from './store.ts';

const FORMAT = 'hollowdeep-export';
const VERSION = 1;
const schema = z.record(z.string(), z.string());

/** Stored texts go in as they are, so that a damaged or newer one can be rescued too. */
export function exportAll(store: Store): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, data: store.everything() }, null, 2)}\n`;
}

export interface Import {
  /** A saved run that `apply` would destroy. */
  replaces: Save | undefined;
  /** Why parts of the file will be left out. */
  skipped: string[];
  apply(): void;
}

function storedTexts(text: string, file: string): Record<string, string> {
  const reading = decode({ version: VERSION, schema }, text);
  if ('value' in reading) return reading.value;
  const reason = reading.problem === 'newer' ? 'is from a newer version of the game' : 'is damaged or cut short';
  throw new FileError(file, undefined, `this export ${reason}`);
}

/** Checks an export and changes nothing yet. Records will be merged; options and saved runs will be replaced. */
export function readExport(store: Store, text: string, file: string): Import {
  const stored = storedTexts(text, file);
  const skipped: string[] = [];
  const part = <Value>(slot: Slot<Value>): Value | undefined => {
    const found = stored[slot.name];
    const reading = found === undefined ? undefined : decode(slot, found);
    if (reading && 'problem' in reading) skipped.push(`${slot.name}: ${reading.problem}`);
    return reading && 'value' in reading ? reading.value : undefined;
  };
  const [options, records] = [part(OPTIONS_SLOT), part(RECORDS_SLOT)];
  const saves = Object.values(SAVE_SLOTS).flatMap((slot) => part<Save>(slot) ?? []);
  const [replaces] = saves.flatMap((save) => {
    const old = store.read(slotFor(save.run));
    return old && !supersedes(save, old) ? old : [];
  });
  return {
    replaces,
    skipped,
    apply() {
      if (options) store.write(OPTIONS_SLOT, options);
      if (records) addRecords(store, records);
      for (const save of saves) keepSave(store, save, true);
    },
  };
}
