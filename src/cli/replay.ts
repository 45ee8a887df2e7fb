import type { Command } from 'commander';
import { type Replay, readReplays } from '../sim/replay/format.ts';
import { Rerun } from '../sim/replay/rerun.ts';
import { RULES_VERSION } from '../sim/simulation.ts';
import type { Summary } from '../sim/summary.ts';
import { CHECK_FAILED, nameOf, readText, tell } from './io.ts';
import { printSummary, type SummaryFormat, summaryFormatOption } from './summary-output.ts';
import { examples } from './values.ts';

/** Runs a replay again. `remark` is what a person should be told of it. */
export function verifyReplay(replay: Replay): { summary: Summary; passed: boolean; remark?: string } {
  if (replay.rules !== RULES_VERSION) {
    const remark = `made under other rules (version ${replay.rules}, now ${RULES_VERSION}), so it is reported as recorded and not run again`;
    return { summary: replay.summary, passed: true, remark };
  }
  const rerun = new Rerun(replay);
  const summary = rerun.finish();
  const passed = rerun.divergedAt === undefined;
  return { summary, passed, remark: passed ? undefined : `the replay diverges at tick ${rerun.divergedAt}` };
}

export function addReplay(program: Command): void {
  program
    .command('replay')
    .description('run a recording again without a browser and print its summary; a divergence exits 1')
    .argument('<file>', 'from the game or from `playtest --record`; - is standard input')
    .addOption(summaryFormatOption())
    .addHelpText('after', examples('replay moss.replay.json'))
    .action(async (file: string, { format }: { format: SummaryFormat }) => {
      for (const replay of readReplays(await readText(file), nameOf(file))) {
        const { summary, passed, remark } = verifyReplay(replay);
        if (remark) tell(`${nameOf(file)}: ${remark}`);
        if (!passed) process.exitCode = CHECK_FAILED;
        await printSummary(summary, format);
      }
    });
}
