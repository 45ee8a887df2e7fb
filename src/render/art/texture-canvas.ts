import { type Bitmap, createBitmap } from './bitmap.ts';
import { opaqueColour } from './palette.ts';

export const TRANSPARENT = '.';

export type Point = readonly [x: number, y: number];
export type Box = readonly [x: number, y: number, width: number, height: number];

/** A grid of palette keys. It wraps at its edges, so a shape drawn across one still tiles. */
export class TextureCanvas {
  readonly width: number;
  readonly height: number;
  private readonly keys: string[];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.keys = new Array<string>(width * height).fill(TRANSPARENT);
  }

  set(x: number, y: number, key: string): void {
    this.keys[this.indexOf(x, y)] = key;
  }

  /** Repaints a box; `keyAt` is given the place within the box, and leaves a texel alone by returning nothing. */
  paint([left, top, width, height]: Box, keyAt: (x: number, y: number, old: string) => string | undefined): void {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const index = this.indexOf(left + x, top + y);
        const old = this.keys[index] ?? TRANSPARENT;
        this.keys[index] = keyAt(x, y, old) ?? old;
      }
    }
  }

  toBitmap(): Bitmap {
    const bitmap = createBitmap(this.width, this.height);
    const view = new DataView(bitmap.data.buffer);
    this.keys.forEach((key, index) => {
      if (key !== TRANSPARENT) view.setUint32(index * 4, opaqueColour(key));
    });
    return bitmap;
  }

  private indexOf(x: number, y: number): number {
    const { width, height } = this;
    return (((y % height) + height) % height) * width + (((x % width) + width) % width);
  }
}
