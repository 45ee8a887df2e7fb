import { cpus } from 'node:os';

export type Section = () => string[] | Promise<string[]>;

/** Runs the sections named on the command line, or all of them, and prints their lines. */
export async function runSections(sections: Record<string, Section>): Promise<void> {
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !(name in sections));
  if (unknown) throw new Error(`there is no section "${unknown}"; there are: ${Object.keys(sections).join(', ')}`);
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of asked.length > 0 ? asked : Object.keys(sections)) {
    console.log(`\n${name}`);
    for (const line of (await sections[name]?.()) ?? []) console.log(`  ${line}`);
  }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export interface Contender {
  /** Calls in a round. */
  calls: number;
  run(call: number): unknown;
}

const WARM_UP_ROUNDS = 3;
const ROUNDS = 9;

/** Milliseconds a call for each contender: the median of rounds taken in turn, so that noise falls on all alike. */
export function race<Name extends string>(contenders: Record<Name, Contender>): Record<Name, number> {
  const entries = Object.entries<Contender>(contenders);
  const times = entries.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const [index, [, { calls, run }]] of entries.entries()) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) run(round * calls + call);
      if (round >= WARM_UP_ROUNDS) times[index]?.push((performance.now() - start) / calls);
    }
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(times[index] ?? [])])) as Record<Name, number>;
}
