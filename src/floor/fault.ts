import type { Point } from '../core/geometry.ts';

export type FaultRule = 'structure' | 'placement' | 'reach' | 'start' | 'warning' | 'boulder' | 'route';

/** One way in which a floor is unfair, and where. */
export interface Fault extends Point {
  rule: FaultRule;
  message: string;
  /** Indexes of the entities that a repair should retime or remove. */
  culprits: number[];
}

export function fault(rule: FaultRule, { x, y }: Point, message: string, culprits: number[] = []): Fault {
  return { rule, x, y, message, culprits };
}
