import { type Command, Option } from 'commander';
import { PERSONAS, type Persona, SKILLS, type Skill } from '../bots/profiles.ts';
import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';
import { addFloorOptions, configFrom, type FloorFlags, floorRequests } from './floor-options.ts';
import { saveFile } from './io.ts';
import { jobsOption, runTasks } from './pool.ts';
import { ProgressBar } from './progress-bar.ts';
import { printSummary, type SummaryFormat, summaryFormatOption } from './summary-output.ts';
import { examples, wholeNumber } from './values.ts';
import type { PlaytestTask } from './worker.ts';

interface PlaytestFlags extends FloorFlags {
  persona: Persona;
  skill: Skill;
  enemies: boolean;
  lives?: number;
  record?: string;
  run?: number;
  director?: 'on' | 'off';
  jobs: number;
  format: SummaryFormat;
}

function* tasks(config: Config, flags: PlaytestFlags): Generator<PlaytestTask> {
  const { persona, skill, enemies, lives, record, run, director } = flags;
  const trial = { persona, skill, noEnemies: !enemies, lives, record: record !== undefined };
  for (const request of floorRequests(flags)) yield { config, request, trial, run, director: director === 'on' };
}

async function playtest(flags: PlaytestFlags): Promise<void> {
  const { count = 1, record } = flags;
  const config = await configFrom(flags);
  if (flags.director === 'on' && flags.run === undefined)
    throw new InputError('--director on needs --run, since it acts between floors');
  if (flags.director === 'on' && !config.director?.enabled)
    throw new InputError('--director on: these rules have no director');
  // Appending nothing finds a bad path at once, and harms no file that is already there.
  if (record !== undefined) await saveFile(record, '', 'a');
  const bar = new ProgressBar('playing', count);
  let recorded = 0;
  for await (const floors of runTasks('playtest', tasks(config, flags), Math.min(flags.jobs, count))) {
    bar.clear();
    for (const { summary, replay } of floors) {
      if (record !== undefined && replay) await saveFile(record, replay, recorded++ === 0 ? 'w' : 'a');
      await printSummary(summary, flags.format);
    }
    bar.advance();
  }
}

export function addPlaytest(program: Command): void {
  addFloorOptions(program.command('playtest'))
    .description('let bots play floors; prints one summary for each, in seed order')
    .addOption(new Option('--persona <name>', 'what the bot cares for').choices(PERSONAS).default('explorer'))
    .addOption(new Option('--skill <name>', 'how well it plays').choices(SKILLS).default('average'))
    .option('--no-enemies', 'play with traps alone')
    .option('--lives <number>', "in place of the config's", wholeNumber(1, 1_000_000))
    .option('--record <file>', 'save a replay of each floor, one to a line')
    .option('--run <floors>', 'play up to that many floors in a row, as one run', wholeNumber(1, 10_000))
    .addOption(
      new Option('--director <switch>', 'whether a run bends to the bot (default: off)').choices(['on', 'off']),
    )
    .addOption(jobsOption())
    .addOption(summaryFormatOption())
    .addHelpText(
      'after',
      examples(
        'playtest --seed moss --count 20 --persona runner --skill expert',
        'playtest --seed moss --depth 3 --record moss.replay.json',
        'playtest --seed moss --run 10 --director on --format text',
      ),
    )
    .action(playtest);
}
