import type { Bitmap } from '../art/bitmap.ts';
import { paintedBounds, TEXELS_PER_TILE } from '../art/bitmap.ts';
import { animationNames, spriteAnimation } from '../art/sprite-library.ts';
import { textureVariants } from '../art/texture-library.ts';
import { SHAPES, type ShapeName } from './shapes.ts';

export const ATLAS_SIZE = 1024;
export const TEXEL = 1 / TEXELS_PER_TILE;

/** A picture's place in the atlas. Lengths are in tiles. */
export interface Region {
  u0: number;
  u1: number;
  /** The top edge; `v1` is the bottom. */
  v0: number;
  v1: number;
  width: number;
  height: number;
  /** From the bottom centre of the untrimmed frame to the picture's bottom left. */
  left: number;
  bottom: number;
  /** Half the height of the untrimmed frame. */
  middle: number;
}

export interface Clip {
  frames: Region[];
  fps: number;
  loop: boolean;
}

const NOTHING: Region = { u0: 0, u1: 0, v0: 0, v1: 0, width: 0, height: 0, left: 0, bottom: 0, middle: 0 };
const NO_CLIP: Clip = { frames: [], fps: 1, loop: false };

export function regionAt(regions: readonly Region[], index: number): Region {
  return regions[Math.min(regions.length - 1, Math.max(0, Math.floor(index)))] ?? NOTHING;
}

export function frameAt(clip: Clip, seconds: number): Region {
  const index = seconds * clip.fps;
  return regionAt(clip.frames, clip.loop ? index % clip.frames.length : index);
}

/** Packs pictures into one texture as they are first asked for. It is emptied for each floor. */
export class Atlas {
  readonly pixels = new Uint8Array(ATLAS_SIZE * ATLAS_SIZE * 4);
  changed = true;
  private readonly texels = new Uint32Array(this.pixels.buffer);
  private readonly textures = new Map<string, Region[]>();
  private readonly shapes = new Map<ShapeName, Region>();
  private readonly sheets = new Map<string, Map<string, Clip>>();
  private shelves: { y: number; height: number; used: number }[] = [];

  clear(): void {
    this.textures.clear();
    this.shapes.clear();
    this.sheets.clear();
    this.shelves = [];
  }

  variants(name: string): Region[] {
    return this.textures.get(name) ?? this.packTexture(name);
  }

  texture(name: string): Region {
    return regionAt(this.variants(name), 0);
  }

  shape(name: ShapeName): Region {
    const region = this.shapes.get(name) ?? this.pack(SHAPES[name], false);
    this.shapes.set(name, region);
    return region;
  }

  /** Every animation of a sprite; none if there is no such sprite. */
  sheet(sprite: string): ReadonlyMap<string, Clip> {
    return this.sheets.get(sprite) ?? this.packSheet(sprite);
  }

  /** A missing animation gives way to `otherwise`, then to `idle`, then to the sprite's first. */
  clip(sprite: string, animation = 'idle', otherwise = 'idle'): Clip {
    const sheet = this.sheet(sprite);
    return sheet.get(animation) ?? sheet.get(otherwise) ?? sheet.get('idle') ?? NO_CLIP;
  }

  private packTexture(name: string): Region[] {
    const regions = textureVariants(name).map((bitmap) => this.pack(bitmap, false));
    this.textures.set(name, regions);
    return regions;
  }

  private packSheet(sprite: string): Map<string, Clip> {
    const sheet = new Map<string, Clip>();
    for (const name of animationNames(sprite)) {
      const animation = spriteAnimation(sprite, name);
      if (!animation) continue;
      const clip = { ...animation, frames: animation.frames.map((frame) => this.pack(frame, true)) };
      sheet.set(name, clip);
      if (!sheet.has('idle')) sheet.set('idle', clip);
    }
    this.sheets.set(sprite, sheet);
    return sheet;
  }

  /** The edge texels are repeated all round, so that no neighbour bleeds in. */
  private pack(bitmap: Bitmap, trim: boolean): Region {
    const [left, top, right, bottom] = trim ? paintedBounds(bitmap) : [0, 0, bitmap.width, bitmap.height];
    const [width, height] = [right - left, bottom - top];
    const { x, y } = this.reserve(width + 2, height + 2);
    const source = new Uint32Array(bitmap.data.buffer, bitmap.data.byteOffset, bitmap.width * bitmap.height);
    for (let row = -1; row <= height; row++) {
      const from = (top + Math.min(height - 1, Math.max(0, row))) * bitmap.width + left;
      for (let column = -1; column <= width; column++) {
        this.texels[(y + 1 + row) * ATLAS_SIZE + x + 1 + column] =
          source[from + Math.min(width - 1, Math.max(0, column))] ?? 0;
      }
    }
    this.changed = true;
    return {
      u0: (x + 1) / ATLAS_SIZE,
      u1: (x + 1 + width) / ATLAS_SIZE,
      v0: (y + 1) / ATLAS_SIZE,
      v1: (y + 1 + height) / ATLAS_SIZE,
      width: width * TEXEL,
      height: height * TEXEL,
      left: (left - bitmap.width / 2) * TEXEL,
      bottom: (bitmap.height - bottom) * TEXEL,
      middle: (bitmap.height / 2) * TEXEL,
    };
  }

  private reserve(width: number, height: number): { x: number; y: number } {
    let shelf = this.shelves.find(
      (each) => each.height >= height && each.height < height * 1.3 + 4 && each.used + width <= ATLAS_SIZE,
    );
    if (!shelf) {
      const last = this.shelves.at(-1);
      shelf = { y: last ? last.y + last.height : 0, height: height + 2, used: 0 };
      if (shelf.y + shelf.height > ATLAS_SIZE) {
        throw new Error(`The sprites of this floor do not fit in an atlas of ${ATLAS_SIZE}×${ATLAS_SIZE} texels`);
      }
      this.shelves.push(shelf);
    }
    shelf.used += width;
    return { x: shelf.used - width, y: shelf.y };
  }
}
