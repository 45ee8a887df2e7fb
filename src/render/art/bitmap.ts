export const TEXELS_PER_TILE = 16;

/** RGBA pixels, row by row from the top left. */
export interface Bitmap {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

export function createBitmap(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** The left, top, right and bottom of the painted texels; right and bottom lie just outside. */
export function paintedBounds({ width, height, data }: Bitmap): [number, number, number, number] {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (data[at * 4 + 3] === 0) continue;
    left = Math.min(left, at % width);
    right = Math.max(right, (at % width) + 1);
    top = Math.min(top, Math.floor(at / width));
    bottom = Math.floor(at / width) + 1;
  }
  return right === 0 ? [0, 0, 1, 1] : [left, top, right, bottom];
}
