import { availableParallelism } from 'node:os';
import type { Trial } from '../../src/bots/playtest.ts';
import { PERSONAS, type Skill } from '../../src/bots/profiles.ts';
import { runTasks } from '../../src/cli/pool.ts';
import type { TaskInput, TaskName, TaskOutput } from '../../src/cli/worker.ts';
import { loadPreset } from '../../src/config/load.ts';
import { mean } from '../../src/core/maths.ts';
import { TIERS } from '../../src/core/names.ts';
import type { Summary } from '../../src/sim/summary.ts';
import { median } from './sections.ts';
import { percent, range, SEED } from './without-bots.ts';

const config = loadPreset('standard');
const RUNS = Number(process.env.RUNS ?? 40);

async function all<Name extends TaskName>(name: Name, inputs: TaskInput<Name>[]): Promise<TaskOutput<Name>[]> {
  const outputs: TaskOutput<Name>[] = [];
  for await (const output of runTasks(name, inputs, availableParallelism())) outputs.push(output);
  return outputs;
}

/** Runs from one depth, the four personas taking turns. */
async function playRuns(
  trial: Omit<Trial, 'persona'>,
  depth: number,
  run: number,
  director: boolean,
): Promise<Summary[][]> {
  const tasks = range(RUNS).map((index) => {
    const persona = PERSONAS[index % PERSONAS.length] ?? 'explorer';
    return { config, request: { seed: `${SEED}-${index}`, depth }, trial: { ...trial, persona }, run, director };
  });
  return (await all('playtest', tasks)).map((floors) => floors.map(({ summary }) => summary));
}

function spearman(a: number[], b: number[]): number {
  const ranks = (values: number[]) =>
    values.map(
      (value) =>
        values.reduce((rank, other) => rank + (other < value ? 1 : other === value ? 0.5 : 0), 0) - values.length / 2,
    );
  const dot = (x: number[], y: number[]) => x.reduce((total, value, index) => total + value * (y[index] ?? 0), 0);
  const [x, y] = [ranks(a), ranks(b)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

/** Floors of one depth differ in score by their tier and by the director, so both are varied over their usual range. */
export async function ranking(): Promise<string[]> {
  const lines: string[] = [];
  for (const [depth, bent] of [
    [5, false],
    [10, false],
    [5, true],
    [10, true],
  ] as const) {
    const tuning = (index: number) => (bent ? { target: [0.6, 0.8, 1, 1.25, 1.6][index % 5] } : undefined);
    const requests = range(RUNS + 5).map((index) => ({
      seed: `${SEED}-${index}`,
      depth,
      tier: TIERS[index % 3],
      tuning: tuning(index),
    }));
    const samples = await all(
      'sampleFloor',
      requests.map((request) => ({ config, request })),
    );
    const [score, classic] = (['score', 'classic'] as const).map((measure) =>
      spearman(
        samples.map(({ difficulty }) => difficulty[measure]),
        samples.map(({ damage }) => damage),
      ).toFixed(2),
    );
    lines.push(
      `depth ${depth}, ${samples.length} floors, three tiers${bent ? ' and the director' : ' alone'}: score ${score}, classic ${classic} (target 0.7)`,
    );
  }
  return lines;
}

export async function runs(): Promise<string[]> {
  const lines: string[] = [];
  for (const skill of ['novice', 'average', 'expert'] as const) {
    const played = await playRuns({ skill }, 1, 16, false);
    const ends = played.map((floors) => floors.length + +(floors.at(-1)?.outcome === 'exit'));
    const share = (holds: (depth: number) => boolean) => percent(mean(ends.map((depth) => +holds(depth))));
    const stuck = played.flat().filter(({ outcome }) => outcome === 'stuck').length;
    lines.push(
      `${skill}, ${RUNS} runs: clears floor 1 ${share((depth) => depth > 1)}; ends at depth 4 to 8 ${share((depth) => depth >= 4 && depth <= 8)}; ` +
        `goes past 10 ${share((depth) => depth > 10)}; median depth ${median(ends)}; stuck ${stuck}`,
    );
  }
  return lines;
}

export async function bosses(): Promise<string[]> {
  const lines: string[] = [];
  for (const [turn, boss] of (config.bosses?.order ?? []).entries()) {
    const floors = (await playRuns({ skill: 'expert' }, (turn + 1) * (config.bosses?.every ?? 1), 1, false)).flat();
    const hearts = mean(floors.map(({ damageBy }) => damageBy[boss] ?? 0)).toFixed(1);
    lines.push(
      `${boss}: an expert with no relics wins ${floors.filter(({ outcome }) => outcome === 'exit').length} of ${floors.length}, and loses ${hearts} hearts to it`,
    );
  }
  return lines;
}

export async function director(): Promise<string[]> {
  const damage = async (skill: Skill, on: boolean) =>
    mean(
      (await playRuns({ skill, lives: 999 }, 1, 12, on)).flatMap((floors) =>
        floors.slice(4).map((floor) => floor.damage),
      ),
    );
  const lines: string[] = [];
  const gaps: number[] = [];
  for (const on of [false, true]) {
    const [novice, expert] = [await damage('novice', on), await damage('expert', on)];
    gaps.push(Math.abs(novice - expert));
    lines.push(
      `${on ? 'on' : 'off'}: hearts a floor, on floors 5 to 12 of ${RUNS} runs: novice ${novice.toFixed(1)}, expert ${expert.toFixed(1)}`,
    );
  }
  return [
    ...lines,
    `the gap with it on is ${((gaps[1] ?? 0) / (gaps[0] ?? 1)).toFixed(2)} of the gap with it off (target 0.5)`,
  ];
}
