import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '../core/errors.ts';
import type { Floor } from '../floor/floor.ts';
import { writeDump } from '../floor/forms/dump.ts';
import { writeJson } from '../floor/forms/json.ts';
import { print, saveFile } from './io.ts';

const FORMATS = ['text', 'json', 'png'] as const;

export interface OutputFlags {
  format?: (typeof FORMATS)[number];
  out?: string;
}

export function addOutputOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--format <name>', 'json is one object a line (default: text, or as --out ends)').choices(FORMATS),
    )
    .option('--out <file>', 'write to this file; needed for png');
}

function numbered(file: string, index: number): string {
  const extension = extname(file);
  return `${file.slice(0, file.length - extension.length)}-${index}${extension}`;
}

async function savePictures(floors: Iterable<Floor>, out: string | undefined, several: boolean): Promise<void> {
  if (out === undefined) throw new InputError('--format png needs --out FILE');
  const { floorPng } = await import('./floor-png.ts');
  let index = 0;
  for (const floor of floors) await saveFile(several ? numbered(out, index++) : out, floorPng(floor));
}

/** Takes each floor only once the last has been written. Several pictures go to NAME-0.png, NAME-1.png and so on. */
export async function outputFloors(floors: Iterable<Floor>, flags: OutputFlags, several: boolean): Promise<void> {
  const out = flags.out === '-' ? undefined : flags.out;
  const format = flags.format ?? FORMATS.find((name) => out?.toLowerCase().endsWith(`.${name}`)) ?? 'text';
  if (format === 'png') return savePictures(floors, out, several);
  let first = true;
  for (const floor of floors) {
    const text = format === 'json' ? writeJson(floor) : (first ? '' : '\n') + writeDump(floor);
    await (out === undefined ? print(text) : saveFile(out, text, first ? 'w' : 'a'));
    first = false;
  }
}
