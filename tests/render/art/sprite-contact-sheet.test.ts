import { expect, it } from 'vitest';
import type { Bitmap } from '../../../src/render/art/bitmap.ts';
import { contactSheet } from '../../../src/render/art/contact-sheet.ts';
import { animationNames, spriteAnimation } from '../../../src/render/art/sprite-library.ts';
import { textureNames, textureVariants } from '../../../src/render/art/texture-library.ts';

/** Whether the picture's visible pixels appear, unchanged, anywhere on the sheet. */
function shows(sheet: Bitmap, picture: Bitmap): boolean {
  const page = new Uint32Array(sheet.data.buffer);
  const wanted = [...new Uint32Array(picture.data.buffer)]
    .map((colour, index) => ({
      colour,
      offset: Math.floor(index / picture.width) * sheet.width + (index % picture.width),
    }))
    .filter(({ colour }) => colour !== 0);
  return page.some((_, start) => wanted.every(({ colour, offset }) => page[start + offset] === colour));
}

it('shows every frame and variant asked for, and no other sprite', () => {
  const textures = textureNames().slice(0, 1);
  const sheet = contactSheet({ only: ['wisp', ...textures], scale: 1 });
  const frames = animationNames('wisp').flatMap((animation) => spriteAnimation('wisp', animation)?.frames ?? []);
  expect(textures).toHaveLength(1);
  for (const picture of [...frames, ...textures.flatMap(textureVariants)]) expect(shows(sheet, picture)).toBe(true);
  expect(spriteAnimation('crab', 'idle')?.frames.some((frame) => shows(sheet, frame))).toBe(false);
});

it('enlarges by the scale', () => {
  const small = contactSheet({ only: ['wisp'], scale: 1 });
  const large = contactSheet({ only: ['wisp'], scale: 3 });
  expect([large.width, large.height]).toEqual([small.width * 3, small.height * 3]);
});

it('refuses an unknown name or a bad scale', () => {
  expect(() => contactSheet({ only: ['dragon'] })).toThrow(/named "dragon"; choose from .*hero/);
  for (const scale of [0, 1.5, 9, Number.NaN]) expect(() => contactSheet({ scale })).toThrow('from 1 to 8');
});
