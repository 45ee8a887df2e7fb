import type { Command } from 'commander';
import { stringify } from 'yaml';
import type { Config } from '../../config/types.ts';
import { normaliseSeed } from '../../core/seed.ts';
import { type ConfigFlags, configFrom, presetOption } from '../floor-options.ts';
import { print } from '../io.ts';
import { jobsOption, runTasks } from '../pool.ts';
import { ProgressBar } from '../progress-bar.ts';
import { examples, wholeNumber } from '../values.ts';
import type { Sample } from './sample.ts';
import { fitWeights, POINTS_PER_HEART } from './weights.ts';

interface FitFlags extends ConfigFlags {
  seed: string;
  count: number;
  depths: number;
  jobs: number;
}

function asConfig(weights: Map<string, number>, config: Config): string {
  const among = (kinds: object) =>
    Object.fromEntries([...weights].flatMap(([kind, score]) => (kind in kinds ? [[kind, { score }]] : [])));
  const scores = { pit: weights.get('pit') ?? config.scores.pit };
  return stringify({ extends: config.preset, traps: among(config.traps), enemies: among(config.enemies), scores });
}

async function fit(flags: FitFlags): Promise<void> {
  const { count, depths, jobs } = flags;
  const config = await configFrom(flags);
  const seed = normaliseSeed(flags.seed);
  const tasks = Array.from({ length: count }, (_, index) => ({
    config,
    request: { seed: `${seed}-${index}`, depth: 1 + (index % depths) },
  }));
  const bar = new ProgressBar('playing', count);
  const samples: Sample[] = [];
  for await (const sample of runTasks('sampleFloor', tasks, jobs)) {
    samples.push(sample);
    bar.advance();
  }
  await print(`# Fitted to bots' damage on ${count} floors: ${POINTS_PER_HEART} points are one heart.\n`);
  await print(asConfig(fitWeights(samples, config), config));
}

export function addFit(program: Command): void {
  program
    .command('fit')
    .description("fit the score's weights to the damage that bots take, and print them as a config")
    .option('--count <number>', 'floors to play, each by eight bots', wholeNumber(1, 100_000), 150)
    .option('--depths <number>', 'the floors go round the depths from 1 to this', wholeNumber(1, 1000), 15)
    .option('--seed <text>', 'the floors take the seeds SEED-0, SEED-1 and so on', 'fit')
    .addOption(presetOption())
    .option('--config <file>', 'the rules, from a YAML or JSON file')
    .addOption(jobsOption())
    .addHelpText('after', examples('fit --count 60 --config my-rules.yaml'))
    .action(fit);
}
