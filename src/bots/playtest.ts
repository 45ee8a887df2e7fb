import type { Config } from '../config/types.ts';
import { minBy } from '../core/maths.ts';
import { generate } from '../difficulty/generate.ts';
import type { Floor, FloorRequest } from '../floor/floor.ts';
import type { GameEvent } from '../sim/events.ts';
import { firstCarry } from '../sim/perks.ts';
import { buyRelic, canBuy, relicOffers } from '../sim/relics.ts';
import type { Replay } from '../sim/replay/format.ts';
import { Recorder } from '../sim/replay/recorder.ts';
import { finishFloor, floorRequest, newRun, type Run } from '../sim/run.ts';
import { Simulation } from '../sim/simulation.ts';
import type { Carry, State } from '../sim/state.ts';
import { type Summary, summarise } from '../sim/summary.ts';
import { Bot } from './bot.ts';
import type { Persona, Skill } from './profiles.ts';

export interface Trial {
  persona: Persona;
  skill: Skill;
  noEnemies?: boolean | undefined;
  /** In place of the config's. */
  lives?: number | undefined;
  /** Gives the same bot other luck on the same floor. */
  attempt?: number | undefined;
  record?: boolean | undefined;
}

export interface Played {
  summary: Summary;
  simulation: Simulation;
  replay: Replay | undefined;
}

export type Watcher = (state: State, events: readonly GameEvent[]) => void;

function carryFor(config: Config, { lives = config.hero.lives }: Trial): Carry {
  return { ...firstCarry(config), lives };
}

/** A bot plays one floor until it takes the stairs, runs out of lives or is stuck. */
export function playFloor(
  floor: Floor,
  config: Config,
  trial: Trial,
  carry = carryFor(config, trial),
  watch?: Watcher,
): Played {
  const simulation = new Simulation(floor, config, { carry, noEnemies: trial.noEnemies });
  const bot = new Bot(simulation, trial.persona, trial.skill, trial.attempt);
  const recorder = trial.record ? new Recorder(simulation) : undefined;
  while (!simulation.state.outcome && !bot.stuck) {
    const events = (recorder ?? simulation).step(bot.next());
    watch?.(simulation.state, events);
  }
  return { summary: summarise(simulation, bot), simulation, replay: recorder?.replay(bot) };
}

/** A bot buys the dearest relic that it can, but none that costs a heart. */
function visitShrine(run: Run, config: Config): Run {
  const offers = relicOffers(run, config).filter(
    (id) => canBuy(run, id, config) && (config.relics[id]?.effects.hearts ?? 0) >= 0,
  );
  const choice = minBy(offers, (id) => -(config.relics[id]?.price ?? 0));
  return choice === undefined ? run : buyRelic(run, choice, config);
}

/** A bot plays up to `floors` floors in a row as one run, keeping its hearts, lives and relics. */
export function* playRun(
  config: Config,
  first: FloorRequest,
  trial: Trial,
  floors: number,
  director: boolean,
): Generator<Played> {
  const begun = newRun(config, { seed: first.seed, depth: first.depth, mode: 'random', director });
  let run: Run = { ...begun, tier: first.tier ?? 'medium', carry: carryFor(config, trial) };
  for (let played = 0; played < floors; played++) {
    const { tuning = first.tuning, ...request } = floorRequest(run);
    const result = playFloor(generate(config, { ...first, ...request, tuning }), config, trial, run.carry);
    yield result;
    if (result.summary.outcome !== 'exit') return;
    run = { ...visitShrine(finishFloor(run, result.simulation), config), tier: run.tier };
  }
}
