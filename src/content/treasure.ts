import type { Random } from '../core/random.ts';
import type { Draft } from './draft.ts';

const BETTER = { coin: 'gem', gem: 'diamond' } as const;

function better<Kind extends string>(kind: Kind, odds: number, random: Random): Kind | 'gem' | 'diamond' {
  return kind in BETTER && random.chance(odds) ? BETTER[kind as keyof typeof BETTER] : kind;
}

/** Raises some of the treasure in rooms and chests to the next better kind: the reward for a harder staircase. */
export function enrich(draft: Draft, odds: number, random: Random): void {
  for (const area of draft.site.areas) {
    for (const entity of area.room && odds > 0 ? draft.in(area) : []) {
      if (entity.class === 'item') {
        const kind = better(entity.kind, odds, random);
        if (kind !== entity.kind) draft.swap(area, entity, { ...entity, kind });
      } else if (entity.class === 'fixture' && entity.kind === 'chest') {
        draft.swap(area, entity, { ...entity, loot: entity.loot.map((kind) => better(kind, odds, random)) });
      }
    }
  }
}
