import type { Facing, Point, Size } from '../core/geometry.ts';
import { type Floor, GROUND, PIT, VOID, WALL } from './floor.ts';
import { atLeast, byteGrid, QUAD, Quads, totalOf } from './quads.ts';

/** The character codes of the tiles, so that rows of text and cells convert directly. */
export const Cell = {
  void: VOID.charCodeAt(0),
  wall: WALL.charCodeAt(0),
  ground: GROUND.charCodeAt(0),
  pit: PIT.charCodeAt(0),
} as const;

const decoder = new TextDecoder();

export function isOpenCell(cell: number | undefined): boolean {
  return cell === Cell.ground || cell === Cell.pit;
}

/**
 * The tile some steps on. A plain product of 0 and -1 is -0, a float; one float in an object makes V8 keep that field
 * as a float in every object of its shape, which slows all that indexes by them.
 */
export function stepped(tile: number, step: number, count: number): number {
  return tile + Math.imul(step, count);
}

/** 1 in each tile of a quad that is ground or a pit. The codes rise from void through wall and ground to pit. */
export function openIn(quad: number): number {
  return atLeast(quad, Cell.ground);
}

export function pitsIn(quad: number): number {
  return atLeast(quad, Cell.pit);
}

/** A number for each tile, with room for any up to `most`: by default, the count of tiles. */
export function tileNumbers({ cells }: TileMap, most = cells.length): Uint16Array | Uint32Array {
  return most < 2 ** 16 ? new Uint16Array(cells.length) : new Uint32Array(cells.length);
}

/** A floor's tiles as one flat array, for code that looks at many. A tile's index is y * width + x. */
export class TileMap {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  readonly quads: Quads;
  /** What to add to an index to go north, east, south and west. */
  readonly sides: readonly [number, number, number, number];
  /** The same for all eight neighbours, clockwise from north. */
  readonly around: readonly number[];

  /** Without `tiles`, all is void. */
  constructor({ width, height, tiles = [] }: Size & Partial<Pick<Floor, 'tiles'>>) {
    this.width = width;
    this.height = height;
    this.cells = byteGrid(width * height).fill(Cell.void);
    this.quads = new Quads(this.cells);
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
    const { cells, quads } = this;
    let open = 0;
    for (let tile = 0; tile < cells.length; tile += QUAD) open += totalOf(openIn(quads.at(tile)));
    return open;
  }

  /** In reading order. */
  pits(): number[] {
    const { cells, quads } = this;
    const pits: number[] = [];
    for (let first = 0; first < cells.length; first += QUAD) {
      if (pitsIn(quads.at(first)) === 0) continue;
      for (let tile = first; tile < first + QUAD; tile++) if (cells[tile] === Cell.pit) pits.push(tile);
    }
    return pits;
  }

  rows(): string[] {
    const text = decoder.decode(this.cells);
    const rows: string[] = [];
    for (let first = 0; first < text.length; first += this.width) rows.push(text.slice(first, first + this.width));
    return rows;
  }
}
