import { enemyKind, trapKind } from '../../config/kinds.ts';
import type { Config } from '../../config/types.ts';
import type { Look, TrapBehaviour } from '../../core/names.ts';
import type { Bitmap } from '../../render/art/bitmap.ts';
import { paintedBounds, TEXELS_PER_TILE } from '../../render/art/bitmap.ts';
import { spriteAnimation } from '../../render/art/sprite-library.ts';
import { textureVariants } from '../../render/art/texture-library.ts';
import { h } from '../../ui/dom.ts';
import { colour } from './pen.ts';

const canvases = new WeakMap<Bitmap, HTMLCanvasElement>();

export function canvasOf(bitmap: Bitmap): HTMLCanvasElement {
  const known = canvases.get(bitmap);
  if (known) return known;
  const { width, height, data } = bitmap;
  const canvas = h('canvas', { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  canvases.set(bitmap, canvas);
  return canvas;
}

/** The part of a bitmap that is not transparent. */
function trimmed(bitmap: Bitmap): HTMLCanvasElement {
  const [left, top, right, bottom] = paintedBounds(bitmap);
  const canvas = h('canvas', { width: right - left, height: bottom - top });
  canvas.getContext('2d')?.drawImage(canvasOf(bitmap), -left, -top);
  return canvas;
}

/** One tile's worth of a texture: the middle of a tall one. */
function plate(name: string, round = false): HTMLCanvasElement {
  const canvas = h('canvas', { width: TEXELS_PER_TILE, height: TEXELS_PER_TILE });
  const [context, [bitmap]] = [canvas.getContext('2d'), textureVariants(name)];
  if (!context || !bitmap) return canvas;
  if (round) {
    context.arc(TEXELS_PER_TILE / 2, TEXELS_PER_TILE / 2, TEXELS_PER_TILE / 2, 0, 2 * Math.PI);
    context.clip();
  }
  context.drawImage(canvasOf(bitmap), 0, (TEXELS_PER_TILE - bitmap.height) / 2);
  return canvas;
}

function sprite(name: string, animation = 'idle'): HTMLCanvasElement | undefined {
  const frame = spriteAnimation(name, animation)?.frames[0];
  return frame && trimmed(frame);
}

function cross(): HTMLCanvasElement {
  const canvas = h('canvas', { width: 12, height: 12 });
  const context = canvas.getContext('2d');
  for (let along = 0; context && along <= 10; along++) {
    context.fillStyle = colour('red3');
    for (const y of [along, 10 - along]) context.fillRect(along, y, 2, 2);
  }
  return canvas;
}

type Maker = (look: Look) => HTMLCanvasElement | undefined;

/** What the game builds as a 3D model is shown by its most telling texture, or by a sprite like it. */
const MODELS: Record<TrapBehaviour, Maker> & Record<string, Maker> = {
  'floor-spikes': () => plate('spike-plate'),
  'wall-spikes': () => plate('wall-plate'),
  darts: () => plate('dart-face'),
  boulder: () => plate('boulder', true),
  blade: () => sprite('icon-sword'),
  flame: () => plate('flame-vent'),
  crumble: (look) => plate(`${look}/crumble`),
  start: () => sprite('hero', 'idle-front'),
  exit: () => sprite('icon-stairs'),
  chest: () => sprite('mimic', 'hidden'),
  shrine: () => sprite('statue'),
  door: () => plate('door'),
  gate: () => plate('gate'),
  pillar: (look) => plate(`${look}/pillar`, true),
  'cracked-wall': (look) => plate(`${look}/cracked-wall`),
  water: () => plate('water'),
  ice: () => plate('ice'),
  floor: (look) => plate(`${look}/floor`),
  wall: (look) => plate(`${look}/wall`),
  pit: (look) => plate(`${look}/pit`),
  enemy: () => sprite('icon-sword'),
  trap: () => plate('pressure-plate'),
  'erase things': cross,
};

const pictures = new Map<string, HTMLCanvasElement>();

/** Of a kind of thing, a tile, or any sprite. An enemy with no sprite looks as it does in the game: like a goblin. */
export function pictureOf(kind: string, config: Config, look: Look): HTMLCanvasElement {
  const enemy = enemyKind(config, kind);
  const name = enemy?.sprite ?? trapKind(config, kind)?.behaviour ?? kind;
  const key = `${name} ${look} ${!enemy}`;
  const make = () => (!enemy && Object.hasOwn(MODELS, name) ? MODELS[name]?.(look) : sprite(name));
  const picture = pictures.get(key) ?? make() ?? sprite(enemy ? 'goblin' : 'alert') ?? plate('stone');
  pictures.set(key, picture);
  return picture;
}

export function portrait(kind: string, config: Config, look: Look): HTMLElement {
  const picture = pictureOf(kind, config, look);
  const copy = h('canvas', { class: 'lab-portrait', width: picture.width, height: picture.height });
  copy.getContext('2d')?.drawImage(picture, 0, 0);
  return copy;
}
