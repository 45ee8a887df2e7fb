import { differenceRows } from './differences.ts';
import { causeRows, depthRows } from './measures.ts';
import { outlierRows } from './outliers.ts';
import { ruleRows } from './spawns.ts';
import type { Study } from './study.ts';

/** The study with its tables worked out. Every format is written from this. */
export function analyse(study: Study) {
  const { plan, sides } = study;
  return {
    ...study,
    depths: sides.flatMap(depthRows),
    rules: sides.flatMap((side) => ruleRows(side, plan.depths)),
    causes: sides.flatMap(causeRows),
    outliers: sides.flatMap((side) => outlierRows(side, plan)),
    differences: differenceRows(study),
  };
}

export type Report = ReturnType<typeof analyse>;

export function rowsOf<Row extends { config: string }>(rows: readonly Row[], { label }: { label: string }): Row[] {
  return rows.filter(({ config }) => config === label);
}
