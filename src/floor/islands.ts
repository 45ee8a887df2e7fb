import { Footing, type Hazards } from './hazards.ts';
import { atLeast, byteGrid, QUAD, Quads } from './quads.ts';

/** Dangerous tiles that touch each other, and so must be crossed in one go. */
export interface TrapGroup {
  tiles: number[];
  /** For each island beside it, the tiles from which the hero can set out. */
  shores: Map<number, number[]>;
  /** Whether a tile is in another group. A narrow island is the shore of two, and a search must keep to one. */
  isElsewhere(tile: number): boolean;
}

/** A floor cut into islands of safe ground and the groups of dangerous tiles between them. */
export interface Islands {
  /** For each safe tile its island, from 1; for each dangerous one its group's index g, as -1 - g. */
  labels: Int32Array;
  /** One tile of each island; entry 0 is not used. */
  samples: number[];
  groups: TrapGroup[];
}

const DOOR = 255;

/** Apart from the scan: a closure in that loop would cost an allocation for every tile of the map. */
function groupOf(tiles: number[], labels: Int32Array, label: number): TrapGroup {
  return { tiles, shores: new Map(), isElsewhere: (tile) => (labels[tile] ?? 0) < 0 && labels[tile] !== label };
}

/** Tiles in `apart`, which are doors, join only each other: so each door is an island of its own. */
export function findIslands({ footing, map }: Hazards, apart: ReadonlySet<number>): Islands {
  const labels = new Int32Array(footing.length);
  const { width } = map;
  const { blocked } = Footing;
  // Tiles join others of their own kind, and are struck off as they are labelled.
  const kinds = byteGrid(footing.length);
  const [footings, quads] = [new Quads(footing), new Quads(kinds)];
  for (let tile = 0; tile < kinds.length; tile += QUAD) {
    const quad = footings.at(tile);
    quads.set(tile, quad - atLeast(quad, Footing.pit) * (Footing.pit - Footing.risky));
  }
  for (const tile of apart) if (kinds[tile] === Footing.safe) kinds[tile] = DOOR;

  const samples = [0];
  const groups: TrapGroup[] = [];
  const pending: number[] = [];
  for (let first = 0; first < kinds.length; first++) {
    while (first + QUAD < kinds.length && quads.at(first) === 0) first += QUAD;
    const kind = kinds[first];
    if (kind === blocked) continue;
    const tiles: number[] | undefined = kind === Footing.risky ? [] : undefined;
    const label = tiles ? -1 - groups.length : samples.push(first) - 1;
    if (tiles) groups.push(groupOf(tiles, labels, label));
    for (let seed: number | undefined = first; seed !== undefined; seed = pending.pop()) {
      if (kinds[seed] !== kind) continue;
      let tile = seed;
      while (kinds[tile - 1] === kind) tile--;
      for (let above = false, below = false; kinds[tile] === kind; tile++) {
        kinds[tile] = blocked;
        labels[tile] = label;
        tiles?.push(tile);
        const up: boolean = kinds[tile - width] === kind;
        const down: boolean = kinds[tile + width] === kind;
        if (up && !above) pending.push(tile - width);
        if (down && !below) pending.push(tile + width);
        above = up;
        below = down;
      }
    }
  }

  for (const { tiles, shores } of groups) {
    for (const tile of tiles) {
      for (const side of map.sides) {
        const island = labels[tile + side] ?? 0;
        if (island <= 0) continue;
        const shore = shores.get(island);
        if (!shore) shores.set(island, [tile + side]);
        else if (!shore.includes(tile + side)) shore.push(tile + side);
      }
    }
  }
  return { labels, samples, groups };
}
