import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { loadPreset } from '../../config/load.ts';
import type { Config } from '../../config/types.ts';
import { PRESETS } from '../../core/names.ts';
import { normaliseSeed } from '../../core/seed.ts';
import { quoteText } from '../../core/text.ts';
import { type ConfigFlags, configFrom, presetOption } from '../floor-options.ts';
import { CHECK_FAILED, print, saveFile } from '../io.ts';
import { jobsOption, runTasks } from '../pool.ts';
import { ProgressBar } from '../progress-bar.ts';
import { examples, wholeNumber } from '../values.ts';
import type { SweepBatch } from './trials.ts';

interface SweepFlags extends ConfigFlags {
  seed: string;
  floors: number;
  bots: number;
  out: string;
  jobs: number;
}

const STAGES = {
  sweepFairness: { flag: 'floors', label: 'fairness', batch: 100 },
  sweepBots: { flag: 'bots', label: 'bots', batch: 2 },
} as const;

function* batches(configs: Config[], seed: string, total: number, size: number): Generator<SweepBatch> {
  for (let from = 0; from < total; from += size) yield { configs, seed, from, to: Math.min(total, from + size) };
}

async function sweep(flags: SweepFlags): Promise<void> {
  const configs =
    flags.config === undefined && flags.preset === undefined ? PRESETS.map(loadPreset) : [await configFrom(flags)];
  for (const task of ['sweepFairness', 'sweepBots'] as const) {
    const { flag, label, batch } = STAGES[task];
    const total = flags[flag];
    const bar = new ProgressBar(label, Math.ceil(total / batch) * batch);
    let failed = 0;
    for await (const failures of runTasks(
      task,
      batches(configs, normaliseSeed(flags.seed), total, batch),
      flags.jobs,
    )) {
      bar.clear();
      failed += new Set(failures.map(({ seed }) => seed)).size;
      for (const { seed, depth, problem, dump } of failures) {
        const file = dump && join(flags.out, dump.name);
        // If the folder cannot be made, saving says why.
        if (file) await mkdir(flags.out, { recursive: true }).catch(() => undefined);
        if (file) await saveFile(file, dump.text);
        await print(`${quoteText(seed)} depth ${depth}: ${problem}${file ? ` (${file})` : ''}\n`);
      }
      bar.advance(batch);
    }
    await print(`${label}: ${total - failed} of ${total} floors passed\n`);
    if (failed > 0) process.exitCode = CHECK_FAILED;
  }
}

export function addSweep(program: Command): void {
  program
    .command('sweep')
    .description('check many floors for fairness, then let bots play some; saves the dump of each failure')
    .option('--floors <number>', 'floors to check', wholeNumber(0, 1e9), 100_000)
    .option('--bots <number>', 'floors for bots to play', wholeNumber(0, 1e9), 1000)
    .option('--seed <text>', 'the floors take the seeds SEED-0, SEED-1 and so on', 'sweep')
    .addOption(presetOption())
    .option('--config <file>', 'the rules (default: both presets in turn)')
    .option('--out <folder>', 'where dumps of failures go', 'sweep-failures')
    .addOption(jobsOption())
    .addHelpText('after', examples('sweep --floors 2000 --bots 50 --config my-rules.yaml'))
    .action(sweep);
}
