import type { Rect } from '../../core/geometry.ts';
import type { Random } from '../../core/random.ts';
import type { LayoutRequest } from '../plan.ts';

export interface Partition {
  cell: Rect;
  parts?: [Partition, Partition];
}

/** Enough passes to halve the map down to single cells, and some more since cuts are uneven. */
function passLimit({ width, height, cell, config }: LayoutRequest): number {
  let passes = config.bsp.extraPasses;
  for (let cells = (width * height) / (cell * cell); cells >= 2; cells /= 2) passes++;
  return Math.max(1, passes);
}

function cut({ x, y, w, h }: Rect, least: number, random: Random): [Rect, Rect] | undefined {
  const [wide, tall] = [w >= 2 * least, h >= 2 * least];
  if (!wide && !tall) return undefined;
  if (wide && (!tall || random.chance(0.5))) {
    const at = random.int(least, w - least);
    return [
      { x, y, w: at, h },
      { x: x + at, y, w: w - at, h },
    ];
  }
  const at = random.int(least, h - least);
  return [
    { x, y, w, h: at },
    { x, y: y + at, w, h: h - at },
  ];
}

export function partition(request: LayoutRequest): Partition {
  const random = request.random.fork('partition');
  const root: Partition = { cell: { x: 0, y: 0, w: request.width, h: request.height } };
  let growing = [root];
  for (let pass = passLimit(request); pass > 0; pass--) {
    const grown: Partition[] = [];
    for (const node of growing) {
      const parts = cut(node.cell, request.cell, random);
      if (!parts) continue;
      request.observe?.({ type: 'cut', cell: node.cell, parts });
      node.parts = [{ cell: parts[0] }, { cell: parts[1] }];
      grown.push(node.parts[0], node.parts[1]);
    }
    growing = grown;
  }
  return root;
}

export function leavesOf(node: Partition, leaves: Partition[] = []): Partition[] {
  if (node.parts) return leavesOf(node.parts[1], leavesOf(node.parts[0], leaves));
  leaves.push(node);
  return leaves;
}
