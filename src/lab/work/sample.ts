import type { Config } from '../../config/types.ts';
import { InputError } from '../../core/errors.ts';
import { generate } from '../../difficulty/generate.ts';
import type { Difficulty, FloorRequest } from '../../floor/floor.ts';

/** What the charts need of one floor. */
export interface Sample {
  seed: string;
  depth: number;
  difficulty: Difficulty;
  /** By kind, and also under `enemy` and `trap` for all of those. */
  counts: Record<string, number>;
  /** How far evolution's best floor was from the target, as a share of it, at each improvement. */
  progress: { evaluation: number; miss: number }[];
}

export interface Failure {
  seed: string;
  failure: string;
}

export function sampleFloor(config: Config, request: FloorRequest): Sample | Failure {
  const progress: Sample['progress'] = [];
  try {
    const { seed, depth, difficulty, entities } = generate(config, request, (step) => {
      if (step.type !== 'evolved') return;
      progress.push({
        evaluation: step.evaluation,
        miss: Math.abs(step.score - step.target) / Math.max(1, step.target),
      });
    });
    const counts: Sample['counts'] = {};
    for (const { kind, class: group } of entities) {
      for (const name of group === 'enemy' || group === 'trap' ? [kind, group] : [kind]) {
        counts[name] = (counts[name] ?? 0) + 1;
      }
    }
    return { seed, depth, difficulty, counts, progress };
  } catch (error) {
    if (error instanceof InputError) return { seed: request.seed, failure: error.message };
    throw error;
  }
}
