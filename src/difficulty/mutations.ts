import { enemyKind } from '../config/kinds.ts';
import type { Area } from '../content/area.ts';
import type { Draft } from '../content/draft.ts';
import { GRAMMAR_RULE, takesPhrase, writePhrase } from '../content/grammar/phrase.ts';
import type { Placer } from '../content/placer.ts';
import { clamp } from '../core/maths.ts';
import type { Tier } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import { type Entity, type Foe, MAX_ELITE } from '../floor/entities.ts';

/** One chance to change what an area holds. Every change goes through the designer's rules and limits. */
export interface Mutation {
  draft: Draft;
  placer: Placer;
  area: Area;
  tier: Tier;
  /** The score that the floor lacks: negative if it has too much. */
  lack: number;
  random: Random;
}

function enemiesIn({ draft, area }: Mutation): Foe[] {
  return draft.in(area).filter((entity): entity is Foe => entity.class === 'enemy');
}

function addBy(group: 'enemy' | 'trap') {
  return ({ draft, placer, area, random }: Mutation) => {
    const rules = placer.rules.filter(
      (rule) => rule.group === group && !rule.config.each && rule.chanceNow(draft) > 0 && rule.span[1] >= 1,
    );
    const rule = random.pick(rules.filter((candidate) => candidate.appliesTo(draft, area)));
    if (!rule) return;
    const count = group === 'enemy' ? 1 : rule.rollCount(area, random);
    placer.place(rule, draft, { area, count, random, reason: { by: 'evolution', chance: rule.chanceNow(draft) } });
  };
}

/** Guards stay, and so does the last enemy of the exit room or an arena: those rooms must still read as designed. */
function removeEnemy(mutation: Mutation): void {
  const { draft, area, random } = mutation;
  const enemies = enemiesIn(mutation);
  const gone = random.pick(enemies.filter((enemy) => !draft.reasons.get(enemy)?.anchor));
  if (enemies.length > 1 || area.room?.role === 'normal') draft.remove(area, (entity) => entity === gone);
}

function removeTraps({ draft, area, random }: Mutation): void {
  const loose = draft.in(area).filter((entity) => entity.class === 'trap' && !draft.reasons.get(entity)?.anchor);
  const one = random.pick(loose);
  const batch = one && draft.reasons.get(one)?.batch;
  if (batch) draft.remove(area, (entity) => entity.class === 'trap' && draft.reasons.get(entity)?.batch === batch);
}

function swapKind(mutation: Mutation): void {
  const { draft, placer, area, random } = mutation;
  const { config } = draft.setting;
  const enemy = random.pick(enemiesIn(mutation));
  const kind = random.weighted(placer.rules.find(({ name }) => name === enemy?.rule)?.kinds ?? []);
  if (!enemy || !kind) return;
  // One that lies in ambush has no patrol, and one that patrols needs one.
  const alike = !enemyKind(config, kind)?.ambush === !enemyKind(config, enemy.kind)?.ambush;
  draft.swap(area, enemy, {
    ...enemy,
    kind,
    patrol: alike || !enemyKind(config, kind)?.ambush ? enemy.patrol : undefined,
  });
}

/** Ranks move by more than one only when the target is far beyond what the floor's enemies come to. */
function changeRank(way: 1 | -1) {
  return (mutation: Mutation) => {
    const { draft, area, lack, random } = mutation;
    const { config } = draft.setting;
    const enemies = enemiesIn(mutation).toSorted((a, b) => way * ((a.elite ?? 0) - (b.elite ?? 0)));
    const enemy = random.chance(0.7) ? enemies[0] : random.pick(enemies);
    if (!enemy) return;
    const perRank = Math.max(0.01, (enemyKind(config, enemy.kind)?.score ?? 0) * config.elites.score);
    const step = Math.max(1, Math.floor(Math.abs(lack) / (perRank * draft.site.areas.length)));
    draft.swap(area, enemy, { ...enemy, elite: clamp((enemy.elite ?? 0) + way * step, 0, MAX_ELITE) || undefined });
  };
}

function nudge(mutation: Mutation): void {
  const { draft, area, random } = mutation;
  const enemy = random.pick(enemiesIn(mutation).filter(({ patrol }) => !patrol));
  if (!enemy) return;
  const to = { x: enemy.x + Math.round(random.normal()), y: enemy.y + Math.round(random.normal()) };
  const tile = draft.map.index(to);
  if (area.inner.includes(tile) && draft.isFree(area, tile)) draft.swap(area, enemy, { ...enemy, ...to });
}

function rewritePhrase({ draft, area, tier, random }: Mutation): void {
  const { grammar } = draft.setting.config;
  if (!grammar?.enabled || !takesPhrase(draft, area)) return;
  draft.remove(area, (entity: Entity) => entity.rule === GRAMMAR_RULE);
  writePhrase(draft, area, grammar, tier, false, random);
}

/** Changes that cannot make a fair floor unfair. */
export function mutateEnemies(mutation: Mutation): void {
  const { draft, lack, random } = mutation;
  const enemies = enemiesIn(mutation).length;
  // A full room gets tougher, not more crowded.
  const crowding = enemies / Math.max(1, draft.setting.config.limits.enemiesPerRoom);
  const raise = random.chance(crowding * crowding) ? changeRank(1) : addBy('enemy');
  const lower = enemiesIn(mutation).some(({ elite }) => elite) ? changeRank(-1) : removeEnemy;
  const [toward, away] = lack > 0 ? [raise, lower] : [lower, raise];
  const before = draft.in(mutation.area);
  const change = random.weighted([
    [toward, 12],
    [swapKind, 5],
    [away, 2],
    [nudge, 1],
  ]);
  change?.(mutation);
  if (lack > 0 && change === toward && draft.in(mutation.area) === before && random.chance(0.25))
    changeRank(1)(mutation);
}

export function mutateArea(mutation: Mutation): void {
  const { area, lack, random } = mutation;
  if (area.corridor || area.room?.special === 'hall') {
    if (takesPhrase(mutation.draft, area)) rewritePhrase(mutation);
    else if (lack < 0) removeTraps(mutation);
  } else if (random.chance(0.8)) mutateEnemies(mutation);
  else if (lack < 0) removeTraps(mutation);
  else if (mutation.draft.holds(area, 'trap') < area.size / 10) addBy('trap')(mutation);
}
