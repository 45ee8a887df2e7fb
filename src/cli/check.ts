import type { Command } from 'commander';
import { fingerprint, loadPreset, parseConfig } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import { FileError, InputError } from '../core/errors.ts';
import { type FileKind, fileKind } from '../core/file-kind.ts';
import { excerpt } from '../core/text.ts';
import { openFloors } from '../difficulty/open-floor.ts';
import { checkFloor } from '../floor/fairness.ts';
import { readReplays } from '../sim/replay/format.ts';
import { readConfigFile } from './floor-options.ts';
import { BAD_INPUT, CHECK_FAILED, nameOf, print, printable, readText, tell } from './io.ts';
import { verifyReplay } from './replay.ts';
import { examples } from './values.ts';

const MAX_FAULTS_SHOWN = 50;

interface Verdict {
  passed: boolean;
  text: string;
}

type Check = (text: string, file: string, config: Config | undefined) => Iterable<Verdict>;

function* checkFloors(text: string, file: string, given: Config | undefined): Generator<Verdict> {
  for (const { floor } of openFloors(text, file, given)) {
    const config = given ?? loadPreset(floor.origin.preset);
    if (floor.origin.custom && floor.origin.fingerprint !== fingerprint(config)) {
      tell(
        `${file} was made with another config (${floor.origin.fingerprint}); to check against it, add --config FILE`,
      );
    }
    const faults = checkFloor(floor, config);
    const lines = faults
      .slice(0, MAX_FAULTS_SHOWN)
      .map(({ rule, x, y, message }) => `  at ${x},${y}: ${message} (${rule})`);
    if (faults.length > lines.length) lines.push(`  and ${faults.length - lines.length} more`);
    const passed = faults.length === 0;
    const title = `${passed ? 'ok, a fair' : 'an unfair'} floor (seed ${excerpt(floor.seed)}, depth ${floor.depth})`;
    yield { passed, text: [title, ...lines].join('\n') };
  }
}

function* checkReplays(text: string, file: string): Generator<Verdict> {
  for (const replay of readReplays(text, file)) {
    const { passed, remark = 'it plays as it was recorded' } = verifyReplay(replay);
    yield { passed, text: passed ? `ok, a replay of ${replay.ticks} ticks: ${remark}` : remark };
  }
}

const CHECKS: Record<FileKind, Check> = {
  floor: checkFloors,
  config: (text, file) => [
    { passed: true, text: `ok, a config with the fingerprint ${fingerprint(parseConfig(text, file))}` },
  ],
  replay: checkReplays,
  export: (_, file) => {
    throw new FileError(file, undefined, "this is an export of the game's saves; import it under Options in the game");
  },
};

function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

async function checkFile(file: string, config: Config | undefined): Promise<void> {
  try {
    const text = await readText(file);
    for (const verdict of CHECKS[fileKind(text)](text, nameOf(file), config)) {
      if (!verdict.passed) raiseExitCode(CHECK_FAILED);
      await print(printable(`${nameOf(file)}: ${verdict.text}\n`));
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    raiseExitCode(BAD_INPUT);
    tell(error.message);
  }
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('validate configs, floors and replays; an unfair floor exits 1 and says where')
    .argument('<file...>', 'told apart by what they hold; - is standard input')
    .option('--config <file>', "the rules to check floors against (default: each floor's preset)")
    .addHelpText('after', examples('check my-rules.yaml dump.txt', 'check --config my-rules.yaml floors.json'))
    .action(async (files: string[], flags: { config?: string }) => {
      const config = flags.config === undefined ? undefined : await readConfigFile(flags.config);
      for (const file of files) await checkFile(file, config);
    });
}
