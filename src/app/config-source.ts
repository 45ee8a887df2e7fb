import { loadPreset, type PresetSources, parseConfig } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import { PRESETS, type Preset } from '../core/names.ts';
import type { Rules } from '../ui/screens/new-run.ts';

/** The configs in force: the presets, as last saved without a mistake, and a designer's own if there is one. */
export class ConfigSource {
  custom: { name: string; config: Config } | undefined;
  private readonly savedTexts: PresetSources = {};
  private edited: Partial<Record<Preset, Config>> = {};

  /** The first is the default. */
  get choices(): [Rules, ...Rules[]] {
    return this.custom ? ['custom', ...PRESETS] : [...PRESETS];
  }

  config(rules: Rules): Config {
    if (rules === 'custom') return this.custom?.config ?? this.config('standard');
    return this.edited[rules] ?? loadPreset(rules);
  }

  useCustom(text: string, name: string): void {
    this.custom = { name, config: parseConfig(text, name, this.savedTexts) };
  }

  /** Takes a preset file's new text and calls `apply`. If either throws, the configs stay as they were. */
  edit(preset: Preset, text: string, apply: () => void): void {
    this.savedTexts[preset] = text;
    const good = this.edited;
    try {
      const read = (each: Preset) => parseConfig(`extends: ${each}`, `${each}.yaml`, this.savedTexts);
      this.edited = Object.fromEntries(PRESETS.map((each) => [each, read(each)]));
      apply();
    } catch (error) {
      this.edited = good;
      throw error;
    }
  }
}
