import { loadPreset } from '../config/load.ts';
import { InputError } from '../core/errors.ts';
import { openFloor } from '../difficulty/open-floor.ts';
import { checkRequest } from '../difficulty/request.ts';
import type { Floor, FloorRequest } from '../floor/floor.ts';
import { writeJson } from '../floor/forms/json.ts';
import { readAddress, writeAddress } from './address.ts';
import type { Bench } from './bench.ts';
import { textFor } from './rules/rule-file.ts';

/** Browsers and chat programs drop addresses much longer than this. */
const LONGEST_ADDRESS = 200_000;

function requestOf({ seed, depth, origin }: Floor): FloorRequest | undefined {
  try {
    return checkRequest({ ...origin, seed, depth });
  } catch (error) {
    // A drawn floor may say what the generator would refuse.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Shows a dump or a JSON floor, under its own preset unless the designer has written rules. */
export function openFloorText(bench: Bench, text: string, name: string): void {
  const { isBare } = bench.rules;
  const { floor, hero } = openFloor(text, name, isBare ? undefined : bench.config);
  if (isBare) bench.write(textFor(loadPreset(floor.origin.preset)));
  bench.choose({ view: 'floor', request: requestOf(floor) ?? bench.choices.request });
  bench.hold({ floor, name });
  bench.select(hero && { x: Math.floor(hero.x), y: Math.floor(hero.y) });
}

/** A config with a mistake opens too, since the editor is the place to mend it. */
export function openConfigText(bench: Bench, text: string, name: string): void {
  bench.rules.name = name;
  bench.write(text);
}

/** `whole` is false if the floor had to be left out. */
export function addressOf({ choices, rules, held }: Bench): { address: string; whole: boolean } {
  const texts = { config: rules.goodText, draft: rules.mistake && rules.text };
  const address = writeAddress(choices, { ...texts, floor: held && writeJson(held.floor) });
  return address.length <= LONGEST_ADDRESS
    ? { address, whole: true }
    : { address: writeAddress(choices, texts), whole: false };
}

/** Returns what was wrong with it. */
export function openAddress(bench: Bench, hash: string): string[] {
  const { choices, texts, mistakes } = readAddress(hash);
  for (const text of [texts.config, texts.draft]) if (text !== undefined) bench.write(text.replace(/\r\n?/g, '\n'));
  bench.choose(choices);
  try {
    if (texts.floor !== undefined) bench.hold({ floor: openFloor(texts.floor, 'its floor', bench.config).floor });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    mistakes.push(error.message);
  }
  return mistakes;
}
