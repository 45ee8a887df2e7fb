import { type Child, fill, h } from './dom.ts';

const MOST_TOASTS = 3;
const SECONDS = { news: 3.5, warning: 10 };

/** Messages that need no answer, over the game and the menus alike. */
export class Notices {
  private readonly toasts = h('div', { class: 'toasts', role: 'status' });
  private readonly standing = h('div', { class: 'standing', role: 'alert' });
  readonly element = h('div', 'notices', this.standing, this.toasts);

  toast(text: string, kind: keyof typeof SECONDS = 'news'): void {
    for (const old of [...this.toasts.children]) if (old.textContent === text) old.remove();
    if (this.toasts.children.length >= MOST_TOASTS) this.toasts.firstElementChild?.remove();
    const toast = h('p', `plaque ${kind}`, text);
    this.toasts.append(toast);
    setTimeout(() => toast.remove(), SECONDS[kind] * 1000);
  }

  /** Stays until it is called again with nothing. */
  stand(...content: Child[]): void {
    fill(this.standing, content.length > 0 && h('div', 'plaque warning', ...content));
  }
}
