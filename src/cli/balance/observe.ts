import { playFloor, type Trial } from '../../bots/playtest.ts';
import type { Config } from '../../config/types.ts';
import { InputError } from '../../core/errors.ts';
import { TICKS_PER_SECOND } from '../../core/maths.ts';
import { excerpt } from '../../core/text.ts';
import { type GenerationStep, generate, shortfall } from '../../difficulty/generate.ts';
import type { Difficulty, Floor, FloorRequest } from '../../floor/floor.ts';
import type { Summary } from '../../sim/summary.ts';

export interface ObserveTask {
  config: Config;
  /** What the config is called in messages. */
  name: string;
  request: FloorRequest;
  /** Undefined if no bot plays this floor. */
  trial: Trial | undefined;
}

const NO_ROLLS = {
  rolls: 0,
  /** The sum of the rolls' chances, and the variance that they give the number of hits. */
  expected: 0,
  variance: 0,
  hits: 0,
  /** Hits that placed nothing: because the rule had placed its `most`, and for any other reason. */
  capped: 0,
  blocked: 0,
  /** Things that the rolls placed, before evolution and repair. */
  placed: 0,
  /** Things on the finished floor, by what asked for them. */
  roll: 0,
  least: 0,
  evolution: 0,
  grammar: 0,
};
export type RuleTally = typeof NO_ROLLS;

export interface Play extends Pick<Summary, 'outcome' | 'damage' | 'deaths' | 'treasure'> {
  seconds: number;
  damageBy: Map<string, number>;
  deathsBy: Map<string, number>;
}

/** All that the report keeps of one floor. */
export interface Observation {
  request: FloorRequest;
  difficulty: Difficulty;
  rooms: number;
  enemies: number;
  traps: number;
  shortfall: string | undefined;
  kinds: Map<string, number>;
  rules: Map<string, RuleTally>;
  play: Play | undefined;
}

function tallyStep(rules: Map<string, RuleTally>, step: GenerationStep, config: Config): void {
  const name = step.type === 'roll' ? step.rule : step.type === 'placed' ? step.entity.rule : undefined;
  if (name === undefined) return;
  const tally = rules.get(name) ?? { ...NO_ROLLS };
  rules.set(name, tally);
  if (step.type === 'placed') tally[step.by]++;
  if (step.type !== 'roll') return;
  const chance = Math.min(1, step.chance);
  tally.rolls++;
  tally.expected += chance;
  tally.variance += chance * (1 - chance);
  if (step.roll >= chance) return;
  tally.hits++;
  const most = config.spawns[name]?.most ?? Number.POSITIVE_INFINITY;
  if (step.placed === 0) tally[tally.placed >= most ? 'capped' : 'blocked']++;
  tally.placed += step.placed;
}

function playOn(floor: Floor, config: Config, trial: Trial): Play {
  const { summary, simulation } = playFloor(floor, config, trial);
  const { outcome, damage, deaths, treasure, ticks } = summary;
  return {
    outcome,
    damage,
    deaths,
    treasure,
    seconds: ticks / TICKS_PER_SECOND,
    damageBy: new Map(Object.entries(summary.damageBy)),
    deathsBy: new Map(Object.entries(simulation.state.tally.deathsBy)),
  };
}

function watchedFloor({ config, name, request }: ObserveTask, rules: Map<string, RuleTally>): Floor {
  try {
    return generate(config, request, (step) => tallyStep(rules, step, config));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}, seed ${excerpt(request.seed)}, depth ${request.depth}: ${error.message}`);
  }
}

export function observeFloor(task: ObserveTask): Observation {
  const rules = new Map<string, RuleTally>();
  const floor = watchedFloor(task, rules);
  const kinds = new Map<string, number>();
  for (const { kind } of floor.entities) kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
  return {
    request: task.request,
    difficulty: floor.difficulty,
    rooms: floor.rooms.length,
    enemies: floor.entities.filter((entity) => entity.class === 'enemy' || entity.class === 'boss').length,
    traps: floor.entities.filter((entity) => entity.class === 'trap').length,
    shortfall: shortfall(floor),
    kinds,
    rules,
    play: task.trial && playOn(floor, task.config, task.trial),
  };
}
