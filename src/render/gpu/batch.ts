import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Mesh,
  Sphere,
} from 'three';
import type { Brush } from './brush.ts';

const ATTRIBUTES = { position: 3, uv: 2, lamp: 4, tint: 4, finish: 4 };
export const VERTEX_FLOATS = 17;
const FIRST_QUADS = 512;
const QUAD_CORNERS = [0, 1, 2, 0, 2, 3];

/** The four corners of a quad go anticlockwise from the bottom left, as seen from the front. */
export const isRight = (corner: number) => corner === 1 || corner === 2;
export const isTop = (corner: number) => corner > 1;

/** Quads merged into one draw call. */
export class Batch {
  readonly mesh: Mesh;
  data = new Float32Array(FIRST_QUADS * 4 * VERTEX_FLOATS);
  vertices = 0;
  private buffer: InterleavedBuffer;
  private readonly written = { start: 0, count: 0 };

  constructor(
    private readonly brush: Brush,
    material: Material,
  ) {
    this.mesh = new Mesh(new BufferGeometry(), material);
    this.mesh.frustumCulled = false;
    this.mesh.matrixAutoUpdate = false;
    this.mesh.geometry.boundingSphere = new Sphere();
    this.buffer = this.attach();
  }

  /** Adds the vertex that the brush describes. */
  vertex(): void {
    let at = this.vertices++ * VERTEX_FLOATS;
    if (at === this.data.length) this.grow();
    const { data, brush } = this;
    data[at++] = brush.x;
    data[at++] = brush.z;
    data[at++] = brush.y;
    data[at++] = brush.u;
    data[at++] = brush.v;
    data[at++] = brush.lampRed;
    data[at++] = brush.lampGreen;
    data[at++] = brush.lampBlue;
    data[at++] = brush.lantern;
    data[at++] = brush.red * brush.shade;
    data[at++] = brush.green * brush.shade;
    data[at++] = brush.blue * brush.shade;
    data[at++] = brush.alpha;
    data[at++] = brush.glow;
    data[at++] = brush.flash;
    data[at++] = brush.pull;
    data[at] = brush.mist;
  }

  clear(): void {
    this.vertices = 0;
  }

  /** Hands what was written to the GPU. */
  upload(): void {
    this.mesh.geometry.setDrawRange(0, (this.vertices / 4) * 6);
    if (this.vertices === 0) return;
    this.written.count = this.vertices * VERTEX_FLOATS;
    this.buffer.updateRanges[0] = this.written;
    this.buffer.needsUpdate = true;
  }

  /** Buffers start small because some drivers copy the whole of one whenever a part of it changes. */
  private grow(): void {
    const larger = new Float32Array(this.data.length * 2);
    larger.set(this.data);
    this.data = larger;
    this.mesh.geometry.dispose();
    this.buffer = this.attach();
  }

  private attach(): InterleavedBuffer {
    const { geometry } = this.mesh;
    const buffer = new InterleavedBuffer(this.data, VERTEX_FLOATS).setUsage(DynamicDrawUsage);
    let offset = 0;
    for (const [name, size] of Object.entries(ATTRIBUTES)) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
      offset += size;
    }
    const index = new Uint32Array((this.data.length / VERTEX_FLOATS / 4) * 6);
    for (let at = 0; at < index.length; at++) index[at] = Math.floor(at / 6) * 4 + (QUAD_CORNERS[at % 6] ?? 0);
    geometry.setIndex(new BufferAttribute(index, 1));
    return buffer;
  }
}
