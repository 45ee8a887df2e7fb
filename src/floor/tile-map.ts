import type { Facing, Point, Size } from '../core/geometry.ts';
import { type Floor, GROUND, PIT, VOID, WALL } from './floor.ts';

/** The character codes of the tiles, so that rows of text and cells convert directly. */
export const Cell = {
  void: VOID.charCodeAt(0),
  wall: WALL.charCodeAt(0),
  ground: GROUND.charCodeAt(0),
  pit: PIT.charCodeAt(0),
} as const;

export function isOpenCell(cell: number | undefined): boolean {
  return cell === Cell.ground || cell === Cell.pit;
}

/** A floor's tiles as one flat array, for code that looks at many. A tile's index is y * width + x. */
export class TileMap {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  /** What to add to an index to go north, east, south and west. */
  readonly sides: readonly [number, number, number, number];
  /** The same for all eight neighbours, clockwise from north. */
  readonly around: readonly number[];

  /** Without `tiles`, all is void. */
  constructor({ width, height, tiles = [] }: Size & Partial<Pick<Floor, 'tiles'>>) {
    this.width = width;
    this.height = height;
    this.cells = new Uint8Array(width * height).fill(Cell.void);
    this.sides = [-width, 1, width, -1];
    this.around = [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1];
    for (const [y, row] of tiles.entries()) {
      for (let x = 0; x < row.length; x++) this.cells[y * width + x] = row.charCodeAt(x);
    }
  }

  copy(): TileMap {
    const copy = new TileMap(this);
    copy.cells.set(this.cells);
    return copy;
  }

  /** Of the tile that holds the point, which may be fractional. */
  index({ x, y }: Point): number {
    return Math.floor(y) * this.width + Math.floor(x);
  }

  /** What to add to an index to go one tile that way. */
  step(facing: Facing): number {
    if (facing === 'north' || facing === 'south') return facing === 'north' ? -this.width : this.width;
    return facing === 'east' ? 1 : -1;
  }

  point(index: number): Point {
    const y = (index / this.width) | 0;
    return { x: index - y * this.width, y };
  }

  at(x: number, y: number): number {
    if (x < 0 || y < 0 || x >= this.width) return Cell.void;
    return this.cells[Math.floor(y) * this.width + Math.floor(x)] ?? Cell.void;
  }

  isWall(x: number, y: number): boolean {
    return this.at(x, y) === Cell.wall;
  }

  isPit(x: number, y: number): boolean {
    return this.at(x, y) === Cell.pit;
  }

  isGround(x: number, y: number): boolean {
    return this.at(x, y) === Cell.ground;
  }

  /** Ground or pit: anything that is not rock. */
  isOpen(x: number, y: number): boolean {
    return isOpenCell(this.at(x, y));
  }

  countOpen(): number {
    const { cells } = this;
    const { ground, pit } = Cell;
    let open = 0;
    for (let tile = 0; tile < cells.length; tile++) open += +(cells[tile] === ground) + +(cells[tile] === pit);
    return open;
  }

  rows(): string[] {
    const text = new TextDecoder().decode(this.cells);
    return Array.from({ length: this.height }, (_, y) => text.slice(y * this.width, (y + 1) * this.width));
  }
}
