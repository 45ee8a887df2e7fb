import { playFloor } from '../../bots/playtest.ts';
import { PERSONAS } from '../../bots/profiles.ts';
import type { Config } from '../../config/types.ts';
import { pitScore, rankFactor } from '../../content/weights.ts';
import { generate } from '../../difficulty/generate.ts';
import { pitWidths } from '../../difficulty/measures.ts';
import { isFoe } from '../../floor/entities.ts';
import type { Difficulty, FloorRequest } from '../../floor/floor.ts';
import { TileMap } from '../../floor/tile-map.ts';

/** What one floor holds, and what it did to the bots who played it. */
export interface Sample {
  difficulty: Difficulty;
  /** For each kind of hazard, how many there are: an elite counts for more, and a pit by its width. */
  amounts: Record<string, number>;
  /** For each cause, the mean of the hearts that it took. */
  damageBy: Record<string, number>;
  damage: number;
}

/** The panel that stands for players: every persona, at the two skills that get hurt enough to measure. */
const PANEL = PERSONAS.flatMap((persona) =>
  (['novice', 'average'] as const).map((skill) => ({ persona, skill, lives: 99 })),
);

export function sampleFloor({ config, request }: { config: Config; request: FloorRequest }): Sample {
  const floor = generate(config, request);
  const sample: Sample = { difficulty: floor.difficulty, amounts: {}, damageBy: {}, damage: 0 };
  const add = (table: Record<string, number>, key: string, amount: number) => {
    table[key] = (table[key] ?? 0) + amount;
  };
  for (const entity of floor.entities) {
    if (isFoe(entity) || entity.class === 'trap')
      add(sample.amounts, entity.kind, isFoe(entity) ? rankFactor(entity, config) : 1);
  }
  for (const width of pitWidths(new TileMap(floor)))
    add(sample.amounts, 'pit', pitScore(width, { scores: { ...config.scores, pit: 1 } }));
  for (const trial of PANEL) {
    const { damage, damageBy } = playFloor(floor, config, trial).summary;
    sample.damage += damage / PANEL.length;
    for (const [cause, hearts] of Object.entries(damageBy)) add(sample.damageBy, cause, hearts / PANEL.length);
  }
  return sample;
}
