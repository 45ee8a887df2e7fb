import { h } from '../dom.ts';
import { t } from '../strings.ts';
import { button } from '../widgets.ts';

export type RunFile = 'share' | 'dump' | 'replay' | 'log';
export type RunFiles = Record<RunFile, () => void>;

/** A row of small buttons for taking something of the run away. */
export function fileButtons(files: RunFiles, ...wanted: RunFile[]): HTMLElement {
  return h('div', 'files', ...wanted.map((file) => button(t(`file.${file}`), files[file], { class: 'quiet' })));
}
