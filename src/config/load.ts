import classicText from '../../assets/config/classic.yaml?raw';
import standardText from '../../assets/config/standard.yaml?raw';
import { FileError, InputError } from '../core/errors.ts';
import { Hasher } from '../core/hash.ts';
import { PRESETS, type Preset } from '../core/names.ts';
import { isRecord } from '../core/record.ts';
import { describeProblem, type Problem, problemOf } from './problem.ts';
import { referenceProblems } from './references.ts';
import { BASES, CONFIG_VERSION, configSchema } from './schema/config.ts';
import type { Config } from './types.ts';
import { oneOf, shown } from './values.ts';
import { readYaml, type YamlSource } from './yaml-source.ts';

export const PRESET_TEXTS: Readonly<Record<Preset, string>> = { standard: standardText, classic: classicText };

/** The text of preset files, to use in place of the bundled ones. */
export type PresetSources = Partial<Record<Preset, string>>;

/** Maps merge key by key, anything else replaces, and a key left empty changes nothing. */
function merged(base: unknown, change: unknown): unknown {
  if (change === null && isRecord(base)) return base;
  if (!isRecord(base) || !isRecord(change)) return change;
  const result = { ...base };
  // A rule takes `kind` or `kinds`; the one that the file gives displaces an inherited other.
  if ('kinds' in change) delete result.kind;
  if ('kind' in change) delete result.kinds;
  for (const [key, value] of Object.entries(change)) {
    result[key] = merged(Object.hasOwn(base, key) ? base[key] : undefined, value);
  }
  return result;
}

function checked(value: unknown, file: string, lineOf?: YamlSource['lineOf'], sources: PresetSources = {}): Config {
  function fail(problem: Problem): never {
    throw new FileError(file, lineOf?.(problem.path), describeProblem(problem));
  }
  const own = value ?? {};
  if (!isRecord(own)) fail({ path: [], message: `expected a config, a map of keys and values, got ${shown(own)}` });
  if (typeof own.version === 'number' && own.version > CONFIG_VERSION) {
    fail({
      path: ['version'],
      message: `${own.version} is newer than this game, which reads version ${CONFIG_VERSION}`,
    });
  }
  const base = oneOf(BASES).safeParse(own.extends === undefined ? 'standard' : own.extends);
  if (!base.success) fail(problemOf(base.error.issues, ['extends']));

  const whole = base.data === 'none' ? own : merged(presetFrom(base.data, sources), own);
  const parsed = configSchema.safeParse({ ...(whole as object), extends: 'none' });
  if (!parsed.success) fail(problemOf(parsed.error.issues));
  for (const problem of referenceProblems(parsed.data)) fail(problem);
  return parsed.data;
}

function presetFrom(preset: Preset, sources: PresetSources): Config {
  const text = sources[preset];
  return text === undefined
    ? loadPreset(preset)
    : parseConfig(text, `${preset}.yaml`, { ...sources, [preset]: undefined });
}

/** Reads YAML or JSON text. Throws a FileError that gives the line, the key and what was expected. */
export function parseConfig(text: string, file: string, sources?: PresetSources): Config {
  const { value, lineOf } = readYaml(text, file);
  return checked(value, file, lineOf, sources);
}

/** Checks a config that is already data: one kept in a save or a replay, or built by a program. */
export function readConfig(value: unknown, file: string): Config {
  return checked(value, file);
}

const presets = new Map<Preset, Config>();

export function loadPreset(preset: Preset): Config {
  if (!PRESETS.includes(preset))
    throw new InputError(`the preset must be ${PRESETS.join(' or ')}, not ${shown(preset)}`);
  const config = presets.get(preset) ?? parseConfig(PRESET_TEXTS[preset], `${preset}.yaml`);
  presets.set(preset, config);
  return config;
}

const fingerprints = new WeakMap<Config, string>();

/** The same for any two files that mean the same, however they are spelt. */
export function fingerprint(config: Config): string {
  const known = fingerprints.get(config) ?? new Hasher().text(JSON.stringify(config)).hex().slice(0, 12);
  fingerprints.set(config, known);
  return known;
}
