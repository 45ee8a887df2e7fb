import { PALETTE } from './palette.ts';
import type { Box, Point, TextureCanvas } from './texture-canvas.ts';

/** One step down each colour's ramp; the darkest of a ramp falls into ink. */
const DARKER = new Map(
  PALETTE.map(({ key, name }, index) => {
    if (name.endsWith('0')) return [key, name === 'ink0' ? key : '1'];
    return [key, PALETTE[index - 1]?.key];
  }),
);

export function shade(canvas: TextureCanvas, box: Box): void {
  canvas.paint(box, (_x, _y, old) => DARKER.get(old));
}

export function disc(canvas: TextureCanvas, key: string, box: Box): void {
  const [, , width, height] = box;
  canvas.paint(box, (x, y) => {
    const across = (2 * x + 1) / width - 1;
    const down = (2 * y + 1) / height - 1;
    return across * across + down * down <= 1 ? key : undefined;
  });
}

export function line(canvas: TextureCanvas, key: string, points: readonly Point[]): void {
  points.forEach(([toX, toY], index) => {
    const [fromX, fromY] = points[index - 1] ?? [toX, toY];
    const steps = Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY), 1);
    for (let step = 0; step <= steps; step++) {
      const along = step / steps;
      canvas.set(Math.round(fromX + (toX - fromX) * along), Math.round(fromY + (toY - fromY) * along), key);
    }
  });
}

/** A block with its joint on the right and below. Without a shadow colour it gets only a glint, which suits floors. */
export function slab(canvas: TextureCanvas, [joint, face, light, shadow]: string, box: Box): void {
  const right = box[2] - 1;
  const bottom = box[3] - 1;
  canvas.paint(box, (x, y) => {
    if (x === right || y === bottom) return joint;
    if (shadow === undefined) {
      if (x === right - 1 && y === bottom - 1) return joint;
      return (y === 0 && x > 0 && x <= right / 2) || (x === 0 && y > 0 && y <= bottom / 4) ? light : face;
    }
    if (x === right - 1) return y === 0 ? face : shadow;
    if (y === bottom - 1) return shadow;
    return y === 0 || x === 0 ? light : face;
  });
}

/** Fitted stones over the whole canvas, one round each centre, coloured like slabs. */
export function stones(canvas: TextureCanvas, [joint, face, light, shadow]: string, centres: readonly Point[]): void {
  const { width, height } = canvas;
  const repeats = centres.flatMap(([x, y]) =>
    [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((down): Point => [x + across * width, y + down * height])),
  );
  const stoneAt = (x: number, y: number): number => {
    const distances = repeats.map(([centreX, centreY]) => (centreX - x) ** 2 + (centreY - y) ** 2);
    return distances.indexOf(Math.min(...distances));
  };
  const joints = Array.from({ length: height }, (_row, y) =>
    Array.from({ length: width }, (_texel, x) => {
      const stone = stoneAt(x, y);
      return stone !== stoneAt(x + 1, y) || stone !== stoneAt(x, y + 1);
    }),
  );
  const isJoint = (x: number, y: number) => joints.at(y % height)?.at(x % width);
  canvas.paint([0, 0, width, height], (x, y) => {
    if (isJoint(x, y)) return joint;
    if (shadow === undefined) return isJoint(x, y - 1) && isJoint(x - 1, y) ? light : face;
    if (isJoint(x, y - 1)) return light;
    if (isJoint(x, y + 1) || isJoint(x + 1, y) || isJoint(x, y + 2)) return shadow;
    return face;
  });
}
