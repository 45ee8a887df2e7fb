import type { LayoutConfig } from '../config/types.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';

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

/**
 * One pass of the automaton: lone walls open and corners fill. Tiles marked in `keep` never change.
 * Returns whether anything changed.
 */
export function smooth(map: TileMap, { openAt, closeAt }: LayoutConfig['smoothing'], keep: Uint8Array): boolean {
  const { cells, width, height } = map;
  const { ground } = Cell;
  const flips: number[] = [];
  for (let y = 1; y < height - 1; y++) {
    // The ground in each of three columns of three, as the window slides along the row.
    let [west, middle] = [0, 0];
    for (let tile = y * width; tile < (y + 1) * width - 1; tile++) {
      const east =
        +(cells[tile + 1 - width] === ground) + +(cells[tile + 1] === ground) + +(cells[tile + 1 + width] === ground);
      const open = west + middle + east;
      west = middle;
      middle = east;
      if (open === 0 || open === 9 || keep[tile] || tile === y * width) continue;
      if (cells[tile] === ground ? 9 - open >= closeAt : 8 - open <= openAt) flips.push(tile);
    }
  }
  // Flips are chosen together but made one at a time, so each is checked against those before it.
  let changed = false;
  for (const tile of flips) {
    const neighbours = openAround(map, tile);
    const isGround = cells[tile] === Cell.ground;
    // Rock with no ground at its side would open into an island.
    if (isGround ? !IS_ONE_ARC[neighbours] : (neighbours & 0b01010101) === 0) continue;
    cells[tile] = isGround ? Cell.void : Cell.ground;
    changed = true;
  }
  return changed;
}

/** Turns the void that touches ground into wall. Pits come later. */
export function raiseWalls({ cells, width }: TileMap): void {
  const { void: empty, wall, ground } = Cell;
  for (let first = cells.indexOf(ground), end = 0; first >= 0; first = cells.indexOf(ground, end)) {
    for (end = first; cells[end] === ground; ) end++;
    for (let tile = first - 1; tile <= end; tile++) {
      if (cells[tile - width] === empty) cells[tile - width] = wall;
      if (cells[tile + width] === empty) cells[tile + width] = wall;
    }
    cells[first - 1] = wall;
    cells[end] = wall;
  }
}
