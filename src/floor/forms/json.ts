import type { Floor } from '../floor.ts';
import { canonicalFloor } from './canonical.ts';

/** One line, with its line feed. */
export function writeJson(floor: Floor): string {
  return `${JSON.stringify(canonicalFloor(floor))}\n`;
}
