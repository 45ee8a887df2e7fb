import * as z from 'zod';
import { readConfig } from '../../config/load.ts';
import type { Config } from '../../config/types.ts';
import { FileError } from '../../core/errors.ts';
import { isRecord } from '../../core/record.ts';
import { checkFileSize, tidyText } from '../../core/text.ts';
import { list } from '../../floor/forms/bounds.ts';
import { floorSchema } from '../../floor/forms/schema.ts';
import { validate } from '../../floor/forms/validate.ts';
import { carrySchema } from '../run.ts';
import { summarySchema } from '../summary.ts';
import { trackSchema } from './track.ts';

export const REPLAY_FORMAT = 'hollowdeep-replay';
export const REPLAY_VERSION = 1;
/** Four hours on one floor. A recording stops there. */
export const MOST_TICKS = 4 * 60 * 60 * 60;
/** Ticks between hashes of the whole state. */
export const HASH_TICKS = 300;
/** Characters of checksum for each tick. */
export const CHECK_LENGTH = 2;

const coordinate = z.number().min(0).max(512);

const replaySchema = z
  .object({
    format: z.literal(REPLAY_FORMAT),
    version: z.literal(REPLAY_VERSION),
    /** The version of the rules of play under which it was made. */
    rules: z.int().min(0),
    summary: summarySchema,
    floor: floorSchema,
    config: z.unknown(),
    options: z.object({
      carry: carrySchema.optional(),
      noEnemies: z.boolean().optional(),
      from: z.object({ x: coordinate, y: coordinate, tick: z.int().min(0) }).optional(),
    }),
    ticks: z.int().min(0).max(MOST_TICKS),
    /** Pairs of a packed input and the ticks for which it was held. */
    inputs: list(
      z.tuple([
        z
          .int()
          .min(0)
          .max(2 ** 18 - 1),
        z.int().min(1),
      ]),
      MOST_TICKS,
    ),
    hashes: list(z.string().max(64), MOST_TICKS),
    /** A short checksum of every tick, so that a divergence can name its first. */
    checks: z.string().max(MOST_TICKS * CHECK_LENGTH),
    track: trackSchema,
  })
  .refine(({ inputs, ticks }) => inputs.reduce((total, [, held]) => total + held, 0) === ticks, {
    path: ['inputs'],
    error: 'the inputs do not add up to the number of ticks',
  });

export type Replay = Omit<z.infer<typeof replaySchema>, 'config'> & { config: Config };

/** One line of JSON. */
export function writeReplay(replay: Replay): string {
  return `${JSON.stringify(replay)}\n`;
}

function parseOne(text: string, file: string, line: number): Replay {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new FileError(file, line, `the replay is cut short or damaged: ${(error as Error).message}`);
  }
  if (!isRecord(value) || value.format !== REPLAY_FORMAT) throw new FileError(file, line, 'this is not a replay');
  if (typeof value.version === 'number' && value.version > REPLAY_VERSION) {
    throw new FileError(
      file,
      line,
      `replay version ${value.version} is newer than this game, which reads ${REPLAY_VERSION}`,
    );
  }
  const replay = validate(replaySchema, value, { file, lineOf: () => line });
  return { ...replay, config: readConfig(replay.config, `${file} (its config)`) };
}

/** Every replay in a file: one to a line, or a single one laid out over many. */
export function readReplays(text: string, file: string): [Replay, ...Replay[]] {
  checkFileSize(text.length, file);
  const lines = tidyText(text).split('\n');
  const filled = lines.flatMap((line, index) => (line.trim() === '' ? [] : [{ line, number: index + 1 }]));
  const [first, ...rest] = filled;
  if (!first) throw new FileError(file, undefined, 'the file is empty');
  if (!filled.every(({ line }) => line.trimStart().startsWith('{"')))
    return [parseOne(lines.join('\n'), file, first.number)];
  return [parseOne(first.line, file, first.number), ...rest.map(({ line, number }) => parseOne(line, file, number))];
}

/** The first replay in a file. */
export function readReplay(text: string, file: string): Replay {
  return readReplays(text, file)[0];
}
