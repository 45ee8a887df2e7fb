import type { Caption } from './coach.ts';
import { fill, h } from './dom.ts';
import { type InputStyle, withGlyphs } from './glyphs.ts';
import { kindName, t } from './strings.ts';

/** The line of words under the hero. */
export class CaptionLine {
  readonly element = h('div', { class: 'caption', 'aria-live': 'polite' });
  private caption: Caption | undefined;

  constructor(private readonly style: InputStyle) {}

  show(caption: Caption | undefined): void {
    if (caption?.key === this.caption?.key) return;
    this.caption = caption;
    this.refresh();
  }

  /** After a change of device, bindings or language. */
  refresh(): void {
    const { key, cause } = this.caption ?? {};
    const words = key && (cause ? [t(key, { cause: kindName(cause) })] : withGlyphs(key, this.style));
    fill(this.element, words && h('p', 'plaque', ...words));
  }
}
