import { playFloor, type Trial } from '../../bots/playtest.ts';
import { PERSONAS, SKILLS } from '../../bots/profiles.ts';
import type { Config } from '../../config/types.ts';
import { InputError } from '../../core/errors.ts';
import { TIERS } from '../../core/names.ts';
import { generate } from '../../difficulty/generate.ts';
import { checkFloor } from '../../floor/fairness.ts';
import type { Floor, FloorRequest } from '../../floor/floor.ts';
import { dumpFileName, writeDump } from '../../floor/forms/dump.ts';

/** Floors `from` up to `to` of a sweep. Floor n takes its config, depth and tier in rotation. */
export interface SweepBatch {
  configs: Config[];
  seed: string;
  from: number;
  to: number;
}

export interface Failure {
  seed: string;
  depth: number;
  problem: string;
  dump?: { name: string; text: string };
}

/** Two turns of the biomes, and odd so that every config meets every depth. */
const DEPTHS = 31;

function sweep(
  { configs, seed, from, to }: SweepBatch,
  problemsOf: (floor: Floor, config: Config, index: number) => string[],
): Failure[] {
  const failures: Failure[] = [];
  for (let index = from; index < to; index++) {
    const config = configs[index % configs.length];
    if (!config) continue;
    const tier = config.evolution?.enabled ? TIERS[index % TIERS.length] : undefined;
    const request: FloorRequest = { seed: `${seed}-${index}`, depth: 1 + (index % DEPTHS), tier };
    try {
      const floor = generate(config, request);
      for (const problem of problemsOf(floor, config, index)) {
        failures.push({ ...request, problem, dump: { name: dumpFileName(floor), text: writeDump(floor) } });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push({ ...request, problem: `${config.preset}, ${tier ?? 'medium'}: ${error.message}` });
    }
  }
  return failures;
}

/** Checks each finished floor afresh, as `check` would. */
export function sweepFairness(batch: SweepBatch): Failure[] {
  return sweep(batch, (floor, config) =>
    checkFloor(floor, config).map(({ x, y, message }) => `at ${x},${y}: ${message}`),
  );
}

/** Enough that a bot is judged on getting stuck, not on dying. */
const MANY_LIVES = 99;

/** Plays each floor three times: twice perfectly among the traps alone, and once as the next of the sixteen bots. */
export function sweepBots(batch: SweepBatch): Failure[] {
  return sweep(batch, (floor, config, index) => {
    const turn = Math.floor(index / batch.configs.length);
    const persona = PERSONAS[turn % PERSONAS.length] ?? 'explorer';
    const skill = SKILLS[Math.floor(turn / PERSONAS.length) % SKILLS.length] ?? 'perfect';
    const trials: Trial[] = [
      { persona: 'explorer', skill: 'perfect', noEnemies: true },
      { persona: 'collector', skill: 'perfect', noEnemies: true },
      { persona, skill, lives: MANY_LIVES },
    ];
    return trials.flatMap((trial) => {
      const { summary, simulation } = playFloor(floor, config, trial);
      const { x, y } = simulation.state.hero;
      const who = `the ${trial.skill} ${trial.persona}${trial.noEnemies ? ' with no enemies' : ''}`;
      if (summary.outcome === 'stuck') return [`${who} is stuck at ${x.toFixed(1)},${y.toFixed(1)}`];
      if (!trial.noEnemies) return [];
      if (summary.damage > 0) return [`${who} is hurt by ${Object.keys(summary.damageBy).join(' and ')}`];
      return trial.persona === 'explorer' && summary.rooms < floor.rooms.length ? [`${who} misses a room`] : [];
    });
  });
}
