import { centreOf, type Rect } from '../../core/geometry.ts';
import type { Random } from '../../core/random.ts';
import { Cell, type TileMap } from '../../floor/tile-map.ts';

const OPENS_AT = 2;
const CLOSES_AT = 5;
/** Tiles across and down, added, from the middle of a chamber to the edge of the ground kept clear for a fight. */
const CLEARING = 4;

/** A cave that grows from noise inside the bounds of its chambers. The rock between them stays solid. */
export class CaveAutomaton {
  /** The tiles that may change. The rest of each chamber is open for good. */
  private readonly free: number[] = [];

  constructor(
    private readonly map: TileMap,
    private readonly chambers: readonly Rect[],
  ) {}

  /** As in every room, the middle three rows and columns stay open: corridors end on them. */
  scatterRock(fill: number, random: Random): void {
    const { cells, width } = this.map;
    for (const chamber of this.chambers) {
      const middle = centreOf(chamber);
      for (let y = chamber.y; y < chamber.y + chamber.h; y++) {
        for (let x = chamber.x; x < chamber.x + chamber.w; x++) {
          const across = Math.abs(x - middle.x);
          const down = Math.abs(y - middle.y);
          const isFree = across > 1 && down > 1 && across + down > CLEARING;
          if (isFree) this.free.push(y * width + x);
          if (!isFree || !random.chance(fill)) cells[y * width + x] = Cell.ground;
        }
      }
    }
  }

  /** A wall with two or fewer wall neighbours opens, and a floor with five or more closes. */
  pass(): void {
    const { cells, around } = this.map;
    const flips = this.free.filter((tile) => {
      let walls = 0;
      for (let way = 0; way < 8; way++) if (cells[tile + (around[way] as number)] !== Cell.ground) walls++;
      return cells[tile] === Cell.ground ? walls >= CLOSES_AT : walls <= OPENS_AT;
    });
    for (const tile of flips) cells[tile] = cells[tile] === Cell.ground ? Cell.void : Cell.ground;
  }

  /** Fills all that a block two tiles square cannot slide to from a chamber's middle: cracks and stray pockets. */
  fillCracks(): void {
    const { cells, width, sides } = this.map;
    const block = [0, 1, width, width + 1];
    const kept = new Uint8Array(cells.length);
    const tried = new Uint8Array(cells.length);
    const fits = (tile: number) => block.every((step) => cells[tile + step] === Cell.ground);
    const queue = this.chambers.map((chamber) => this.map.index(centreOf(chamber)));
    for (const tile of queue) {
      for (const step of block) kept[tile + step] = 1;
      for (const side of sides) {
        if (!tried[tile + side] && fits(tile + side)) queue.push(tile + side);
        tried[tile + side] = 1;
      }
    }
    for (const tile of this.free) if (!kept[tile]) cells[tile] = Cell.void;
  }
}
