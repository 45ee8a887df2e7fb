import { stringify } from 'yaml';
import { setValue, valueAt } from '../../config/edit.ts';
import { fingerprint, loadPreset, parseConfig } from '../../config/load.ts';
import type { KeyPath } from '../../config/problem.ts';
import type { Config } from '../../config/types.ts';
import { FileError } from '../../core/errors.ts';
import { isRecord } from '../../core/record.ts';

const HEADING = '# Only what differs from the preset.\n';

function difference(base: unknown, value: unknown): unknown {
  if (JSON.stringify(base) === JSON.stringify(value)) return undefined;
  if (!isRecord(base) || !isRecord(value)) return value;
  const changes = Object.entries(value).map(([key, child]) => [key, difference(valueAt(base, [key]), child)]);
  return Object.fromEntries(changes.filter(([, change]) => change !== undefined));
}

/** The shortest file that means this config. A config that drops or reorders something is written out whole. */
export function textFor(config: Config): string {
  const changes = difference(loadPreset(config.preset), config) ?? {};
  const text = HEADING + stringify({ extends: config.preset, ...changes });
  try {
    if (fingerprint(parseConfig(text, '')) === fingerprint(config)) return text;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
  return stringify(config);
}

/** The designer's file: its text as it stands, and the last config that it gave without a mistake. */
export class RuleFile {
  name = 'my-rules.yaml';
  text: string;
  goodText: string;
  mistake: FileError | undefined;

  constructor(public config: Config) {
    this.text = textFor(config);
    this.goodText = this.text;
  }

  /** Nothing has been written that choosing another preset would lose. */
  get isBare(): boolean {
    return this.text === textFor(loadPreset(this.config.preset));
  }

  write(text: string): void {
    this.text = text;
    try {
      const config = parseConfig(text, this.name);
      if (fingerprint(config) !== fingerprint(this.config)) this.config = config;
      this.goodText = text;
      this.mistake = undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.mistake = error;
    }
  }

  /** Throws a FileError while the text is not YAML. */
  withValue(path: KeyPath, value: unknown): string {
    return setValue(this.text, this.name, path, value, this.config);
  }
}
