import { ANY_ENEMY, type Group, groupOf, kindsOfRule } from '../config/kinds.ts';
import { atDepth, spanAtDepth, within } from '../config/scaled.ts';
import type { RuleConfig } from '../config/types.ts';
import { clamp, sum } from '../core/maths.ts';
import type { Random } from '../core/random.ts';
import type { Entity } from '../floor/entities.ts';
import type { Area } from './area.ts';
import { type Condition, conditionsOf } from './conditions.ts';
import type { Draft } from './draft.ts';
import { wallGap } from './patterns/walls.ts';
import { favoured, type Setting } from './setting.ts';

/** The kinds that a rule names, with their odds. Any enemy stands for all of them, by their weights. */
function choicesOf(named: string[], { kinds }: RuleConfig, { config, depth }: Setting): [string, number][] {
  const choices: [string, number][] = [];
  for (const kind of named) {
    const odds = atDepth(kinds?.[kind] ?? 1, depth);
    if (kind !== ANY_ENEMY) {
      choices.push([kind, odds]);
      continue;
    }
    const weight = (enemy: string) => atDepth(config.enemies[enemy]?.weight ?? 0, depth);
    const enemies = Object.keys(config.enemies);
    const total = sum(enemies, weight) || 1;
    for (const enemy of enemies) choices.push([enemy, (odds * weight(enemy)) / total]);
  }
  return choices;
}

const ONCE = [undefined] as const;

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
  private readonly sizes: [number, number] | undefined;
  private readonly falloff: number;
  private readonly conditions: Condition[];

  constructor(
    readonly name: string,
    readonly config: RuleConfig,
    setting: Setting,
  ) {
    const { depth, tuning } = setting;
    const named = kindsOfRule(name, config);
    const choices = choicesOf(named, config, setting);
    // A biome bends a choice; it does not veto a rule that has none.
    this.kinds = (choices.length > 1 ? favoured(choices, setting) : choices).filter(([, odds]) => odds > 0);
    this.group = groupOf(setting.config, named[0] ?? '');
    this.most = config.most;
    this.upTo = config.upTo;
    this.inRooms = config.in === 'room';
    this.conditions = conditionsOf(config.when);
    this.span = spanAtDepth(config.count, depth);
    this.sizes = config.bySize === undefined ? undefined : spanAtDepth(config.bySize, 1);
    this.falloff = config.falloff;
    this.elite = atDepth(config.elite, depth);
    const boost = named.includes('potion') ? tuning.potions : named.includes('coin') ? tuning.coins : undefined;
    this.chance = Math.min(1, atDepth(config.chance, depth) * (boost ?? 1));
  }

  get isCertain(): boolean {
    return this.chance === 1 && this.falloff === 0;
  }

  chanceNow(draft: Draft): number {
    const fallen = this.falloff && this.falloff * draft.countByRule(this.name);
    // Rounding keeps 20% less four times 5% from being a hair above nothing.
    return Math.max(0, Math.round((this.chance - fallen) * 1e9) / 1e9);
  }

  rollCount(area: Area, random: Random): number {
    const [least, most] = [Math.round(this.span[0]), Math.round(this.span[1])];
    if (!this.sizes) return random.int(least, most);
    const [small, large] = this.sizes;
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
  anchorsIn(draft: Draft, area: Area): readonly (Entity | undefined)[] {
    const { each, when } = this.config;
    if (each === undefined) return ONCE;
    return draft
      .in(area)
      .filter(
        (entity) =>
          entity.kind === each && (!when.wallGap || within(wallGap(draft.map, draft.map.index(entity)), when.wallGap)),
      );
  }
}
