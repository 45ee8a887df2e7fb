import { playFloor } from './bots/playtest.ts';
import { PERSONAS, type Persona, SKILLS, type Skill } from './bots/profiles.ts';
import { loadPreset, parseConfig } from './config/load.ts';
import type { Config } from './config/types.ts';
import { InputError } from './core/errors.ts';
import type { Preset } from './core/names.ts';
import { frozen } from './core/record.ts';
import { generate } from './difficulty/generate.ts';
import { openFloor } from './difficulty/open-floor.ts';
import type { Floor, FloorOptions } from './floor/floor.ts';
import { writeDump } from './floor/forms/dump.ts';
import { writeJson } from './floor/forms/json.ts';
import type { Summary } from './sim/summary.ts';

export type { Entity } from './floor/entities.ts';
export type { Corridor, Room } from './floor/floor.ts';
export type { Config, Floor, Summary };
export { InputError };

export interface GenerateOptions extends Omit<FloorOptions, 'tuning'> {
  /** Any text of up to 256 characters. Letter case, Unicode form and space round it do not count. */
  seed: string;
  /** From 1, the default. */
  depth?: number;
  /** `standard`, the default, or `classic`. */
  preset?: Preset;
  /** Rules from `loadConfig`, in place of a preset. */
  config?: Config;
}

/** A floor that has passed the fairness checks. The same options give the same floor everywhere. */
export function generateFloor(options: GenerateOptions): Floor {
  if (typeof options?.seed !== 'string')
    throw new InputError("generateFloor needs a seed as text, such as { seed: 'moss' }");
  const { preset, config, depth = 1, ...request } = options;
  if (preset && config) throw new InputError('give a preset or a config; a config names its own preset with `extends`');
  return generate(config ?? loadPreset(preset ?? 'standard'), { ...request, depth });
}

/** Reads a config's YAML or JSON text. `file` names it in errors. The result is frozen, so it stays as checked. */
export function loadConfig(text: string, file = 'config'): Config {
  return frozen(parseConfig(text, file));
}

/** Reads a text dump or a JSON floor. An edited dump takes the details of new things from `config`, or its preset. */
export function readFloor(text: string, { file = 'floor', config }: { file?: string; config?: Config } = {}): Floor {
  return openFloor(text, file, config).floor;
}

/** The text dump that F3 saves, or one line of JSON. */
export function writeFloor(floor: Floor, format: 'text' | 'json' = 'text'): string {
  return format === 'json' ? writeJson(floor) : writeDump(floor);
}

export interface PlaytestOptions {
  /** `explorer` by default. */
  persona?: Persona;
  /** `average` by default. */
  skill?: Skill;
  /** The floor's own preset by default. */
  config?: Config;
}

/** A bot plays the floor until it takes the stairs, runs out of lives or is stuck. */
export function playtest(
  floor: Floor,
  { persona = 'explorer', skill = 'average', config }: PlaytestOptions = {},
): Summary {
  if (!PERSONAS.includes(persona)) throw new InputError(`the persona must be one of ${PERSONAS.join(', ')}`);
  if (!SKILLS.includes(skill)) throw new InputError(`the skill must be one of ${SKILLS.join(', ')}`);
  return playFloor(floor, config ?? loadPreset(floor.origin.preset), { persona, skill }).summary;
}
