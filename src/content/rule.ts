import { ANY_ENEMY, type Group, groupOf, kindsOfRule } from '../config/kinds.ts';
import { atDepth, spanAtDepth, within } from '../config/scaled.ts';
import type { RuleConfig } from '../config/types.ts';
import { clamp } from '../core/maths.ts';
import type { Random } from '../core/random.ts';
import type { Entity } from '../floor/entities.ts';
import type { Area } from './area.ts';
import { type Condition, conditionsOf } from './conditions.ts';
import type { Draft } from './draft.ts';
import { wallGap } from './patterns/walls.ts';
import { favoured, type Setting } from './setting.ts';

/** A spawn rule with its odds worked out for one floor. */
export class Rule {
  readonly group: Group | undefined;
  readonly kinds: [string, number][];
  readonly span: [number, number];
  readonly elite: number;
  /** The chance before any falloff. */
  readonly chance: number;
  readonly most: number | undefined;
  readonly upTo: number | undefined;
  private readonly inRooms: boolean;
  private readonly conditions: Condition[];

  constructor(
    readonly name: string,
    readonly config: RuleConfig,
    setting: Setting,
  ) {
    const { depth, tuning } = setting;
    const named = kindsOfRule(name, config);
    const everyEnemy = Object.entries(setting.config.enemies).map(([kind, { weight }]): [string, number] => [
      kind,
      atDepth(weight, depth),
    ]);
    const enemyOdds = everyEnemy.reduce((total, [, odds]) => total + odds, 0) || 1;
    const choices = named.flatMap((kind): [string, number][] => {
      const odds = named.length === 1 && !config.kinds ? 1 : atDepth(config.kinds?.[kind] ?? 1, depth);
      return kind === ANY_ENEMY
        ? everyEnemy.map(([enemy, share]) => [enemy, (odds * share) / enemyOdds])
        : [[kind, odds]];
    });
    // A biome bends a choice; it does not veto a rule that has none.
    this.kinds = (choices.length > 1 ? favoured(choices, setting) : choices).filter(([, odds]) => odds > 0);
    this.group = groupOf(setting.config, named[0] ?? '');
    this.most = config.most;
    this.upTo = config.upTo;
    this.inRooms = config.in === 'room';
    this.conditions = conditionsOf(config.when);
    this.span = spanAtDepth(config.count, depth);
    this.elite = atDepth(config.elite, depth);
    const boost = named.includes('potion') ? tuning.potions : named.includes('coin') ? tuning.coins : undefined;
    this.chance = Math.min(1, atDepth(config.chance, depth) * (boost ?? 1));
  }

  chanceNow(draft: Draft): number {
    // Rounding keeps 20% less four times 5% from being a hair above nothing.
    return Math.max(0, Math.round((this.chance - this.config.falloff * draft.countByRule(this.name)) * 1e9) / 1e9);
  }

  rollCount(area: Area, random: Random): number {
    const [least, most] = this.span.map(Math.round) as [number, number];
    if (this.config.bySize === undefined) return random.int(least, most);
    const [small, large] = spanAtDepth(this.config.bySize, 1);
    const share = clamp((area.size - small) / Math.max(1, large - small), 0, 1) * 0.6 + random.next() * 0.6 - 0.1;
    return least + Math.floor(clamp(share, 0, 0.999) * (most - least + 1));
  }

  /** Whether it rolls in this area, given what has been placed. A trap hall belongs to the grammar. */
  appliesTo(draft: Draft, area: Area): boolean {
    if (this.inRooms !== !!area.room || (area.room?.special === 'hall' && !this.config.when.special)) return false;
    for (const holds of this.conditions) if (!holds(area, draft)) return false;
    return true;
  }

  /** What it rolls for in an area: each thing of the kind named in `each`, or else the area itself, once. */
  anchorsIn(draft: Draft, area: Area): (Entity | undefined)[] {
    const { each, when } = this.config;
    if (each === undefined) return [undefined];
    return draft
      .in(area)
      .filter((entity) => entity.kind === each && (!when.wallGap || within(wallGap(draft, entity), when.wallGap)));
  }
}
