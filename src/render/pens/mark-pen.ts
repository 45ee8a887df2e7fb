import { TURN } from '../curves.ts';
import type { Region } from '../gpu/atlas.ts';
import { type Batch, isRight, isTop } from '../gpu/batch.ts';
import type { Layers } from '../gpu/layers.ts';

/** Clear of the floor and of trap plates. */
const GROUND_LEVEL = 0.05;

/** Draws shapes that lie flat, about a point and a heading. */
export class MarkPen {
  private batch: Batch;
  private x = 0;
  private y = 0;
  private z = GROUND_LEVEL;
  private aheadX = 1;
  private aheadY = 0;
  /** The next vertex, in tiles from the point. */
  private ahead = 0;
  private right = 0;

  constructor(private readonly layers: Layers) {
    this.batch = layers.marks;
  }

  /** Starts a mark on the ground. The heading is a unit vector. */
  at(x: number, y: number, aheadX = 1, aheadY = 0): this {
    this.x = x;
    this.y = y;
    this.aheadX = aheadX;
    this.aheadY = aheadY;
    return this.lift(GROUND_LEVEL, this.layers.marks);
  }

  lift(z: number, batch: Batch): this {
    this.z = z;
    this.batch = batch;
    return this;
  }

  /** A picture with its top toward the heading, between two distances ahead. */
  strip(from: number, to: number, width: number, region = this.layers.atlas.shape('solid')): void {
    const { brush } = this.layers;
    for (let corner = 0; corner < 4; corner++) {
      this.ahead = isTop(corner) ? to : from;
      this.right = isRight(corner) ? width / 2 : -width / 2;
      brush.u = isRight(corner) ? region.u1 : region.u0;
      brush.v = isTop(corner) ? region.v0 : region.v1;
      this.vertex();
    }
  }

  spot(radius: number, region: Region): void {
    this.strip(-radius, radius, radius * 2, region);
  }

  /** A sprite drawn from above, centred, with its right toward the heading. */
  picture(region: Region, scale = 1): void {
    const { brush } = this.layers;
    for (let corner = 0; corner < 4; corner++) {
      this.ahead = (region.left + (isRight(corner) ? region.width : 0)) * scale;
      this.right = (region.middle - region.bottom - (isTop(corner) ? region.height : 0)) * scale;
      brush.u = isRight(corner) ? region.u1 : region.u0;
      brush.v = isTop(corner) ? region.v0 : region.v1;
      this.vertex();
    }
  }

  /** Part of a ring, `sweep` radians wide about the heading. Its inner edge has `innerOpacity` of the brush's. */
  arc(inner: number, outer: number, sweep = TURN, innerOpacity = 1): void {
    const { brush, atlas } = this.layers;
    const { alpha } = brush;
    const steps = Math.ceil(sweep * (2.5 + outer));
    brush.u = atlas.shape('solid').u0;
    brush.v = atlas.shape('solid').v0;
    for (let at = 0; at < steps * 4; at++) {
      const angle = (((at >> 2) + Number(isRight(at & 3))) / steps - 0.5) * sweep;
      const radius = isTop(at & 3) ? outer : inner;
      this.ahead = Math.cos(angle) * radius;
      this.right = Math.sin(angle) * radius;
      brush.alpha = isTop(at & 3) ? alpha : alpha * innerOpacity;
      this.vertex();
    }
  }

  private vertex(): void {
    const { brush } = this.layers;
    brush.x = this.x + this.aheadX * this.ahead - this.aheadY * this.right;
    brush.y = this.y + this.aheadY * this.ahead + this.aheadX * this.right;
    brush.z = this.z;
    this.batch.vertex();
  }
}
