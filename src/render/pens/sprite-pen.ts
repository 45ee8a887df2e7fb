import type { Viewpoint } from '../camera/viewpoint.ts';
import type { Region } from '../gpu/atlas.ts';
import type { Batch } from '../gpu/batch.ts';
import type { Brush } from '../gpu/brush.ts';

/** Keeps feet out of the floor and a back out of the wall behind. */
const USUAL_BIAS = 0.4;
/** Feet are drawn a little below the anchor, in the middle of their shadow. */
const FOOTING = 0.125;

/**
 * Draws billboards. On screen one has its true shape, however high the camera; to the depth test it stands upright and
 * turns about the vertical only, so it never leans into the wall behind it.
 */
export class SpritePen {
  private x = 0;
  private y = 0;
  private z = 0;
  private offsetRight = 0;
  private offsetUp = 0;
  private scaleX = 1;
  private scaleY = 1;
  private bias = USUAL_BIAS;

  constructor(
    private readonly brush: Brush,
    private readonly view: Viewpoint,
  ) {}

  /** Starts a sprite with its anchor at a point. */
  at(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.offsetRight = this.offsetUp = 0;
    this.scaleX = this.scaleY = 1;
    this.bias = USUAL_BIAS;
    return this;
  }

  /** Moves it across the screen, in tiles. */
  offset(right: number, up: number): this {
    this.offsetRight = right;
    this.offsetUp = up;
    return this;
  }

  /** A negative width mirrors it. */
  scale(width: number, height = Math.abs(width)): this {
    this.scaleX = width;
    this.scaleY = height;
    return this;
  }

  nearer(tiles: number): this {
    this.bias += tiles;
    return this;
  }

  /** Stands the picture on the anchor. */
  stand(batch: Batch, region: Region): void {
    this.draw(batch, region, region.bottom * this.scaleY - FOOTING);
  }

  /** Centres the picture's frame on the anchor. */
  centre(batch: Batch, region: Region): void {
    this.draw(batch, region, (region.bottom - region.middle) * this.scaleY);
  }

  private draw(batch: Batch, region: Region, bottom: number): void {
    if (region.width === 0) return;
    const mirrored = this.scaleX < 0;
    const left = (mirrored ? region.left + region.width : region.left) * this.scaleX;
    const right = left + region.width * Math.abs(this.scaleX);
    const top = bottom + region.height * this.scaleY;
    const leftU = mirrored ? region.u1 : region.u0;
    const rightU = mirrored ? region.u0 : region.u1;
    this.corner(batch, left, bottom, leftU, region.v1);
    this.corner(batch, right, bottom, rightU, region.v1);
    this.corner(batch, right, top, rightU, region.v0);
    this.corner(batch, left, top, leftU, region.v0);
    this.brush.pull = 0;
  }

  private corner(batch: Batch, across: number, above: number, u: number, v: number): void {
    const { forwardX, forwardY, sinPitch, cosPitch } = this.view;
    const right = across + this.offsetRight;
    const up = above + this.offsetUp;
    this.brush.pull = Math.max(0, this.bias + up * Math.min(2.5, sinPitch / cosPitch));
    batch.vertex(
      this.x - forwardY * right + forwardX * sinPitch * up,
      this.y + forwardX * right + forwardY * sinPitch * up,
      this.z + cosPitch * up,
      u,
      v,
    );
  }
}
