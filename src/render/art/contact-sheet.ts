import fontText from '../../../assets/sprites/label-font.txt?raw';
import { InputError } from '../../core/errors.ts';
import { type Bitmap, createBitmap } from './bitmap.ts';
import { opaqueColour } from './palette.ts';
import { animationNames, spriteAnimation, spriteNames } from './sprite-library.ts';
import { textureNames, textureVariants } from './texture-library.ts';

const PAGE_WIDTH = 640;
const MAX_SCALE = 8;
const LINE_HEIGHT = 7;
const GAP = 4;

const GLYPHS = new Map(
  [...fontText.matchAll(/^(\S) ([#. ]+)$/gm)].map(([, character = '', rows = '']) => [character, rows.split(' ')]),
);

function rectangle(width: number, height: number, colour: string): Bitmap {
  const bitmap = createBitmap(width, height);
  const view = new DataView(bitmap.data.buffer);
  const rgba = opaqueColour(colour);
  for (let offset = 0; offset < view.byteLength; offset += 4) view.setUint32(offset, rgba);
  return bitmap;
}

function stamp(target: Bitmap, source: Bitmap, left: number, top: number): Bitmap {
  for (let y = 0; y < source.height; y++) {
    for (let x = 0; x < source.width; x++) {
      const from = (y * source.width + x) * 4;
      if (source.data[from + 3] === 0) continue;
      target.data.set(source.data.subarray(from, from + 4), ((top + y) * target.width + left + x) * 4);
    }
  }
  return target;
}

/** Sets bitmaps left to right, starting a new row where one would pass `maxWidth`. */
function flow(items: Bitmap[], gap: number, maxWidth = PAGE_WIDTH): Bitmap {
  let [x, y, width, height] = [0, 0, 0, 0];
  const places = items.map((item) => {
    if (x > 0 && x + item.width > maxWidth) [x, y] = [0, height + gap];
    const place = { item, x, y };
    width = Math.max(width, x + item.width);
    height = Math.max(height, y + item.height);
    x += item.width + gap;
    return place;
  });
  return places.reduce((page, place) => stamp(page, place.item, place.x, place.y), createBitmap(width, height));
}

function labelled(text: string, colour: string, picture: Bitmap): Bitmap {
  const dot = rectangle(1, 1, colour);
  const letters = [...text.toLowerCase()].map((character) => {
    const rows = GLYPHS.get(character) ?? GLYPHS.get('?') ?? [];
    const letter = createBitmap(rows[0]?.length ?? 0, LINE_HEIGHT);
    for (const [y, row] of rows.entries()) {
      for (const [x, mark] of [...row].entries()) if (mark === '#') stamp(letter, dot, x, y);
    }
    return letter;
  });
  return flow([flow(letters, 1), picture], 0, 0);
}

function strip(frames: Bitmap[]): Bitmap {
  const cells = frames.map((frame) => stamp(rectangle(frame.width, frame.height, 'ink4'), frame, 0, 0));
  return flow(cells, 1);
}

function spriteBlock(sprite: string): Bitmap {
  const strips = animationNames(sprite).map((animation) =>
    labelled(animation, 'ink6', strip(spriteAnimation(sprite, animation)?.frames ?? [])),
  );
  return flow(strips, GAP);
}

function enlarged(source: Bitmap, scale: number): Bitmap {
  const result = createBitmap(source.width * scale, source.height * scale);
  const from = new Uint32Array(source.data.buffer);
  const to = new Uint32Array(result.data.buffer);
  for (let y = 0; y < result.height; y++) {
    const row = Math.floor(y / scale) * source.width;
    for (let x = 0; x < result.width; x++) to[y * result.width + x] = from[row + Math.floor(x / scale)] ?? 0;
  }
  return result;
}

/** Every frame of every sprite and every variant of every texture, or of those named in `only`, with labels. */
export function contactSheet({ only = [], scale = 2 }: { only?: string[]; scale?: number } = {}): Bitmap {
  if (!Number.isInteger(scale) || scale < 1 || scale > MAX_SCALE) {
    throw new InputError(`the scale must be a whole number from 1 to ${MAX_SCALE}, not ${scale}`);
  }
  const subjects = [
    ...spriteNames().map((name) => ({ name, draw: () => spriteBlock(name) })),
    ...textureNames().map((name) => ({ name, draw: () => strip(textureVariants(name)) })),
  ];
  const names = subjects.map(({ name }) => name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(`no sprite or texture is named "${unknown}"; choose from ${names.join(', ')}`);
  const blocks = subjects
    .filter(({ name }) => only.length === 0 || only.includes(name))
    .map(({ name, draw }) => labelled(name, 'gold3', draw()));
  const page = flow(blocks, 2 * GAP);
  return enlarged(stamp(rectangle(page.width + 2 * GAP, page.height + 2 * GAP, 'ink3'), page, GAP, GAP), scale);
}
