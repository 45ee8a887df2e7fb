import { CLOCKWISE, FACINGS, type Facing, OPPOSITE, type Point } from '../../core/geometry.ts';
import { Cell, isOpenCell, stepped, type TileMap } from '../../floor/tile-map.ts';
import type { Area } from '../area.ts';
import type { Draft } from '../draft.ts';

export interface Mount extends Point {
  tile: number;
  facing: Facing;
}

export function mountAt({ width }: TileMap, tile: number, facing: Facing): Mount {
  const y = (tile / width) | 0;
  return { x: tile - y * width, y, tile, facing };
}

/** Open tiles between a tile and the wall one way, counted up to `most`. */
function gapToWall({ cells }: TileMap, from: number, step: number, most: number): number {
  let gap = 0;
  for (let tile = from + step; gap < most && isOpenCell(cells[tile]); tile += step) gap++;
  return gap;
}

export function wallGap({ cells, width }: TileMap, tile: number, most = 32): number {
  let gap = 0;
  for (let down = width; gap < most; down += width, gap++) {
    const level = isOpenCell(cells[tile - gap - 1]) && isOpenCell(cells[tile + gap + 1]);
    if (!level || !isOpenCell(cells[tile - down]) || !isOpenCell(cells[tile + down])) break;
  }
  return gap;
}

/** The wall that looks back at a tile from one side. */
export function wallFacing(map: TileMap, from: number, toward: Facing): Mount {
  const step = map.step(toward);
  return mountAt(map, from + step * (gapToWall(map, from, step, 64) + 1), OPPOSITE[toward]);
}

/** Whether a trap on this wall would be the area's own and stay out of the calm places. It may be taken. */
export function canMount({ map, site }: Draft, area: Area, { tile: wall, facing }: Mount, reach: number): boolean {
  const step = map.step(facing);
  if (map.cells[wall] !== Cell.wall || !isOpenCell(map.cells[wall + step]) || site.regions[wall] !== area.id)
    return false;
  for (let tile = wall + step, left = reach; left > 0 && isOpenCell(map.cells[tile]); tile += step, left--) {
    if (site.calm[tile] || site.regions[tile] !== area.id) return false;
  }
  return true;
}

/** A row of mounts on the wall nearest a tile, with one of them in line with it; empty if none fits whole. */
export function rowFacing(
  draft: Draft,
  area: Area,
  tile: number,
  count: number,
  usable: (mount: Mount) => boolean,
): Mount[] {
  if (count > area.length) return [];
  const { map } = draft;
  const gap = wallGap(map, tile);
  for (const toward of FACINGS) {
    if (gapToWall(map, tile, map.step(toward), gap + 1) !== gap) continue;
    const opposite = wallFacing(map, tile, toward);
    const along = map.step(CLOCKWISE[toward]);
    for (let shift = 0; shift < count; shift++) {
      const first = stepped(opposite.tile, -along, ((count >> 1) + shift) % count);
      const row: Mount[] = [];
      while (row.length < count) {
        const mount = mountAt(map, stepped(first, along, row.length), opposite.facing);
        if (!canMount(draft, area, mount, gap + 1) || !usable(mount)) break;
        row.push(mount);
      }
      if (row.length === count) return row;
    }
  }
  return [];
}
