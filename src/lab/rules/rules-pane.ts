import { valueAt } from '../../config/edit.ts';
import { loadPreset } from '../../config/load.ts';
import { readYaml } from '../../config/yaml-source.ts';
import { FileError } from '../../core/errors.ts';
import { PRESETS } from '../../core/names.ts';
import { h } from '../../ui/dom.ts';
import type { Notices } from '../../ui/notices.ts';
import type { Bench } from '../bench.ts';
import { chip, dropdown, field } from '../controls.ts';
import { editor } from './editor.ts';
import type { Path } from './knobs.ts';
import { textFor } from './rule-file.ts';
import { sliders } from './sliders.ts';

/** The sliders and the file that they write. */
export function rulesPane(bench: Bench, notices: Notices, save: () => void): HTMLElement {
  const { rules } = bench;
  const rewrite = (text: () => string) => {
    try {
      bench.write(text());
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      notices.toast(`Mend the file first. ${error.message}`, 'warning');
      bench.write(rules.text);
    }
  };
  const set = (path: Path, value: unknown) => rewrite(() => rules.withValue(path, value));
  const preset = dropdown(PRESETS, (value) =>
    rewrite(() => {
      if (valueAt(readYaml(rules.text, rules.name).value, ['extends']) !== 'none')
        return rules.withValue(['extends'], value);
      notices.toast(`${rules.name} extends no preset, so it was put aside. Undo in the editor brings it back.`);
      return textFor(loadPreset(PRESETS.find((each) => each === value) ?? 'standard'));
    }),
  );
  const name = h('span', 'file-name');
  const enlarge = chip('Larger', () => {
    enlarge.textContent = element.classList.toggle('writing') ? 'Smaller' : 'Larger';
  });
  const element = h(
    'section',
    { class: 'rules stone', 'aria-label': 'Rules' },
    h('div', 'lab-line', h('h2', {}, 'Rules'), field('Preset', preset)),
    sliders(bench, set),
    h('div', 'lab-line', name, enlarge, chip('Save config', save)),
    editor(bench),
  );
  bench.watch(['text'], () => {
    preset.value = bench.config.preset;
    name.textContent = rules.name;
  });
  return element;
}
