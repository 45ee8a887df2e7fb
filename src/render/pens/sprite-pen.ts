import type { Viewpoint } from '../camera/viewpoint.ts';
import type { Region } from '../gpu/atlas.ts';
import { type Batch, isRight, isTop } from '../gpu/batch.ts';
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
    this.draw(batch, region, false);
  }

  /** Centres the picture's frame on the anchor. */
  centre(batch: Batch, region: Region): void {
    this.draw(batch, region, true);
  }

  private draw(batch: Batch, region: Region, centred: boolean): void {
    const { brush } = this;
    const { forwardX, forwardY, sinPitch, cosPitch } = this.view;
    const bottom = this.offsetUp + region.bottom * this.scaleY - (centred ? region.middle * this.scaleY : FOOTING);
    for (let corner = 0; corner < 4; corner++) {
      const far = isRight(corner) !== this.scaleX < 0;
      const right = this.offsetRight + (region.left + (far ? region.width : 0)) * this.scaleX;
      const up = bottom + (isTop(corner) ? region.height * this.scaleY : 0);
      brush.x = this.x - forwardY * right + forwardX * sinPitch * up;
      brush.y = this.y + forwardX * right + forwardY * sinPitch * up;
      brush.z = this.z + cosPitch * up;
      brush.u = far ? region.u1 : region.u0;
      brush.v = isTop(corner) ? region.v0 : region.v1;
      brush.pull = Math.max(0, this.bias + up * Math.min(2.5, sinPitch / cosPitch));
      batch.vertex();
    }
    brush.pull = 0;
  }
}
