import { mix, ramp } from '../curves.ts';
import type { Region } from '../gpu/atlas.ts';
import type { Batch } from '../gpu/batch.ts';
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
    const { x, y } = this;
    this.corner(x, y + 1, z, region.u0, region.v1, occluded ? this.lighting.openness(x, y + 1) : 1);
    this.corner(x + 1, y + 1, z, region.u1, region.v1, occluded ? this.lighting.openness(x + 1, y + 1) : 1);
    this.corner(x + 1, y, z, region.u1, region.v0, occluded ? this.lighting.openness(x + 1, y) : 1);
    this.corner(x, y, z, region.u0, region.v0, occluded ? this.lighting.openness(x, y) : 1);
  }

  /** An upright face from `low` to `high`, cut from a texture that hangs from the height `hung`. */
  side(side: Side, low: number, high: number, region: Region, hung: number): void {
    const { x, y } = this;
    const lowV = mix(region.v0, region.v1, (hung - low) / region.height);
    const highV = mix(region.v0, region.v1, (hung - high) / region.height);
    const turned = faceShade(side.x, side.y, 0);
    const lowShade = turned * (0.78 + 0.14 * Math.abs(low));
    const highShade = turned * (0.78 + 0.14 * Math.abs(high));
    this.corner(x + side.leftX, y + side.leftY, low, region.u0, lowV, lowShade);
    this.corner(x + side.rightX, y + side.rightY, low, region.u1, lowV, lowShade);
    this.corner(x + side.rightX, y + side.rightY, high, region.u1, highV, highShade);
    this.corner(x + side.leftX, y + side.leftY, high, region.u0, highV, highShade);
  }

  /** A level strip along one edge, showing the top rows of a texture. */
  rim(side: Side, z: number, width: number, region: Region): void {
    const x = this.x;
    const y = this.y;
    const v = mix(region.v0, region.v1, width / region.height);
    this.corner(x + side.leftX, y + side.leftY, z, region.u0, v, 1);
    this.corner(x + side.rightX, y + side.rightY, z, region.u1, v, 1);
    this.batch.vertex(x + side.rightX - side.x * width, y + side.rightY - side.y * width, z, region.u1, region.v0);
    this.lighting.corner(x + side.leftX, y + side.leftY, this.exposure, this.brush);
    this.batch.vertex(x + side.leftX - side.x * width, y + side.leftY - side.y * width, z, region.u0, region.v0);
  }

  private corner(x: number, y: number, z: number, u: number, v: number, shade: number): void {
    const { brush } = this;
    this.lighting.corner(x, y, this.exposure, brush);
    brush.shade = shade * this.shade;
    brush.mist = this.misty ? ramp(z, 1.5, FOG_LEVEL) : 0;
    this.batch.vertex(x, y, z, u, v);
  }
}
