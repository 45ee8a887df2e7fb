import { Matrix4, Vector3 } from 'three';
import type { Point } from '../../core/geometry.ts';
import type { Viewpoint } from '../camera/viewpoint.ts';
import { COLOURS } from '../colours.ts';
import { TURN } from '../curves.ts';
import type { Region } from '../gpu/atlas.ts';
import { type Batch, isRight, isTop } from '../gpu/batch.ts';
import { WHITE } from '../gpu/brush.ts';
import type { Layers } from '../gpu/layers.ts';

const SOUTH: Point = { x: 0, y: 1 };
const OUTLINE = 0.045;
const step = new Matrix4();
const [a, b, c, d] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
const CORNERS = [a, b, c, d];
const [normal, edge] = [new Vector3(), new Vector3()];

/** How bright a face is for the way it is turned: as if lit from above and a little from the south-west. */
export function faceShade(east: number, south: number, up: number): number {
  return 0.84 + 0.2 * up + 0.14 * south - 0.1 * east;
}

/** Draws small models from boxes and prisms, like a turtle: x is to its right, y up and z to its front. */
export class ModelPen {
  private batch: Batch;
  private readonly frame = new Matrix4();
  private insideOut = false;

  constructor(
    private readonly layers: Layers,
    private readonly view: Viewpoint,
  ) {
    this.batch = layers.things;
  }

  /** Starts a part. It is drawn see-through if the brush is. */
  at(x: number, y: number, z = 0, front = SOUTH): this {
    this.batch = this.layers.brush.alpha < 1 ? this.layers.veils : this.layers.things;
    this.frame.set(front.y, 0, front.x, x, 0, 1, 0, z, -front.x, 0, front.y, y, 0, 0, 0, 1);
    return this;
  }

  move(right: number, up: number, front: number): this {
    this.frame.multiply(step.makeTranslation(right, up, front));
    return this;
  }

  /** Tips its top toward its front. */
  tip(radians: number): this {
    this.frame.multiply(step.makeRotationX(radians));
    return this;
  }

  spin(radians: number): this {
    this.frame.multiply(step.makeRotationY(radians));
    return this;
  }

  /** Tips its top toward its left. */
  lean(radians: number): this {
    this.frame.multiply(step.makeRotationZ(radians));
    return this;
  }

  /** An upright face, standing on the pen, `front` tiles ahead. */
  panel(width: number, height: number, front: number, region: Region): this {
    a.set(-width / 2, 0, front);
    b.set(width / 2, 0, front);
    c.set(width / 2, height, front);
    d.set(-width / 2, height, front);
    return this.face(region);
  }

  /** A level face, `up` tiles above the pen. */
  lid(width: number, depth: number, up: number, region: Region): this {
    a.set(-width / 2, up, depth / 2);
    b.set(width / 2, up, depth / 2);
    c.set(width / 2, up, -depth / 2);
    d.set(-width / 2, up, -depth / 2);
    return this.face(region);
  }

  /** A box standing on the pen, with no underside. */
  box(width: number, height: number, depth: number, sides: Region, top = sides): this {
    for (let side = 0; side < 4; side++) {
      this.panel(side % 2 ? depth : width, height, (side % 2 ? width : depth) / 2, sides).spin(TURN / 4);
    }
    return this.lid(width, depth, height, top);
  }

  /** A dark outline for a box that is drawn next: the inside of a slightly larger one. The pen stays put. */
  outline(width: number, height: number, depth: number): this {
    const { brush, atlas } = this.layers;
    brush.tint(COLOURS.ink);
    for (let side = 0; side < 4; side++) {
      const across = side % 2 ? depth : width;
      const ahead = side % 2 ? width : depth;
      this.panel(-across - OUTLINE * 2, height + OUTLINE, ahead / 2 + OUTLINE, atlas.shape('solid')).spin(TURN / 4);
    }
    this.lid(width + OUTLINE * 2, depth + OUTLINE * 2, 0.01, atlas.shape('solid'));
    brush.tint(WHITE);
    return this;
  }

  /** A column or a cone with an even number of sides, standing on the pen, which moves to its top. */
  prism(sides: number, lowRadius: number, highRadius: number, height: number, region: Region): this {
    for (let side = 0; side < sides; side++) {
      const from = ((side + (this.insideOut ? 0.5 : -0.5)) / sides) * TURN;
      const to = from + (this.insideOut ? -TURN : TURN) / sides;
      a.set(Math.sin(from) * lowRadius, 0, Math.cos(from) * lowRadius);
      b.set(Math.sin(to) * lowRadius, 0, Math.cos(to) * lowRadius);
      c.set(Math.sin(to) * highRadius, height, Math.cos(to) * highRadius);
      d.set(Math.sin(from) * highRadius, height, Math.cos(from) * highRadius);
      this.face(region);
    }
    return this.move(0, height, 0);
  }

  /** A steel point with a dark outline, like a sprite's, so that it shows on any floor. The pen stays put. */
  spike(radius: number, height: number): this {
    const { brush, atlas } = this.layers;
    const plain = atlas.shape('solid');
    const tall = height * (1 + OUTLINE / radius) + OUTLINE;
    brush.tint(COLOURS.ink);
    this.insideOut = true;
    this.move(0, -OUTLINE, 0)
      .prism(4, radius + OUTLINE * 1.5, 0, tall, plain)
      .move(0, OUTLINE - tall, 0);
    this.insideOut = false;
    brush.tint(COLOURS.steel);
    return this.prism(4, radius, 0, height, plain).move(0, -height, 0);
  }

  /** A ball centred on the pen. */
  ball(radius: number, region: Region): this {
    const bands = 5;
    this.move(0, -radius, 0);
    for (let band = 0; band < bands; band++) {
      const from = (band / bands) * Math.PI;
      const to = from + Math.PI / bands;
      const height = (Math.cos(from) - Math.cos(to)) * radius;
      this.prism(8, Math.sin(from) * radius, Math.sin(to) * radius, height, region);
    }
    return this;
  }

  /** Shows as much of the middle of the texture as fits, so that texels keep their size. */
  private face(region: Region): this {
    const width = Math.max(a.distanceTo(b), c.distanceTo(d));
    const height = edge.addVectors(c, d).sub(a).sub(b).length() / 2;
    for (const corner of CORNERS) corner.applyMatrix4(this.frame);
    normal.subVectors(c, a).cross(edge.subVectors(d, b)).normalize();
    if (normal.dot(edge.subVectors(this.view.camera.position, a)) <= 0) return this;

    const cropU = (Math.max(0, 1 - width / region.width) * (region.u1 - region.u0)) / 2;
    const cropV = (Math.max(0, 1 - height / region.height) * (region.v1 - region.v0)) / 2;
    const { brush } = this.layers;
    const { shade } = brush;
    brush.shade *= faceShade(normal.x, normal.z, normal.y);
    for (let corner = 0; corner < 4; corner++) {
      const point = CORNERS[corner] ?? a;
      brush.x = point.x;
      brush.y = point.z;
      brush.z = point.y;
      brush.u = isRight(corner) ? region.u1 - cropU : region.u0 + cropU;
      brush.v = isTop(corner) ? region.v0 + cropV : region.v1 - cropV;
      this.batch.vertex();
    }
    brush.shade = shade;
    return this;
  }
}
