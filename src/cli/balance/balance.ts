import { lstat, rm, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { PERSONAS, SKILLS } from '../../bots/profiles.ts';
import { InputError } from '../../core/errors.ts';
import { MAX_DEPTH, PRESETS } from '../../core/names.ts';
import { normaliseSeed } from '../../core/seed.ts';
import type { FloorRequest } from '../../floor/floor.ts';
import { addFloorOptions, type ConfigFlags, configFrom, type FloorFlags, floorRequests } from '../floor-options.ts';
import { nameOf, print, saveFile } from '../io.ts';
import { jobsOption } from '../pool.ts';
import { examples, wholeNumber } from '../values.ts';
import { type Plan, type Rules, runStudy } from './study.ts';

const FORMATS = ['html', 'csv', 'json', 'text'] as const;
export type Format = (typeof FORMATS)[number];
const ENDINGS: Record<string, Format> = { '.csv': 'csv', '.json': 'json', '.jsonl': 'json', '.txt': 'text' };
const TABLES = ['floors', 'depths', 'rules', 'causes', 'outliers', 'differences'] as const;
export type TableName = (typeof TABLES)[number];

const USUAL = { depths: '1-15', count: 30, played: 5, lives: 99 };
const MOST_DEPTHS = 200;
/** Every floor's figures are held until the report is written. */
const MOST_FLOORS = 100_000;

interface BalanceFlags extends FloorFlags, Readonly<Plan['bot']> {
  depths?: number[];
  played: number;
  against?: string;
  out?: string;
  format?: Format;
  table?: TableName;
  jobs: number;
}

function parseDepths(text: string): number[] {
  const depths = new Set<number>();
  for (const part of text.split(',')) {
    const [, from, to = from] = /^\s*(\d+)(?:\s*-\s*(\d+))?\s*$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= MAX_DEPTH))
      throw new InvalidArgumentError(`Expected depths from 1 to ${MAX_DEPTH}, such as 1-12 or 1-3,10,20.`);
    for (let depth = first; depth <= last; depth++) {
      if (depths.add(depth).size > MOST_DEPTHS) throw new InvalidArgumentError(`The most is ${MOST_DEPTHS} depths.`);
    }
  }
  return [...depths].sort((a, b) => a - b);
}

function planFrom(flags: BalanceFlags, depthGiven: boolean): Plan {
  const { count = USUAL.count, persona, skill, lives } = flags;
  const depths = flags.depths ?? (depthGiven ? [flags.depth] : parseDepths(USUAL.depths));
  if (count * depths.length > MOST_FLOORS)
    throw new InputError(`--count times the depths is ${count * depths.length} floors; the most is ${MOST_FLOORS}`);
  const { seed, depth: _, ...options }: FloorRequest = floorRequests({ ...flags, count: undefined }).next().value;
  // The last seed is the longest: if it is too long, say so before the first floor.
  normaliseSeed(`${seed}-${count - 1}`);
  return { seed, count, depths, options, played: Math.min(flags.played, count), bot: { persona, skill, lives } };
}

async function rulesFrom(flags: ConfigFlags): Promise<Rules> {
  const config = await configFrom(flags);
  return { config, file: flags.config, name: flags.config === undefined ? config.preset : nameOf(flags.config) };
}

/** Finds a bad path before the work, and leaves the disk as it was. */
async function checkWritable(out: string, rules: readonly Rules[]): Promise<void> {
  const identity = (file: string) =>
    stat(file, { bigint: true }).then(
      ({ dev, ino }) => `${dev} ${ino}`,
      () => undefined,
    );
  const target = await identity(out);
  for (const { file } of rules) {
    if (target && file !== undefined && target === (await identity(file)))
      throw new InputError(`--out would write over the config ${file}`);
  }
  const existing = await lstat(out).catch(() => undefined);
  await saveFile(out, '', 'a');
  if (!existing) await rm(out);
}

async function balance(flags: BalanceFlags, command: Command): Promise<void> {
  const { against, table } = flags;
  const out = flags.out === '-' ? undefined : flags.out;
  const format = flags.format ?? ENDINGS[extname(out ?? '').toLowerCase()] ?? 'html';
  if (table && format !== 'csv' && format !== 'json') throw new InputError('--table needs --format csv or json');
  if (table === 'differences' && against === undefined) throw new InputError('--table differences needs --against');
  if (against === '-' && flags.config === '-') throw new InputError('only one config can come from standard input');
  const plan = planFrom(flags, command.getOptionValueSource('depth') === 'cli');
  const rules = [await rulesFrom(flags)];
  const preset = PRESETS.find((name) => name === against);
  if (against !== undefined) rules.push(await rulesFrom(preset ? { preset } : { config: against }));
  if (out !== undefined) await checkWritable(out, rules);
  const study = await runStudy(plan, rules, flags.jobs);
  // Loaded late, so that other commands do not wait for the statistics and the page.
  const { writeReport } = await import('./formats.ts');
  const report = writeReport(study, format, table ? [table] : TABLES);
  await (out === undefined ? print(report) : saveFile(out, report));
}

export function addBalance(program: Command): void {
  addFloorOptions(program.command('balance'))
    .summary('report on spawn rates, difficulty and bots over many floors')
    .description(
      'report on spawn rates, difficulty and bots over many floors\n' +
        `Here --count is the number of seeds at each depth, ${USUAL.count} by default, and --depth picks a single depth.`,
    )
    .addOption(
      new Option('--depths <list>', `such as 5-9 or 1-3,10,20 (default: ${USUAL.depths})`)
        .argParser(parseDepths)
        .conflicts('depth'),
    )
    .option('--played <number>', 'floors that a bot plays at each depth', wholeNumber(0, MOST_FLOORS), USUAL.played)
    .addOption(new Option('--persona <name>', 'what that bot cares for').choices(PERSONAS).default('explorer'))
    .addOption(new Option('--skill <name>', 'how well that bot plays').choices(SKILLS).default('average'))
    .option('--lives <number>', "that bot's lives on each floor", wholeNumber(1, 1_000_000), USUAL.lives)
    .option('--against <config>', 'compare with a second config on the same seeds: a file, standard or classic')
    .option('--out <file>', 'save to a file in place of standard output')
    .addOption(new Option('--format <name>', "(default: by the file's ending, or html)").choices(FORMATS))
    .addOption(new Option('--table <name>', 'for csv or json (default: floors for csv, all for json)').choices(TABLES))
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples(
        'balance --seed moss --out report.html',
        'balance --seed moss --against my-rules.yaml --out report.html',
        'balance --depths 1-30 --count 100 --played 0 --out floors.csv',
      ),
    )
    .action(balance);
}
