import { CLOCKWISE, FACINGS, type Facing, moved, OPPOSITE, type Point } from '../../core/geometry.ts';
import type { Draft } from '../draft.ts';
import type { Area } from '../site.ts';

export interface Mount extends Point {
  facing: Facing;
}

/** Open tiles between a point and the wall one way, counted up to `most`. */
export function gapToWall({ map }: Draft, from: Point, toward: Facing, most: number): number {
  let gap = 0;
  for (let at = moved(from, toward); gap < most && map.isOpen(at.x, at.y); at = moved(at, toward)) gap++;
  return gap;
}

export function wallGap(draft: Draft, at: Point, most = 32): number {
  let least = most;
  for (const toward of FACINGS) least = gapToWall(draft, at, toward, least);
  return least;
}

/** The wall that looks back at a point from one side. */
export function wallFacing(draft: Draft, from: Point, toward: Facing): Mount {
  return { ...moved(from, toward, gapToWall(draft, from, toward, 64) + 1), facing: OPPOSITE[toward] };
}

/** Whether a trap on this wall would be the area's own and stay out of the calm places. It may be taken. */
export function canMount({ map, site }: Draft, area: Area, mount: Mount, reach: number): boolean {
  const front = moved(mount, mount.facing);
  if (!map.isWall(mount.x, mount.y) || !map.isOpen(front.x, front.y) || site.regions[map.index(mount)] !== area.id)
    return false;
  for (let at = front, left = reach; left > 0 && map.isOpen(at.x, at.y); at = moved(at, mount.facing), left--) {
    if (site.calm[map.index(at)] || site.regions[map.index(at)] !== area.id) return false;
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
  const gap = wallGap(draft, at);
  for (const toward of FACINGS) {
    if (gapToWall(draft, at, toward, gap + 1) !== gap) continue;
    const opposite = wallFacing(draft, at, toward);
    for (let shift = 0; shift < count; shift++) {
      const first = -(((count >> 1) + shift) % count);
      const row = Array.from({ length: count }, (_, index) => ({
        ...moved(opposite, CLOCKWISE[toward], first + index),
        facing: opposite.facing,
      }));
      if (row.every((mount) => canMount(draft, area, mount, gap + 1) && usable(mount))) return row;
    }
  }
  return [];
}
