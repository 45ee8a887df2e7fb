import { type Bitmap, createBitmap } from '../art/bitmap.ts';

/** A white bitmap whose opacity is a function of position, from -1 to 1 each way with y up. */
function mask(side: number, opacityAt: (x: number, y: number) => number): Bitmap {
  const bitmap = createBitmap(side, side);
  bitmap.data.fill(255);
  for (let at = 0; at < side * side; at++) {
    const x = ((at % side) + 0.5) / side;
    const y = (Math.floor(at / side) + 0.5) / side;
    bitmap.data[at * 4 + 3] = 255 * opacityAt(x * 2 - 1, 1 - y * 2);
  }
  return bitmap;
}

const disc = (x: number, y: number) => Number(Math.hypot(x, y) < 1);
const CROWN = ['...#...', '#..#..#', '#.###.#', '#######', '#######'];

/** Plain shapes that take their colour from the brush. */
export const SHAPES = {
  solid: mask(16, () => 1),
  disc: mask(16, disc),
  wideDisc: mask(36, disc),
  halo: mask(64, (x, y) => Math.max(0, 1 - Math.hypot(x, y)) ** 2),
  chevron: mask(12, (x, y) => Number(Math.abs(y + Math.abs(x) - 0.45) < 0.34)),
  crown: mask(7, (x, y) => Number(CROWN[Math.floor((1 - y) * 3.5) - 1]?.[Math.floor((x + 1) * 3.5)] === '#')),
};

export type ShapeName = keyof typeof SHAPES;
