import { Footing, type Hazards } from './hazards.ts';

/** Dangerous tiles that touch each other, and so must be crossed in one go. */
export interface TrapGroup {
  tiles: number[];
  /** For each island beside it, the tiles from which the hero can set out. */
  shores: Map<number, number[]>;
}

/** A floor cut into islands of safe ground and the groups of dangerous tiles between them. */
export interface Islands {
  /** For each safe tile its island, from 1; for each dangerous one its group's index g, as -1 - g. */
  labels: Int32Array;
  /** One tile of each island; entry 0 is not used. */
  samples: number[];
  groups: TrapGroup[];
}

/** Tiles in `apart`, which are doors, join only each other: so each door is an island of its own. */
export function findIslands({ footing, map }: Hazards, apart: ReadonlySet<number>): Islands {
  const labels = new Int32Array(footing.length);
  const kinds = new Uint8Array(footing.length);
  for (let tile = 0; tile < kinds.length; tile++) kinds[tile] = Math.min(footing[tile] as number, Footing.risky);
  for (const tile of apart) if (kinds[tile] === Footing.safe) kinds[tile] = Footing.pit;

  const samples = [0];
  const groups: TrapGroup[] = [];
  const queue = new Int32Array(footing.length);
  for (let first = 0; first < kinds.length; first++) {
    const kind = kinds[first];
    if (kind === Footing.blocked || labels[first] !== 0) continue;
    const label = kind === Footing.risky ? -1 - groups.length : samples.push(first) - 1;
    let size = 0;
    labels[first] = label;
    queue[size++] = first;
    for (let next = 0; next < size; next++) {
      for (let way = 0; way < 4; way++) {
        const tile = (queue[next] as number) + (map.sides[way] as number);
        if (kinds[tile] !== kind || labels[tile] !== 0) continue;
        labels[tile] = label;
        queue[size++] = tile;
      }
    }
    if (label < 0) groups.push({ tiles: Array.from(queue.subarray(0, size)), shores: new Map() });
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
