import { Box3, Frustum, Matrix4 } from 'three';
import type { Size } from '../../core/geometry.ts';
import type { Viewpoint } from './viewpoint.ts';

/** Tiles along the side of a chunk, the unit of culling. */
export const CHUNK = 4;
/** Chunks of void kept round the map, so that the fog does not end at its edge. */
const BORDER = 12;
/** The heights between which anything is drawn, and how far it may overhang its chunk. */
const BOUNDS = { low: -4, high: 3.5, overhang: 1 };

const frustum = new Frustum();
const matrix = new Matrix4();
const box = new Box3();

/** Which chunks the camera can see. The work depends on the view, never on the size of the floor. */
export class Sight {
  /** The first `count` entries are the chunks in view. */
  readonly chunks: Int32Array;
  count = 0;
  /** Whether the last update changed the list. */
  changed = true;
  private readonly columns: number;
  private readonly rows: number;
  private readonly inView: Uint8Array;

  constructor({ width, height }: Size) {
    this.columns = Math.ceil(width / CHUNK) + BORDER * 2;
    this.rows = Math.ceil(height / CHUNK) + BORDER * 2;
    this.chunks = new Int32Array(this.columns * this.rows);
    this.inView = new Uint8Array(this.columns * this.rows);
  }

  chunkAt(x: number, y: number): number {
    return (Math.floor(y / CHUNK) + BORDER) * this.columns + Math.floor(x / CHUNK) + BORDER;
  }

  left(chunk: number): number {
    return ((chunk % this.columns) - BORDER) * CHUNK;
  }

  top(chunk: number): number {
    return (Math.floor(chunk / this.columns) - BORDER) * CHUNK;
  }

  covers(x: number, y: number): boolean {
    return this.inView[this.chunkAt(x, y)] === 1;
  }

  update({ camera, focusX, focusY, range }: Viewpoint): void {
    frustum.setFromProjectionMatrix(matrix.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse));
    const before = this.count;
    for (let at = 0; at < before; at++) this.inView[this.chunks[at] ?? 0] = 0;
    this.count = 0;
    this.changed = false;
    const lastRow = Math.min(this.rows - 1, Math.floor((focusY + range) / CHUNK) + BORDER);
    const lastColumn = Math.min(this.columns - 1, Math.floor((focusX + range) / CHUNK) + BORDER);
    for (let row = Math.max(0, Math.floor((focusY - range) / CHUNK) + BORDER); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor((focusX - range) / CHUNK) + BORDER); column <= lastColumn; column++) {
        const chunk = row * this.columns + column;
        const x = this.left(chunk);
        const y = this.top(chunk);
        if ((x + CHUNK / 2 - focusX) ** 2 + (y + CHUNK / 2 - focusY) ** 2 > (range + CHUNK) ** 2) continue;
        box.min.set(x - BOUNDS.overhang, BOUNDS.low, y - BOUNDS.overhang);
        box.max.set(x + CHUNK + BOUNDS.overhang, BOUNDS.high, y + CHUNK + BOUNDS.overhang);
        if (!frustum.intersectsBox(box)) continue;
        this.changed ||= this.chunks[this.count] !== chunk;
        this.chunks[this.count++] = chunk;
        this.inView[chunk] = 1;
      }
    }
    this.changed ||= this.count !== before;
  }
}
