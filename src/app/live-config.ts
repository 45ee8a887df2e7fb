import { InputError } from '../core/errors.ts';
import { PRESETS } from '../core/names.ts';
import { h } from '../ui/dom.ts';
import type { Notices } from '../ui/notices.ts';
import { t } from '../ui/strings.ts';
import type { ConfigSource } from './config-source.ts';

/** Under the dev server, calls `apply` whenever a preset file is saved, and shows its mistake if it has one. */
export function watchPresets(configs: ConfigSource, notices: Notices, apply: () => void): void {
  import.meta.hot?.on('hollowdeep:config', (saved: { preset: string; text: string }) => {
    const preset = PRESETS.find((each) => each === saved.preset);
    try {
      if (preset) configs.edit(preset, saved.text, apply);
      notices.stand();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.stand(h('strong', {}, t('config.broken')), h('p', {}, error.message), h('p', 'about', t('config.kept')));
    }
  });
}
