import { paletteProperties } from '../render/art/palette.ts';
import '@fontsource/pixelify-sans/latin-400.css';
import './styles/base.css';
import './styles/panels.css';
import './styles/widgets.css';
import './styles/title-screens.css';
import './styles/run-screens.css';
import './styles/portrait.css';
import './styles/hud.css';
import './styles/touch.css';
import { spriteStrip } from './icons.ts';

/** The room that the menus need, in interface pixels. */
const LANDSCAPE = { width: 440, height: 270 };
const PORTRAIT = { width: 220, height: 420 };
/** In CSS pixels. Below this the text cannot be read, so panels scroll instead. */
const SMALLEST_PIXEL = 1.5;

/** Hands the palette and the frames to the style sheets, and the tab its icon. */
export function installTheme(): void {
  const { style } = document.documentElement;
  for (const [property, value] of paletteProperties()) style.setProperty(property, value);
  style.setProperty('--frame-stone', `url(${spriteStrip('frame-stone')?.url})`);
  style.setProperty('--frame-button', `url(${spriteStrip('frame-button', 'idle')?.url})`);
  style.setProperty('--frame-focus', `url(${spriteStrip('frame-button', 'focus')?.url})`);
  document.querySelector('link[rel=icon]')?.setAttribute('href', spriteStrip('app-icon')?.url ?? 'data:,');
}

/** Sizes the interface to the window. One rem is eight interface pixels. */
export function fitInterface(size: number): void {
  const room = innerWidth >= innerHeight ? LANDSCAPE : PORTRAIT;
  const fitting = Math.max(SMALLEST_PIXEL, Math.min(innerWidth / room.width, innerHeight / room.height)) * size;
  // Simple fractions of a screen pixel keep the art even.
  const steps = devicePixelRatio * (devicePixelRatio < 2 ? 4 : 2);
  const pixel = Math.floor(fitting * steps + 0.01) / steps;
  document.documentElement.style.fontSize = `${pixel * 8}px`;
}
