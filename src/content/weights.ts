import { enemyKind, trapKind } from '../config/kinds.ts';
import type { Config } from '../config/types.ts';
import { type Entity, isFoe } from '../floor/entities.ts';

/** How many ordinary enemies of its kind an elite counts for; 1 for anything else. */
export function rankFactor({ elite = 0 }: { kind: string; elite?: number | undefined }, { elites }: Config): number {
  return 1 + elites.score * elite;
}

export interface Worth {
  score: number;
  classic: number;
}

function scoreOfKind(entity: Entity, config: Config): number {
  if (isFoe(entity)) return enemyKind(config, entity.kind)?.score ?? 0;
  if (entity.class === 'trap') return trapKind(config, entity.kind)?.score ?? 0;
  return -(config.scores.relief[entity.kind] ?? 0);
}

/** What each ordinary one of an entity's kind adds to the two scores of its floor. */
export function worthOf(entity: Entity, config: Config): Worth {
  return { score: scoreOfKind(entity, config), classic: config.scores.classic[entity.kind] ?? 0 };
}

/** What an entity adds to the `score` of its floor. */
export function scoreOf(entity: Entity, config: Config): number {
  return scoreOfKind(entity, config) * rankFactor(entity, config);
}

export function totalWorth(entities: readonly Entity[], config: Config): Worth {
  const kinds = new Map<string, Worth>();
  const total = { score: 0, classic: 0 };
  for (const entity of entities) {
    let worth = kinds.get(entity.kind);
    if (!worth) {
      worth = worthOf(entity, config);
      kinds.set(entity.kind, worth);
    }
    total.score += worth.score * rankFactor(entity, config);
    total.classic += worth.classic;
  }
  return total;
}

export function pitScore(width: number, { scores }: Pick<Config, 'scores'>): number {
  return scores.pit * width * (width >= scores.widePit ? 2 : 1);
}
