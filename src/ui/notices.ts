import { type Child, fill, h } from './dom.ts';

const MOST_TOASTS = 3;
const SECONDS = { news: 2.5, warning: 6 };
const LETTERS_A_SECOND = 25;

/** Messages that need no answer, over the game and the menus alike. */
export class Notices {
  private readonly secondsLeft = new WeakMap<Element, number>();
  private readonly toasts = h('div', { class: 'toasts', role: 'status' });
  private readonly standing = h('div', { class: 'standing', role: 'alert' });
  readonly element = h('div', 'notices', this.standing, this.toasts);

  toast(text: string, kind: keyof typeof SECONDS = 'news'): void {
    for (const old of [...this.toasts.children]) if (old.textContent === text) old.remove();
    if (this.toasts.children.length >= MOST_TOASTS) this.toasts.firstElementChild?.remove();
    const toast = h('p', `plaque ${kind}`, text);
    this.toasts.append(toast);
    this.secondsLeft.set(toast, SECONDS[kind] + text.length / LETTERS_A_SECOND);
  }

  /** Call once a frame, so that a toast lasts for time in which it could be seen. */
  age(seconds: number): void {
    for (const toast of [...this.toasts.children]) {
      const left = (this.secondsLeft.get(toast) ?? 0) - seconds;
      if (left > 0) this.secondsLeft.set(toast, left);
      else toast.remove();
    }
  }

  /** Stays until it is called again with nothing. */
  stand(...content: Child[]): void {
    fill(this.standing, content.length > 0 && h('div', 'plaque warning', ...content));
  }
}
