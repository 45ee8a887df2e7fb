/** One texel of a part or pose, in the frame's coordinates. */
export interface Texel {
  x: number;
  y: number;
  /** A palette key. */
  key: string;
  /** Whether the outline leaves this texel alone, as it should a spark or a thread. */
  bare: boolean;
}

/** Texels in painting order: a later one covers an earlier one. */
export type Layer = readonly Texel[];

export function boundsOf(layer: Layer): { left: number; top: number; width: number; height: number } {
  const xs = layer.map(({ x }) => x);
  const ys = layer.map(({ y }) => y);
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  return { left, top, width: Math.max(...xs) - left + 1, height: Math.max(...ys) - top + 1 };
}

/** Far wider than any frame, so that a place packs into one number. */
const ROW_STRIDE = 1 << 16;

function lookUp(layer: Layer): (x: number, y: number) => Texel | undefined {
  const byPlace = new Map<number, Texel>();
  for (const texel of layer) byPlace.set(texel.y * ROW_STRIDE + texel.x, texel);
  return (x, y) => byPlace.get(y * ROW_STRIDE + x);
}

export function moved(layer: Layer, right: number, down: number): Layer {
  return layer.map((texel) => ({ ...texel, x: texel.x + right, y: texel.y + down }));
}

export function placed(layer: Layer, x: number, y: number): Layer {
  const { left, top } = boundsOf(layer);
  return moved(layer, x - left, y - top);
}

/** Reflects left and right within the columns from `left` that span `width`. */
export function mirrored(layer: Layer, { left, width }: { left: number; width: number }): Layer {
  return layer.map((texel) => ({ ...texel, x: 2 * left + width - 1 - texel.x }));
}

export function upsideDown(layer: Layer): Layer {
  const { top, height } = boundsOf(layer);
  return layer.map((texel) => ({ ...texel, y: 2 * top + height - 1 - texel.y }));
}

/** Moves a reshaped layer so that its bottom centre is where the original's was. */
function standingOn(original: Layer, reshaped: Layer): Layer {
  const before = boundsOf(original);
  const after = boundsOf(reshaped);
  const left = before.left + Math.trunc((before.width - after.width) / 2);
  return placed(reshaped, left, before.top + before.height - after.height);
}

export function turned(layer: Layer, clockwiseQuarters: number): Layer {
  let result = layer;
  for (let quarter = 0; quarter < clockwiseQuarters; quarter++) {
    result = result.map((texel) => ({ ...texel, x: -texel.y, y: texel.x }));
  }
  return standingOn(layer, result);
}

/** Squashes or stretches by dropping or repeating evenly spaced columns and rows. */
export function grown(layer: Layer, wider: number, taller: number): Layer {
  const { left, top, width, height } = boundsOf(layer);
  const texelAt = lookUp(layer);
  const newWidth = Math.max(1, width + wider);
  const newHeight = Math.max(1, height + taller);
  const result: Texel[] = [];
  for (let y = 0; y < newHeight; y++) {
    for (let x = 0; x < newWidth; x++) {
      const source = texelAt(
        left + Math.floor(((x + 0.5) * width) / newWidth),
        top + Math.floor(((y + 0.5) * height) / newHeight),
      );
      if (source) result.push({ ...source, x, y });
    }
  }
  return standingOn(layer, result);
}

/** Shears the layer so that its top row moves `right` and its bottom row stays. */
export function leaned(layer: Layer, right: number): Layer {
  const { top, height } = boundsOf(layer);
  const slope = right / Math.max(1, height - 1);
  return layer.map((texel) => ({ ...texel, x: texel.x + Math.round((top + height - 1 - texel.y) * slope) }));
}

export function recoloured(layer: Layer, from: string, to: string): Layer {
  return layer.map((texel) => ({ ...texel, key: to[from.indexOf(texel.key)] ?? texel.key }));
}

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;

/** Adds a one-texel line round the layer. The line is bare, so that outlining twice does not thicken it. */
export function outlined(layer: Layer, key: string): Layer {
  const texelAt = lookUp(layer);
  const line: Texel[] = [];
  for (const { x, y, bare } of layer) {
    if (bare) continue;
    for (const [right, down] of SIDES) {
      if (!texelAt(x + right, y + down)) line.push({ x: x + right, y: y + down, key, bare: true });
    }
  }
  return line.concat(layer);
}
