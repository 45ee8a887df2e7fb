import { readFileSync } from 'node:fs';
import type { Floor } from '../../../src/floor/floor.ts';

function fixture(name: string): string {
  return readFileSync(new URL(`../../fixtures/floors/${name}`, import.meta.url), 'utf8');
}

/** A small fair floor, as version 1 of each form holds it. */
export const SAMPLE_DUMP = fixture('sample-v1.txt');
export const SAMPLE_JSON = fixture('sample-v1.json');

/** Every class of entity and every optional field, with no thought for fairness. */
export const EVERYTHING_DUMP = fixture('everything-v1.txt');
export const EVERYTHING_JSON = fixture('everything-v1.json');

export function sampleFloor(): Floor {
  return JSON.parse(SAMPLE_JSON);
}

/** The number of the first line that holds the text. */
export function lineWith(dump: string, text: string): number {
  return dump.split('\n').findIndex((line) => line.includes(text)) + 1;
}

/** The number of the line that shows a row of the content plan. */
export function planLine(dump: string, y: number): number {
  return lineWith(dump, 'CONTENT PLAN') + 2 + y;
}

/** Types over the content plan from a tile onwards, as a person would in an editor. */
export function draw(dump: string, x: number, y: number, glyphs: string): string {
  const lines = dump.split('\n');
  const index = planLine(dump, y) - 1;
  const row = (lines[index] ?? '').padEnd(2 * x);
  return lines.with(index, row.slice(0, 2 * x) + glyphs + row.slice(2 * x + glyphs.length)).join('\n');
}
