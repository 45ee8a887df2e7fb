export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  w: number;
  h: number;
}

export interface Size {
  width: number;
  height: number;
}

export const FACINGS = ['north', 'east', 'south', 'west'] as const;
export type Facing = (typeof FACINGS)[number];

/** One tile's step each way. Rows count downwards, so north is -y. */
export const STEP: Readonly<Record<Facing, Point>> = {
  north: { x: 0, y: -1 },
  east: { x: 1, y: 0 },
  south: { x: 0, y: 1 },
  west: { x: -1, y: 0 },
};

export const OPPOSITE: Readonly<Record<Facing, Facing>> = {
  north: 'south',
  east: 'west',
  south: 'north',
  west: 'east',
};
export const CLOCKWISE: Readonly<Record<Facing, Facing>> = {
  north: 'east',
  east: 'south',
  south: 'west',
  west: 'north',
};

export function facingOf(dx: number, dy: number): Facing {
  if (Math.abs(dx) >= Math.abs(dy)) return dx < 0 ? 'west' : 'east';
  return dy < 0 ? 'north' : 'south';
}

export function moved({ x, y }: Point, facing: Facing, tiles = 1): Point {
  if (facing === 'north' || facing === 'south') return { x, y: facing === 'north' ? y - tiles : y + tiles };
  return { x: facing === 'west' ? x - tiles : x + tiles, y };
}

/** Math.hypot gives different bits in different engines; sqrt does not. */
export function length(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function distance(a: Point, b: Point): number {
  return length(a.x - b.x, a.y - b.y);
}

/** Tiles apart when a diagonal step counts as one. */
export function kingDistance(a: Point, b: Point): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}

export function centreOf({ x, y, w, h }: Rect): Point {
  return { x: x + (w >> 1), y: y + (h >> 1) };
}

/** The middle of a tile, in the continuous coordinates of the simulation. */
export function middleOf(tile: Point): Point {
  return { x: tile.x + 0.5, y: tile.y + 0.5 };
}

export function contains(rect: Rect, x: number, y: number): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.w && y < rect.y + rect.h;
}

/** Visits every tile along a path whose legs are straight. */
export function walkAlong(corners: readonly Point[], visit: (x: number, y: number) => void): void {
  if (!corners[0]) return;
  let { x, y } = corners[0];
  visit(x, y);
  for (const corner of corners) {
    while (x !== corner.x || y !== corner.y) {
      if (x !== corner.x) x += corner.x > x ? 1 : -1;
      else y += corner.y > y ? 1 : -1;
      visit(x, y);
    }
  }
}

export function tilesAlong(corners: readonly Point[]): Point[] {
  const tiles: Point[] = [];
  walkAlong(corners, (x, y) => tiles.push({ x, y }));
  return tiles;
}

/** The ends and turns of a path given tile by tile. */
export function cornersOf(tiles: readonly Point[]): Point[] {
  return tiles.filter((_, index) => {
    const before = index > 0 ? tiles[index - 1] : undefined;
    const after = tiles[index + 1];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });
}
