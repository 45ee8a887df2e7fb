import type { Options } from '../ui/options.ts';
import { preferredLanguage, setLanguage } from '../ui/strings.ts';
import { fitInterface } from '../ui/theme.ts';

/** The options that belong to the whole page. It is sized to the window only while it shows the game. */
export function applyPageOptions({ language, highContrast, uiSize }: Options, showsGame = true): void {
  const page = document.documentElement;
  const spoken = language === 'auto' ? preferredLanguage(navigator.languages) : language;
  setLanguage(spoken);
  page.lang = spoken;
  page.dataset.contrast = String(highContrast);
  if (showsGame) fitInterface(uiSize);
  else page.style.fontSize = '';
}
