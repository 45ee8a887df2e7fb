#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError } from '../core/errors.ts';
import { addBalance } from './balance/balance.ts';
import { addCheck } from './check.ts';
import { addConfig } from './config.ts';
import { addFit } from './fit/fit.ts';
import { addGenerate } from './generate.ts';
import { BAD_INPUT, printable, tell } from './io.ts';
import { addPlay } from './play.ts';
import { addPlaytest } from './playtest.ts';
import { addReplay } from './replay.ts';
import { addSheet } from './sheet.ts';
import { addShow } from './show.ts';
import { addSweep } from './sweep/sweep.ts';
import { examples } from './values.ts';

/** Apart from 1 and 2, so that no script takes a fault of ours for a verdict on its input. */
const INTERNAL_ERROR = 70;

// biome-ignore format: one a line, in the order of the help
const COMMANDS = [
  addPlay,
  addGenerate,
  addShow,
  addCheck,
  addConfig,
  addPlaytest,
  addReplay,
  addBalance,
  addSweep,
  addFit,
  addSheet,
];

const { version, description } = createRequire(import.meta.url)('../../package.json');

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') {
    tell(`cannot write the output: ${error.message}`);
    process.exitCode = BAD_INPUT;
  }
  process.exit();
});
// With nobody reading the messages, the results may still be wanted.
process.stderr.on('error', () => undefined);

const program = new Command('hollowdeep')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (message, write) => write(printable(message.replace(/^error/, 'hollowdeep'))) })
  .addHelpText('after', examples('play', 'generate --seed moss --depth 3', 'generate --help'));
for (const add of COMMANDS) add(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof InputError) {
    tell(error.message);
    process.exitCode = BAD_INPUT;
  } else {
    tell(`this is a fault in Hollowdeep; please report it with the command\n${(error as Error).stack ?? error}`);
    process.exitCode = INTERNAL_ERROR;
  }
}
