import { randomBytes } from 'node:crypto';
import { type Command, Option } from 'commander';
import { loadPreset, parseConfig } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';
import type { Size } from '../core/geometry.ts';
import { LAYOUTS, MAX_DEPTH, MAX_SIDE, MIN_SIDE, PRESETS, type Preset, TIERS } from '../core/names.ts';
import { normaliseSeed } from '../core/seed.ts';
import { MAX_TARGET } from '../difficulty/request.ts';
import type { FloorOptions, FloorRequest, Tuning } from '../floor/floor.ts';
import { readText as readQuoted, readSides } from '../floor/forms/fields.ts';
import { tuningSchema } from '../floor/forms/schema.ts';
import { readTuning } from '../floor/forms/tuning.ts';
import { validate } from '../floor/forms/validate.ts';
import { nameOf, readText } from './io.ts';
import { decimal, reading, wholeNumber } from './values.ts';

const MAX_COUNT = 1_000_000_000;

export interface ConfigFlags {
  preset?: Preset;
  config?: string;
}

/** What `addFloorOptions` gives an action. */
export interface FloorFlags extends ConfigFlags, FloorOptions {
  seed?: string;
  seedJson?: string;
  depth: number;
  count?: number;
}

function parseSize(text: string): Size {
  const [width, height] = readSides(text.trim());
  if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
    throw new InputError(`each side must be from ${MIN_SIDE} to ${MAX_SIDE}`);
  }
  return { width, height };
}

function parseTuning(text: string): Tuning {
  return validate(tuningSchema, readTuning(text), { file: '--tuning', lineOf: () => undefined });
}

export function presetOption(): Option {
  return new Option('--preset <name>', 'the rules (default: standard)').choices(PRESETS).conflicts('config');
}

/** The options of every command that makes floors. Read them with `configFrom` and `floorRequests`. */
export function addFloorOptions(command: Command): Command {
  return command
    .option('--seed <text>', 'any text; letter case is ignored (default: a random one)')
    .addOption(
      new Option('--seed-json <string>', 'the seed as a JSON string, if a shell cannot carry it')
        .argParser(reading(readQuoted))
        .conflicts('seed'),
    )
    .option('--depth <number>', 'how far down the floor is', wholeNumber(1, MAX_DEPTH), 1)
    .option('--count <number>', 'that many floors, with the seeds SEED-0, SEED-1 and so on', wholeNumber(1, MAX_COUNT))
    .addOption(presetOption())
    .option('--config <file>', 'the rules, from a YAML or JSON file')
    .addOption(new Option('--layout <name>', "in place of the config's layout").choices(LAYOUTS))
    .option('--size <WxH>', `in place of the config's size; sides from ${MIN_SIDE} to ${MAX_SIDE}`, reading(parseSize))
    .addOption(new Option('--tier <name>', 'evolve toward a tier (default: medium)').choices(TIERS))
    .option('--target <score>', 'evolve toward a difficulty score', decimal(0, MAX_TARGET))
    .option('--branching <share>', 'evolve toward a share of rooms on loops, from 0 to 1', decimal(0, 1))
    .option(
      '--tuning <list>',
      "the director's changes, such as target=1.1,steady,kinds.crab=0.5",
      reading(parseTuning),
    );
}

export async function readConfigFile(file: string): Promise<Config> {
  return parseConfig(await readText(file), nameOf(file));
}

export async function configFrom({ config, preset = 'standard' }: ConfigFlags): Promise<Config> {
  return config === undefined ? loadPreset(preset) : readConfigFile(config);
}

/** A request for each floor, in seed order, made only when it is asked for. */
export function* floorRequests(flags: FloorFlags): Generator<FloorRequest> {
  const { depth, count, layout, size, tier, target, branching, tuning } = flags;
  const seed = normaliseSeed(flags.seed ?? flags.seedJson ?? randomBytes(4).toString('hex'));
  const options = { depth, layout, size, tier, target, branching, tuning };
  if (count === undefined) {
    yield { seed, ...options };
    return;
  }
  // The last seed is the longest: if it is too long, say so before the first floor.
  normaliseSeed(`${seed}-${count - 1}`);
  for (let index = 0; index < count; index++) yield { seed: `${seed}-${index}`, ...options };
}
