import { TURN } from '../curves.ts';
import type { Region } from '../gpu/atlas.ts';
import type { Batch } from '../gpu/batch.ts';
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
    this.point(from, -width / 2, region.u0, region.v1);
    this.point(from, width / 2, region.u1, region.v1);
    this.point(to, width / 2, region.u1, region.v0);
    this.point(to, -width / 2, region.u0, region.v0);
  }

  spot(radius: number, region: Region): void {
    this.strip(-radius, radius, radius * 2, region);
  }

  /** A sprite drawn from above, centred, with its right toward the heading. */
  picture(region: Region, scale = 1): void {
    const back = region.left * scale;
    const front = back + region.width * scale;
    const right = (region.middle - region.bottom) * scale;
    const left = right - region.height * scale;
    this.point(back, right, region.u0, region.v1);
    this.point(front, right, region.u1, region.v1);
    this.point(front, left, region.u1, region.v0);
    this.point(back, left, region.u0, region.v0);
  }

  /** Part of a ring, `sweep` radians wide about the heading. Its inner edge has `innerOpacity` of the brush's. */
  arc(inner: number, outer: number, sweep = TURN, innerOpacity = 1): void {
    const { brush, atlas } = this.layers;
    const { u0, v0 } = atlas.shape('solid');
    const { alpha } = brush;
    const steps = Math.ceil(sweep * (2.5 + outer));
    for (let step = 0; step < steps; step++) {
      const from = (step / steps - 0.5) * sweep;
      const to = from + sweep / steps;
      brush.alpha = alpha * innerOpacity;
      this.point(Math.cos(from) * inner, Math.sin(from) * inner, u0, v0);
      this.point(Math.cos(to) * inner, Math.sin(to) * inner, u0, v0);
      brush.alpha = alpha;
      this.point(Math.cos(to) * outer, Math.sin(to) * outer, u0, v0);
      this.point(Math.cos(from) * outer, Math.sin(from) * outer, u0, v0);
    }
  }

  private point(ahead: number, right: number, u: number, v: number): void {
    const { aheadX, aheadY } = this;
    this.batch.vertex(this.x + aheadX * ahead - aheadY * right, this.y + aheadY * ahead + aheadX * right, this.z, u, v);
  }
}
