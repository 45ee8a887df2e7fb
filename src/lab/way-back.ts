import { h } from '../ui/dom.ts';

const link = h('a', { class: 'lab-way-back plaque', href: '#lab', lang: 'en' }, 'Back to the lab');

/** While a floor from the lab is played, the game's menus have a link that returns to it. */
export function showWayBack(shown: boolean): void {
  if (shown) document.body.append(link);
  else link.remove();
}
