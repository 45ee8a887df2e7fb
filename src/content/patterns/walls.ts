import { CLOCKWISE, FACINGS, type Facing, moved, OPPOSITE, type Point } from '../../core/geometry.ts';
import { Cell, isOpenCell } from '../../floor/tile-map.ts';
import type { Area } from '../area.ts';
import type { Draft } from '../draft.ts';

export interface Mount extends Point {
  facing: Facing;
}

export function mountAt({ x, y }: Point, facing: Facing): Mount {
  return { x, y, facing };
}

/** Open tiles between a point and the wall one way, counted up to `most`. */
function gapToWall({ map }: Draft, from: Point, toward: Facing, most: number): number {
  const step = map.step(toward);
  let gap = 0;
  for (let tile = map.index(from) + step; gap < most && isOpenCell(map.cells[tile]); tile += step) gap++;
  return gap;
}

export function wallGap(draft: Draft, at: Point, most = 32): number {
  let least = most;
  for (const toward of FACINGS) least = gapToWall(draft, at, toward, least);
  return least;
}

/** The wall that looks back at a point from one side. */
export function wallFacing(draft: Draft, from: Point, toward: Facing): Mount {
  return mountAt(moved(from, toward, gapToWall(draft, from, toward, 64) + 1), OPPOSITE[toward]);
}

/** Whether a trap on this wall would be the area's own and stay out of the calm places. It may be taken. */
export function canMount({ map, site }: Draft, area: Area, mount: Mount, reach: number): boolean {
  const wall = map.index(mount);
  const step = map.step(mount.facing);
  if (map.cells[wall] !== Cell.wall || !isOpenCell(map.cells[wall + step]) || site.regions[wall] !== area.id)
    return false;
  for (let tile = wall + step, left = reach; left > 0 && isOpenCell(map.cells[tile]); tile += step, left--) {
    if (site.calm[tile] || site.regions[tile] !== area.id) return false;
  }
  return true;
}

/** A row of mounts on the wall nearest a point, with one of them in line with it; empty if none fits whole. */
export function rowFacing(
  draft: Draft,
  area: Area,
  at: Point,
  count: number,
  usable: (mount: Mount) => boolean,
): Mount[] {
  if (count > area.length) return [];
  const gap = wallGap(draft, at);
  for (const toward of FACINGS) {
    if (gapToWall(draft, at, toward, gap + 1) !== gap) continue;
    const opposite = wallFacing(draft, at, toward);
    for (let shift = 0; shift < count; shift++) {
      const before = ((count >> 1) + shift) % count;
      const row: Mount[] = [];
      while (row.length < count)
        row.push(mountAt(moved(opposite, CLOCKWISE[toward], row.length - before), opposite.facing));
      if (row.every((mount) => canMount(draft, area, mount, gap + 1) && usable(mount))) return row;
    }
  }
  return [];
}
