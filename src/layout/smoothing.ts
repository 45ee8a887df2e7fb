import type { LayoutConfig } from '../config/types.ts';
import { atLeast, byteGrid, EACH, QUAD, Quads } from '../floor/quads.ts';
import { Cell, openIn, type TileMap } from '../floor/tile-map.ts';

/** For each pattern of open neighbours (a bit each, clockwise from north), how many are rock. */
const ROCK_AROUND = Uint8Array.from({ length: 256 }, (_, bits) => 8 - bits.toString(2).replaceAll('0', '').length);

/** 1 where the open neighbours form one unbroken arc, so that closing the tile in their midst cuts no route. */
const IS_ONE_ARC = Uint8Array.from({ length: 256 }, (_, bits) => {
  const turned = ((bits << 1) | (bits >> 7)) & 255;
  return +(ROCK_AROUND[bits & ~turned] === 7);
});

function openAround({ cells, around }: TileMap, tile: number): number {
  let bits = 0;
  for (let way = 0; way < 8; way++) if (cells[tile + (around[way] as number)] === Cell.ground) bits |= 1 << way;
  return bits;
}

/** For each tile, how many of the nine tiles round and including it are open. Nothing is open on the map's edge. */
function openCounts({ cells, quads, width }: TileMap): Uint8Array {
  const grid = byteGrid(cells.length);
  const counts = new Quads(grid);
  const columns = (tile: number) =>
    (tile >= width ? openIn(quads.at(tile - width)) : 0) +
    (tile < cells.length ? openIn(quads.at(tile)) : 0) +
    (tile + width < cells.length ? openIn(quads.at(tile + width)) : 0);
  for (let tile = 0, before = 0, here = columns(0); tile < cells.length; tile += QUAD) {
    const after = columns(tile + QUAD);
    counts.set(tile, ((here << 8) | (before >>> 24)) + here + ((here >>> 8) | (after << 24)));
    before = here;
    here = after;
  }
  return grid;
}

/** The last touches to a map of ground and void: the automaton's passes, then the walls. */
export class Mason {
  private readonly counts: Uint8Array;

  constructor(private readonly map: TileMap) {
    this.counts = openCounts(map);
  }

  /**
   * One pass of the automaton: lone walls open and corners fill. Tiles marked in `keep` never change.
   * Returns whether anything changed.
   */
  smooth(rule: LayoutConfig['smoothing'], keep: Uint8Array): boolean {
    const { map, counts } = this;
    const { cells, around } = map;
    // Flips are chosen together but made one at a time, so each is checked against those before it.
    let changed = false;
    for (const tile of this.flips(rule)) {
      if (keep[tile]) continue;
      const neighbours = openAround(map, tile);
      const isGround = cells[tile] === Cell.ground;
      // Rock with no ground at its side would open into an island.
      if (isGround ? !IS_ONE_ARC[neighbours] : (neighbours & 0b01010101) === 0) continue;
      cells[tile] = isGround ? Cell.void : Cell.ground;
      const change = isGround ? -1 : 1;
      (counts[tile] as number) += change;
      for (const way of around) (counts[tile + way] as number) += change;
      changed = true;
    }
    return changed;
  }

  /** Turns the void that touches ground into wall. Pits come later. */
  raiseWalls(): void {
    const { cells, quads } = this.map;
    const counts = new Quads(this.counts);
    for (let tile = 0; tile < cells.length; tile += QUAD) {
      const quad = quads.at(tile);
      const raised = Math.imul(atLeast(counts.at(tile), 1) & ~openIn(quad), 0xff);
      quads.set(tile, (quad & ~raised) | ((Cell.wall * EACH) & raised));
    }
  }

  /** The tiles that the rule would change, but for those on the map's edge. */
  private flips({ openAt, closeAt }: LayoutConfig['smoothing']): number[] {
    const { cells, quads, width } = this.map;
    const counts = new Quads(this.counts);
    const [opensFrom, staysFrom] = [Math.max(1, 8 - openAt), Math.min(9, 10 - closeAt)];
    const flips: number[] = [];
    for (let first = width, end = cells.length - width; first < end; first += QUAD) {
      const open = openIn(quads.at(first));
      const count = counts.at(first);
      let flipping = (open & ~atLeast(count, staysFrom)) | (~open & atLeast(count, opensFrom));
      for (let tile = first; flipping !== 0; tile++, flipping >>>= 8) {
        if (flipping & 1 && tile < end && (tile + 1) % width > 1) flips.push(tile);
      }
    }
    return flips;
  }
}
