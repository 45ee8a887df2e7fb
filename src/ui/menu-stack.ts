import type { MenuMove } from '../input/controls.ts';
import { h } from './dom.ts';
import { focusables, neighbour } from './focus.ts';
import { adjust } from './steppers.ts';

export interface Menu {
  /** What `?debug` reports as the screen. */
  name: string;
  /** Called again whenever what it shows may have changed. */
  build(): HTMLElement;
  /** What Escape does. Without it, the menu closes and uncovers the one beneath. */
  back?(): void;
}

export type MenuSound = 'move' | 'select' | 'back' | 'deny';

/** The open menus. Only the top one is in the page, so neither Tab nor a screen reader strays beneath it. */
export class MenuStack {
  readonly element = h('div', 'menus');
  private stack: { menu: Menu; focus: number | undefined }[] = [];

  constructor(
    private readonly sound: (sound: MenuSound) => void,
    private readonly changed: () => void,
  ) {
    this.element.addEventListener('pointermove', ({ target, pointerType, movementX, movementY }) => {
      if (pointerType !== 'mouse' || !(target instanceof Node) || (!movementX && !movementY)) return;
      if (document.activeElement instanceof HTMLInputElement) return;
      const under = focusables(this.element).findLast((element) => element.contains(target));
      if (under && under !== document.activeElement && !(under instanceof HTMLInputElement)) {
        under.focus({ preventScroll: true });
        sound('move');
      }
    });
    this.element.addEventListener('click', ({ target }) => {
      const control = target instanceof Element ? target.closest('button, .stepper') : null;
      if (control) sound(control.getAttribute('aria-disabled') === 'true' ? 'deny' : 'select');
    });
  }

  get top(): Menu | undefined {
    return this.stack.at(-1)?.menu;
  }

  /** Closes everything, and opens `menu` if there is one. */
  show(menu?: Menu): void {
    this.stack = menu ? [{ menu, focus: undefined }] : [];
    this.render();
  }

  push(menu: Menu): void {
    this.rememberFocus();
    this.stack.push({ menu, focus: undefined });
    this.render();
  }

  /** Closes the top menu, or the one named wherever it is. */
  close(name = this.top?.name): void {
    const index = this.stack.findLastIndex(({ menu }) => menu.name === name);
    if (index < 0) return;
    this.rememberFocus();
    this.stack.splice(index, 1);
    this.render();
  }

  refresh(): void {
    const scrolled = this.element.querySelector('.scrolls')?.scrollTop ?? 0;
    this.rememberFocus();
    this.render(false);
    this.element.querySelector('.scrolls')?.scrollTo(0, scrolled);
  }

  move(move: MenuMove): void {
    const { top } = this;
    if (!top) return;
    const focused = focusables(this.element).find((element) => element === document.activeElement);
    if (move === 'back') {
      this.sound('back');
      if (top.back) top.back();
      else this.close();
    } else if (!focused) this.focus(undefined);
    else if (move === 'confirm') focused.click();
    else if ((move === 'left' || move === 'right') && adjust(focused, move === 'left' ? -1 : 1)) this.sound('move');
    else {
      const next = neighbour(this.element, focused, move);
      next?.focus();
      if (next) this.sound('move');
    }
  }

  private rememberFocus(): void {
    const entry = this.stack.at(-1);
    const index = focusables(this.element).findIndex((element) => element.matches(':focus'));
    if (entry && index >= 0) entry.focus = index;
  }

  private focus(index: number | undefined): void {
    const all = focusables(this.element);
    (all[index ?? -1] ?? all.find((element) => 'first' in element.dataset) ?? all[0])?.focus();
  }

  private render(entering = true): void {
    const entry = this.stack.at(-1);
    this.element.classList.toggle('entering', entering);
    this.element.replaceChildren(...(entry ? [entry.menu.build()] : []));
    this.changed();
    this.focus(entry?.focus);
  }
}
