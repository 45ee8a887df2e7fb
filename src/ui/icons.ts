import type { Bitmap } from '../render/art/bitmap.ts';
import { animationNames, spriteAnimation } from '../render/art/sprite-library.ts';
import { h } from './dom.ts';

interface Strip {
  url: string;
  width: number;
  height: number;
  frames: number;
  fps: number;
}

const strips = new Map<string, Strip>();

function encode(frames: readonly Bitmap[], width: number, height: number): string {
  const canvas = h('canvas', { width: width * frames.length, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  for (const [index, { data }] of frames.entries()) {
    context?.putImageData(new ImageData(data, width, height), index * width, 0);
  }
  return canvas.toDataURL();
}

/** An animation's frames side by side, as an image. Undefined for a sprite that does not exist. */
export function spriteStrip(sprite: string, animation = animationNames(sprite)[0] ?? ''): Strip | undefined {
  const key = `${sprite}/${animation}`;
  const found = spriteAnimation(sprite, animation);
  const first = found?.frames[0];
  if (found && first && !strips.has(key)) {
    const { width, height } = first;
    strips.set(key, {
      url: encode(found.frames, width, height),
      width,
      height,
      frames: found.frames.length,
      fps: found.fps,
    });
  }
  return strips.get(key);
}

interface IconOptions {
  scale?: number;
  /** Plays this animation; without it the icon stands still. */
  animation?: string;
  label?: string;
}

/** A sprite as an element, at a whole number of interface pixels a texel. */
export function icon(sprite: string, { scale = 1, animation, label }: IconOptions = {}): HTMLElement {
  const strip = spriteStrip(sprite, animation) ?? spriteStrip('diamond');
  const element = h('span', label ? { role: 'img', 'aria-label': label } : {});
  element.className = animation ? 'icon animated' : 'icon';
  if (!strip) return element;
  const { url, width, height, frames, fps } = strip;
  element.style.cssText = `--w:${width};--h:${height};--scale:${scale};--frames:${frames};--fps:${fps || 1}`;
  element.style.backgroundImage = `url(${url})`;
  return element;
}
