import * as z from 'zod';
import { MAX_SIDE } from '../../core/names.ts';
import type { Floor } from '../floor.ts';
import { whole } from './bounds.ts';
import { floorChecksum, type HeroMark } from './dump.ts';
import { type DumpSections, splitDumps } from './dump-sections.ts';
import { readDetails } from './read-details.ts';
import { readHeader, readHero } from './read-header.ts';
import { type Drawn, readPlan } from './read-plan.ts';
import { floorSchema } from './schema.ts';
import { type Source, validate } from './validate.ts';

export interface Dump {
  /** Without what was newly drawn, and with the scores in the header. */
  floor: Floor;
  drawn: Drawn[];
  edited: boolean;
  hero: HeroMark | undefined;
  source: Source;
}

const sizeSchema = z.object({ width: whole(1, MAX_SIDE), height: whole(1, MAX_SIDE) });

function readDump(dump: DumpSections): Dump {
  const header = readHeader(dump);
  const lines = new Map<PropertyKey | undefined, number[]>();
  const source: Source = {
    file: dump.file,
    lineOf: ([key, part]) =>
      lines.get(key)?.[Number(part)] ??
      header.lines.get(`${String(key)}.${String(part)}`) ??
      header.lines.get(String(key)) ??
      dump.first.number,
  };
  const details = readDetails(dump);
  const plan = readPlan(dump, validate(sizeSchema, header.fields, source), details.entities);
  const fields = { ...header.fields, tiles: plan.tiles.map((row) => row.join('')) };
  lines.set('tiles', plan.lines);
  for (const [key, listed] of Object.entries({ ...details, entities: plan.kept })) {
    Object.assign(fields, { [key]: listed.map(({ value }) => value) });
    lines.set(
      key,
      listed.map(({ line }) => line),
    );
  }
  const floor = validate(floorSchema, fields, source);
  const edited = plan.drawn.length > 0 || floorChecksum(floor) !== dump.checksum;
  const hero = readHero(dump);
  const onFloor = hero && hero.x < floor.width && hero.y < floor.height;
  return { floor, drawn: plan.drawn, edited, hero: onFloor ? hero : undefined, source };
}

export function* readDumps(text: string, file: string): Generator<Dump> {
  for (const sections of splitDumps(text, file)) yield readDump(sections);
}
