import type { Report } from '../report.ts';
import type { Side } from '../study.ts';
import { type Content, html, type Markup } from './markup.ts';

export function badge({ label }: Pick<Side, 'label'>): Markup {
  return html`<span class="badge ${label}">${label}</span>`;
}

/** The same content for each config, side by side where there is room. */
export function forEachSide({ sides }: Report, content: (side: Side) => Content, layout = 'pair'): Markup {
  const heading = (side: Side) => sides.length > 1 && html`<h3>${badge(side)} <bdi>${side.name}</bdi></h3>`;
  return html`<div class="${layout}">${sides.map((side) => html`<div class="${side.label}">${heading(side)}${content(side)}</div>`)}</div>`;
}
