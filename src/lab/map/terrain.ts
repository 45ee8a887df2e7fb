import { contains, type Point } from '../../core/geometry.ts';
import type { Floor } from '../../floor/floor.ts';
import { Cell, TileMap } from '../../floor/tile-map.ts';
import { TEXELS_PER_TILE } from '../../render/art/bitmap.ts';
import { opaqueColour } from '../../render/art/palette.ts';
import { textureVariants } from '../../render/art/texture-library.ts';
import { noise } from '../../render/curves.ts';
import { h } from '../../ui/dom.ts';
import { colour, type Pen } from './pen.ts';
import { canvasOf } from './pictures.ts';

/** Pixels a tile, from which textures are worth drawing. */
const TEXTURE_SCALE = 4;
const CHUNK = 16;
const KEPT_CHUNKS = 400;
/** Texels of a wall's cap that show above its face. */
const CAP = 4;
const FLAT: Record<number, string> = { [Cell.wall]: 'ink3', [Cell.ground]: 'sage4', [Cell.pit]: 'violet0' };

type Dress = Pick<Floor, 'look' | 'rooms'>;

/** The tiles of a floor: flat colours from afar, the game's textures from near. Painted in chunks, and kept. */
export class Terrain {
  private map = new TileMap({ width: 1, height: 1 });
  private dress: Dress = { look: 'ruins', rooms: [] };
  private flat: HTMLCanvasElement | undefined;
  private readonly chunks = new Map<string, HTMLCanvasElement>();

  show(map: TileMap, dress: Dress): void {
    const old = this.map;
    const alike = old.width === map.width && dress.look === this.dress.look && dress.rooms === this.dress.rooms;
    if (!alike) this.chunks.clear();
    for (let tile = 0; alike && tile < map.cells.length; tile++) {
      if (map.cells[tile] === old.cells[tile]) continue;
      // How a tile looks depends on its neighbours.
      for (const side of [0, ...map.sides]) {
        const { x, y } = map.point(tile + side);
        this.chunks.delete(`${x - (x % CHUNK)} ${y - (y % CHUNK)}`);
      }
    }
    Object.assign(this, { map, dress, flat: undefined });
  }

  draw(pen: Pen): void {
    const { width, height } = this.map;
    const { scale } = pen.camera;
    pen.fill({ x: 0, y: 0, w: width, h: height }, colour('ink1', 0.55));
    if (scale < TEXTURE_SCALE) {
      this.flat ??= this.paintFlat();
      pen.image(this.flat, { x: 0, y: 0, w: width, h: height }, scale < 2);
      return;
    }
    const view = pen.camera.visible();
    const first = (edge: number) => Math.max(0, Math.floor(edge / CHUNK) * CHUNK);
    for (let y = first(view.y); y < Math.min(height, view.y + view.h); y += CHUNK) {
      for (let x = first(view.x); x < Math.min(width, view.x + view.w); x += CHUNK) {
        const chunk = this.chunks.get(`${x} ${y}`) ?? this.paintChunk({ x, y });
        pen.image(chunk, { x, y, w: CHUNK, h: CHUNK }, scale * devicePixelRatio < TEXELS_PER_TILE);
      }
    }
  }

  private paintFlat(): HTMLCanvasElement {
    const { width, height, cells } = this.map;
    const data = new Uint8ClampedArray(cells.length * 4);
    const pixels = new DataView(data.buffer);
    for (const [tile, cell] of cells.entries()) {
      const name = FLAT[cell];
      if (name) pixels.setUint32(tile * 4, opaqueColour(name));
    }
    return canvasOf({ width, height, data });
  }

  private paintChunk(corner: Point): HTMLCanvasElement {
    const canvas = h('canvas', { width: CHUNK * TEXELS_PER_TILE, height: CHUNK * TEXELS_PER_TILE });
    const context = canvas.getContext('2d');
    for (let tile = 0; context && tile < CHUNK * CHUNK; tile++) {
      const [right, down] = [tile % CHUNK, Math.floor(tile / CHUNK)];
      context.setTransform(1, 0, 0, 1, right * TEXELS_PER_TILE, down * TEXELS_PER_TILE);
      this.paintTile(context, corner.x + right, corner.y + down);
    }
    if (this.chunks.size >= KEPT_CHUNKS) this.chunks.delete(this.chunks.keys().next().value ?? '');
    this.chunks.set(`${corner.x} ${corner.y}`, canvas);
    return canvas;
  }

  private paintTile(context: CanvasRenderingContext2D, x: number, y: number): void {
    const { map, dress } = this;
    /** Fills the tile from the row `top` down with the foot of a texture. */
    const lay = (name: string, top = 0) => {
      const variants = textureVariants(`${dress.look}/${name}`);
      const bitmap = variants[Math.floor(noise(x, y) ** 3 * variants.length)];
      const rows = TEXELS_PER_TILE - top;
      if (bitmap)
        context.drawImage(
          canvasOf(bitmap),
          0,
          bitmap.height - rows,
          TEXELS_PER_TILE,
          rows,
          0,
          top,
          TEXELS_PER_TILE,
          rows,
        );
    };
    const shade = (alpha: number, width: number, height: number) =>
      Object.assign(context, { fillStyle: colour('ink0', alpha) }).fillRect(0, 0, width, height);
    if (map.isWall(x, y)) {
      lay('cap');
      if (map.isOpen(x, y + 1)) lay('wall', CAP);
    } else if (map.isPit(x, y)) {
      Object.assign(context, { fillStyle: colour('violet0') }).fillRect(0, 0, TEXELS_PER_TILE, TEXELS_PER_TILE);
      const [side] = textureVariants(`${dress.look}/pit`);
      if (side && !map.isPit(x, y - 1)) context.drawImage(canvasOf(side), 0, 0, TEXELS_PER_TILE, TEXELS_PER_TILE / 2);
    } else if (map.isGround(x, y)) {
      lay(dress.rooms.some((room) => contains(room, x, y)) ? 'floor' : 'path');
      if (map.isWall(x, y - 1)) shade(0.3, TEXELS_PER_TILE, CAP);
      if (map.isWall(x - 1, y)) shade(0.3, CAP / 2, TEXELS_PER_TILE);
    }
  }
}
