import { type Group, trapKind } from '../config/kinds.ts';
import { MOST_PER_ROLL } from '../config/schema/spawns.ts';
import type { Random } from '../core/random.ts';
import { laneOf } from '../floor/boulder-lane.ts';
import type { Entity } from '../floor/entities.ts';
import { Footing, Hazards } from '../floor/hazards.ts';
import type { Area } from './area.ts';
import type { Draft } from './draft.ts';
import { placeEnemy } from './patterns/enemies.ts';
import { placeItem, placeScenery } from './patterns/items.ts';
import type { Order } from './patterns/order.ts';
import { placeTraps } from './patterns/traps.ts';
import type { Reason } from './reasons.ts';
import { Rule } from './rule.ts';
import type { Setting } from './setting.ts';

/** One roll of one rule. `placed` is 0 if it missed, or if there was no space. */
export interface RollStep {
  type: 'roll';
  rule: string;
  region: number;
  chance: number;
  roll: number;
  placed: number;
}

export interface Placing {
  area: Area;
  count: number;
  random: Random;
  reason: Omit<Reason, 'batch'>;
  /** In place of the rule's own choice. */
  kind?: string;
}

/** The engine of weighted, conditional, depth-scaled spawn rules. It knows kinds only through the config. */
export class Placer {
  readonly rules: Rule[];
  private readonly mostOfKind: Map<string, number | undefined>;
  private isRisky: (tile: number) => boolean = () => false;

  constructor(private readonly setting: Setting) {
    this.mostOfKind = new Map(Object.entries(setting.config.limits.counts).map(([kind, { max }]) => [kind, max]));
    this.rules = Object.entries(setting.config.spawns).map(([name, rule]) => new Rule(name, rule, setting));
  }

  /** Runs every rule of a group, in the config's order, over the areas in the floor's order. */
  run(group: Group, draft: Draft, random: Random, observe?: (step: RollStep) => void): void {
    const rules = this.rules.filter((rule) => rule.group === group);
    if (group === 'scenery' && rules.length > 0) this.isRisky = riskyTiles(draft);
    for (const rule of rules) {
      // Rolls have a stream of their own, so that a higher chance only adds to the places that were chosen before.
      const [rolls, details] = [random.fork(`${rule.name} rolls`), random.fork(rule.name)];
      for (const area of draft.site.areas) {
        if (!rule.appliesTo(draft, area)) continue;
        for (const anchor of rule.anchorsIn(draft, area)) {
          const chance = rule.chanceNow(draft);
          // Seeding a stream is costly, and only an observer can want the roll of a rule that is certain.
          const roll = rule.isCertain && !observe ? 0 : rolls.next();
          const count = roll < chance ? rule.rollCount(area, details) : 0;
          const placed =
            count > 0
              ? this.place(rule, draft, { area, count, random: details, reason: { by: 'roll', chance, roll, anchor } })
                  .length
              : 0;
          observe?.({ type: 'roll', rule: rule.name, region: area.id, chance, roll, placed });
        }
      }
      this.topUp(rule, draft, details, () => (rule.config.least ?? 0) - draft.countByRule(rule.name));
    }
    for (const [kind, { min = 0 }] of Object.entries(this.setting.config.limits.counts)) {
      for (const rule of rules.filter(({ kinds }) => min > 0 && kinds.some(([other]) => other === kind))) {
        this.topUp(rule, draft, random.fork(`least ${kind}`), () => min - draft.countOfKind(kind), kind);
      }
    }
  }

  /** Goes round the places where a rule applies for as long as some are missing and any still fits. */
  private topUp(rule: Rule, draft: Draft, random: Random, missing: () => number, kind?: string): void {
    let areas = missing() > 0 ? random.shuffled(draft.site.areas) : [];
    for (let rounds = missing(); rounds > 0 && areas.length > 0; rounds--) {
      areas = areas.filter((area) => {
        const anchors = missing() > 0 && rule.appliesTo(draft, area) ? rule.anchorsIn(draft, area) : [];
        if (anchors.length === 0) return false;
        const reason = { by: 'least', chance: rule.chanceNow(draft), anchor: anchors[0] } as const;
        const count = Math.max(1, Math.min(missing(), rule.rollCount(area, random)));
        return this.place(rule, draft, { area, count, random, reason, kind }).length > 0;
      });
    }
  }

  /** How many more of a kind the rule may put in an area. */
  private allowance(rule: Rule, draft: Draft, area: Area, kind: string): number {
    const { most, upTo } = rule;
    const mostOfKind = this.mostOfKind.get(kind);
    let left = most === undefined ? MOST_PER_ROLL : most - draft.countByRule(rule.name);
    if (mostOfKind !== undefined) left = Math.min(left, mostOfKind - draft.countOfKind(kind));
    return upTo === undefined ? left : Math.min(left, upTo - draft.holds(area, rule.group ?? ''));
  }

  /** Places as many as fit, and returns them. */
  place(rule: Rule, draft: Draft, { area, count, random, reason, kind: only }: Placing): Entity[] {
    const placed: Entity[] = [];
    const why = { by: reason.by, chance: reason.chance, roll: reason.roll, anchor: reason.anchor, batch: placed };
    const put = (entity: Entity) => {
      if (this.allowance(rule, draft, area, entity.kind) < 1) return;
      entity.rule = rule.name;
      draft.add(area, entity);
      draft.reasons.set(entity, why);
      placed.push(entity);
    };
    const { pattern } = rule.config;
    const { anchor } = reason;
    const order: Order = { draft, area, pattern, random, anchor, placed, put };
    const isAllowed = (choice: [string, number]) => this.allowance(rule, draft, area, choice[0]) >= 1;
    let choices = only === undefined ? rule.kinds : [[only, 1] as [string, number]];
    while (placed.length < count) {
      if (!choices.every(isAllowed)) choices = choices.filter(isAllowed);
      const kind = random.weighted(choices);
      if (kind === undefined) break;
      const trap = trapKind(this.setting.config, kind);
      if (
        trap &&
        placeTraps({ draft, area, pattern, random, anchor, placed, put, kind, trap, count, least: rule.span[0] })
      )
        break;
      if (trap || !this.placeOne(rule, order, kind)) choices = without(choices, kind);
    }
    return placed;
  }

  private placeOne(rule: Rule, order: Order, kind: string): boolean {
    if (rule.group === 'enemy') return placeEnemy(order, kind, +order.random.chance(rule.elite));
    return rule.group === 'item' ? placeItem(order, kind) : placeScenery(order, kind, this.isRisky);
  }
}

function without(choices: [string, number][], kind: string): [string, number][] {
  return choices.filter(([other]) => other !== kind);
}

function riskyTiles(draft: Draft): (tile: number) => boolean {
  const hazards = new Hazards(draft.map, draft.entities());
  for (const boulder of hazards.boulders) {
    for (const tile of laneOf(boulder, hazards).arrival.keys()) hazards.footing[tile] = Footing.risky;
  }
  return (tile) => (hazards.footing[tile] ?? 0) > Footing.safe;
}
