import * as z from 'zod';
import { Hasher } from '../../core/hash.ts';

export type SlotName = 'options' | 'records' | 'run' | 'daily';
export type StorageProblem = 'blocked' | 'full' | 'damaged' | 'newer';

export interface Slot<Value> {
  name: SlotName;
  version: number;
  schema: z.ZodType<Value>;
}

type Reading<Value> = { value: Value } | { problem: 'damaged' | 'newer' };

const PREFIX = 'hollowdeep.';
const envelope = z.object({ version: z.int().min(1), data: z.unknown() });

export function decode<Value>(slot: Omit<Slot<Value>, 'name'>, text: string): Reading<Value> {
  try {
    const stored = JSON.parse(text);
    if (stored.version > slot.version) return { problem: 'newer' };
    return { value: slot.schema.parse(envelope.parse(stored).data) };
  } catch {
    return { problem: 'damaged' };
  }
}

/**
 * Versioned values in the browser's storage. It never throws, and never destroys what it cannot read: what it
 * cannot write it remembers for as long as the page lives.
 */
export class Store {
  private readonly unwritten = new Map<string, string>();
  private readonly reported = new Set<string>();

  /** `storage` is a function because even naming `localStorage` can throw. */
  constructor(
    private readonly storage: () => Storage,
    private readonly onProblem: (problem: StorageProblem, slot: SlotName) => void,
  ) {}

  /** Always looks afresh, since another tab may have written. */
  read<Value>(slot: Slot<Value>): Value | undefined {
    const text = this.unwritten.get(slot.name) ?? this.storedText(slot);
    if (text === undefined) return undefined;
    const reading = decode(slot, text);
    if ('value' in reading) return reading.value;
    this.report(reading.problem, slot.name);
    return undefined;
  }

  /** False if it will not outlive the page. */
  write<Value>(slot: Slot<Value>, data: Value): boolean {
    const text = JSON.stringify({ version: slot.version, data });
    const problem = this.put(slot, text);
    if (problem) {
      this.unwritten.set(slot.name, text);
      this.report(problem, slot.name);
    } else this.unwritten.delete(slot.name);
    return !problem;
  }

  remove<Value>(slot: Slot<Value>, isMine: (value: Value) => boolean): void {
    const mine = (text: string | undefined) => {
      const reading = text === undefined ? undefined : decode(slot, text);
      return reading && 'value' in reading && isMine(reading.value);
    };
    if (mine(this.unwritten.get(slot.name))) this.unwritten.delete(slot.name);
    if (mine(this.storedText(slot))) this.storage().removeItem(PREFIX + slot.name);
  }

  /** Every text that the game holds, readable or not, by name. */
  everything(): Record<string, string> {
    const texts = new Map<string, string>();
    try {
      const storage = this.storage();
      for (let index = 0; index < storage.length; index++) {
        const key = storage.key(index);
        if (key?.startsWith(PREFIX)) texts.set(key.slice(PREFIX.length), storage.getItem(key) ?? '');
      }
    } catch {
      this.report('blocked', 'run');
    }
    return Object.fromEntries([...texts, ...this.unwritten]);
  }

  private storedText({ name }: Pick<Slot<unknown>, 'name'>): string | undefined {
    try {
      return this.storage().getItem(PREFIX + name) ?? undefined;
    } catch {
      this.report('blocked', name);
      return undefined;
    }
  }

  private put<Value>(slot: Slot<Value>, text: string): StorageProblem | undefined {
    const key = PREFIX + slot.name;
    const old = this.storedText(slot);
    const reading = old === undefined ? undefined : decode(slot, old);
    const problem = reading && 'problem' in reading ? reading.problem : undefined;
    if (problem === 'newer') return problem;
    try {
      if (old && problem) this.storage().setItem(`${key}.damaged-${new Hasher().text(old).hex().slice(0, 6)}`, old);
      this.storage().setItem(key, text);
      return undefined;
    } catch (error) {
      return error instanceof Error && /quota/i.test(error.name) ? 'full' : 'blocked';
    }
  }

  private report(problem: StorageProblem, name: SlotName): void {
    const key = problem === 'blocked' ? problem : `${problem} ${name}`;
    if (!this.reported.has(key)) this.onProblem(problem, name);
    this.reported.add(key);
  }
}
