import { atDepth, within } from '../../config/scaled.ts';
import type { Config, RuleConfig } from '../../config/types.ts';
import { biomeAt } from '../../content/setting.ts';
import { sum } from '../../core/maths.ts';
import { percent } from '../../core/words.ts';
import type { RuleTally } from './observe.ts';
import { countP, holmLimit } from './statistics.ts';
import type { Side } from './study.ts';
import { counted, figure } from './words.ts';

type Total = (field: keyof RuleTally) => number;

/** A cause that moves less than this share of a rule's hits or things is not worth a note. */
const NOTABLE = 0.02;

const finished = (total: Total) => total('roll') + total('least') + total('evolution');

function whyIdle(rule: RuleConfig, total: Total, config: Config, depths: readonly number[]): string {
  const open = depths.filter((depth) => within(depth, rule.when.depth));
  if (open.length === 0) return 'Its depth condition leaves out every depth of this report.';
  const { biome } = rule.when;
  if (biome && open.every((depth) => !biome.includes(biomeAt(config, depth).name)))
    return `These depths do not reach its biome (${biome.join(', ')}).`;
  if (open.every((depth) => atDepth(rule.chance, depth) === 0)) return 'Its chance is 0 at these depths.';
  if (total('rolls') === 0) {
    const needs = { in: rule.in, each: rule.each, ...rule.when };
    return `No place met its conditions: ${JSON.stringify(needs).slice(1, -1).replaceAll('"', '').replace(/[:,]/g, '$& ')}.`;
  }
  if (total('hits') === 0)
    return `It missed all of ${counted(total('rolls'), 'roll')}; ${figure(total('expected'))} hits were expected.`;
  return total('placed') === 0
    ? `It had ${counted(total('hits'), 'hit')}, but space, a limit or a count of 0 let it place nothing.`
    : 'Evolution or the fairness repair took away all that it placed.';
}

/** Why the finished floors hold more or less than the chance alone would give. */
function notesOn(rule: RuleConfig, total: Total, { floors }: Side): string {
  const ofHits = (field: keyof RuleTally) => total(field) / Math.max(1, total('hits'));
  const ofThings = (field: keyof RuleTally) => total(field) / Math.max(1, finished(total));
  const lost = 1 - total('roll') / Math.max(1, total('placed'));
  const evolved = floors.some(({ difficulty }) => difficulty.target !== undefined);
  const notes: [number, (share: string) => string][] = [
    [ofHits('capped'), (share) => `${share} of hits were over its cap of ${rule.most}`],
    [ofHits('blocked'), (share) => `${share} of hits lacked space or met a limit`],
    [total('placed') > 0 ? lost : 0, (share) => `${evolved ? 'evolution or repair' : 'repair'} removed ${share}`],
    [ofThings('evolution'), (share) => `evolution made ${share} of the final`],
    [ofThings('least'), (share) => `a minimum made ${share} of the final`],
  ];
  return [
    ...(rule.falloff > 0 ? [`falloff of ${percent(rule.falloff)} for each one placed`] : []),
    ...notes.flatMap(([share, note]) => (share >= NOTABLE ? note(`${Math.round(share * 100)}%`) : [])),
  ].join('; ');
}

function ruleRow(side: Side, name: string, rule: RuleConfig, depths: readonly number[]) {
  const total: Total = (field) => sum(side.floors, ({ rules }) => rules.get(name)?.[field] ?? 0);
  const rolls = total('rolls');
  const perRoll = (value: number) => (rolls === 0 ? undefined : value / rolls);
  const chances = depths.map((depth) => Math.min(1, atDepth(rule.chance, depth)));
  return {
    config: side.label,
    rule: name,
    configuredLow: Math.min(...chances),
    configuredHigh: Math.max(...chances),
    rolls,
    expected: perRoll(total('expected')),
    observed: perRoll(total('hits')),
    /** How far the observed rate strays from the expected, 19 times in 20. */
    margin: perRoll(1.96 * Math.sqrt(total('variance'))),
    p: countP(total('hits'), total('expected'), total('variance')),
    rolledPerFloor: total('placed') / side.floors.length,
    finalPerFloor: finished(total) / side.floors.length,
    notes: notesOn(rule, total, side),
    neverFires: finished(total) === 0 ? whyIdle(rule, total, side.config, depths) : undefined,
  };
}

/** Each spawn rule's odds against what it did. */
export function ruleRows(side: Side, depths: readonly number[]) {
  const rows = Object.entries(side.config.spawns).map(([name, rule]) => ruleRow(side, name, rule, depths));
  const limit = holmLimit(rows.map(({ p }) => p));
  return rows.map((row) => ({ ...row, agrees: row.p >= limit }));
}

export type RuleRow = ReturnType<typeof ruleRows>[number];

/** Traps, and enemies with a weight, that no floor holds. An enemy with none is a boss, is summoned or comes later. */
export function unseenKinds({ config, floors }: Side, depths: readonly number[]): string[] {
  const drawn = Object.entries(config.enemies).filter(([, { weight }]) => depths.some((at) => atDepth(weight, at) > 0));
  return [...drawn.map(([kind]) => kind), ...Object.keys(config.traps)].filter((kind) =>
    floors.every(({ kinds }) => !kinds.has(kind)),
  );
}
