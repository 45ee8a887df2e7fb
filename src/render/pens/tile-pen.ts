import type { Region } from '../gpu/atlas.ts';
import { type Batch, isRight, isTop } from '../gpu/batch.ts';
import type { Brush } from '../gpu/brush.ts';
import type { Lighting } from '../scenery/lighting.ts';
import { faceShade } from './model-pen.ts';

/** One side of a tile: the step to the neighbour, and the corners on the left and right as seen from there. */
export interface Side {
  x: number;
  y: number;
  leftX: number;
  leftY: number;
  rightX: number;
  rightY: number;
}

/** The south side, which the camera sees at first, leads. */
export const SIDES: readonly Side[] = [
  { x: 0, y: 1, leftX: 0, leftY: 1, rightX: 1, rightY: 1 },
  { x: 1, y: 0, leftX: 1, leftY: 1, rightX: 1, rightY: 0 },
  { x: -1, y: 0, leftX: 0, leftY: 0, rightX: 0, rightY: 1 },
  { x: 0, y: -1, leftX: 1, leftY: 0, rightX: 0, rightY: 0 },
];

/** The level of the fog that fills the void. */
export const FOG_LEVEL = -4;
/** The height at which the outsides of walls start to fade into it. */
export const MIST_TOP = 1.5;
/** The brightness of a corner of the floor that touches 0 to 4 walls. */
const OPENNESS = [1, 0.8, 0.7, 0.58, 0.58];
const RIM_LIFT = 0.01;

/** Draws the faces of tiles, lit at each corner by the baked light. */
export class TilePen {
  batch: Batch;
  private x = 0;
  private y = 0;
  private shade = 1;
  private exposure = 1;
  private misty = false;

  constructor(
    private readonly brush: Brush,
    private readonly lighting: Lighting,
    batch: Batch,
  ) {
    this.batch = batch;
  }

  at(batch: Batch, x: number, y: number): this {
    this.batch = batch;
    this.x = x;
    this.y = y;
    return this.lit(1, 1);
  }

  /** `exposure` is the share of torch and lantern light that it takes. A `misty` face sinks into the fog. */
  lit(shade: number, exposure: number, misty = false): this {
    this.shade = shade;
    this.exposure = exposure;
    this.misty = misty;
    return this;
  }

  /** A level face. If `occluded`, it darkens toward walls. */
  top(z: number, region: Region, occluded: boolean): void {
    const { brush } = this;
    for (let corner = 0; corner < 4; corner++) {
      const x = this.x + Number(isRight(corner));
      const y = this.y + Number(!isTop(corner));
      brush.z = z;
      brush.v = isTop(corner) ? region.v0 : region.v1;
      brush.shade = occluded ? (OPENNESS[this.lighting.wallsAround(x, y)] ?? 1) : 1;
      this.settle(x, y, corner, region);
      this.batch.vertex();
    }
  }

  /** An upright face from `low` to `high`, cut from a texture that hangs from the height `hung`. */
  side(side: Side, low: number, high: number, region: Region, hung: number): void {
    const { brush } = this;
    for (let corner = 0; corner < 4; corner++) {
      brush.z = isTop(corner) ? high : low;
      brush.v = region.v0 + ((region.v1 - region.v0) * (hung - brush.z)) / region.height;
      brush.shade = faceShade(side.x, side.y, 0) * (0.78 + 0.14 * Math.max(0, brush.z));
      this.settleOn(side, corner, region);
      this.batch.vertex();
    }
  }

  /** A level strip along one edge of a face at height `z`, showing the top rows of a texture. */
  rim(side: Side, z: number, width: number, region: Region): void {
    const { brush } = this;
    for (let corner = 0; corner < 4; corner++) {
      const inset = isTop(corner) ? width : 0;
      brush.z = z + RIM_LIFT;
      brush.v = region.v0 + ((region.v1 - region.v0) * (width - inset)) / region.height;
      brush.shade = 1;
      this.settleOn(side, corner, region);
      brush.x -= side.x * inset;
      brush.y -= side.y * inset;
      this.batch.vertex();
    }
  }

  private settleOn(side: Side, corner: number, region: Region): void {
    if (isRight(corner)) this.settle(this.x + side.rightX, this.y + side.rightY, corner, region);
    else this.settle(this.x + side.leftX, this.y + side.leftY, corner, region);
  }

  /** Completes a vertex at a corner of the grid, once its height and shade are set. */
  private settle(x: number, y: number, corner: number, region: Region): void {
    const { brush } = this;
    brush.x = x;
    brush.y = y;
    brush.u = isRight(corner) ? region.u1 : region.u0;
    brush.shade *= this.shade;
    brush.mist = this.misty ? Math.max(0, (MIST_TOP - brush.z) / (MIST_TOP - FOG_LEVEL)) : 0;
    brush.lantern = this.exposure;
    this.lighting.corner(x, y, brush);
  }
}
