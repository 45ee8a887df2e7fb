/**
 * A quad is four tiles of a byte grid read as one number, the first in its lowest byte. Passes over a whole map work on
 * quads: that is a quarter of the steps, and needs no branch for each tile.
 */
export const QUAD = 4;

/** Times a value below 256, it gives a quad with that value in every tile. */
export const EACH = 0x01010101;

/** A grid of zeros, with spare bytes after it so that its last quad is whole. */
export function byteGrid(tiles: number): Uint8Array {
  return new Uint8Array(new ArrayBuffer(tiles + QUAD), 0, tiles);
}

/** Reads and writes the quads of a `byteGrid`, each by the index of its first tile. */
export class Quads {
  private readonly view: DataView;

  constructor(grid: Uint8Array) {
    this.view = new DataView(grid.buffer);
  }

  at(tile: number): number {
    return this.view.getInt32(tile, true);
  }

  set(tile: number, quad: number): void {
    this.view.setInt32(tile, quad, true);
  }
}

/** 1 in each tile whose value is `least` or more. Both must be below 128. */
export function atLeast(quad: number, least: number): number {
  return (((quad + Math.imul(128 - least, EACH)) | 0) >>> 7) & EACH;
}

/** The sum of the four tiles, which must be below 256. */
export function totalOf(quad: number): number {
  return Math.imul(quad, EACH) >>> 24;
}
