import { enemyKind, trapKind } from '../config/kinds.ts';
import type { Config } from '../config/types.ts';
import { type Entity, isFoe } from '../floor/entities.ts';

/** How many ordinary enemies of its kind an elite counts for. */
export function rankFactor({ elite = 0 }: { elite?: number | undefined }, { elites }: Config): number {
  return 1 + elites.score * elite;
}

/** What an entity adds to the `score` of its floor. */
export function scoreOf(entity: Entity, config: Config): number {
  if (isFoe(entity)) return (enemyKind(config, entity.kind)?.score ?? 0) * rankFactor(entity, config);
  if (entity.class === 'trap') return trapKind(config, entity.kind)?.score ?? 0;
  return -(config.scores.relief[entity.kind] ?? 0);
}

export function classicScoreOf({ kind }: Entity, config: Config): number {
  return config.scores.classic[kind] ?? 0;
}

export function pitScore(width: number, { scores }: Pick<Config, 'scores'>): number {
  return scores.pit * width * (width >= scores.widePit ? 2 : 1);
}
