import { CLOCKWISE, type Facing, facingOf, kingDistance, moved, OPPOSITE, type Point } from '../../core/geometry.ts';
import { sum } from '../../core/maths.ts';
import { Cell } from '../../floor/tile-map.ts';
import type { Area } from '../area.ts';
import type { Draft } from '../draft.ts';
import { type Mount, mountAt } from './walls.ts';

/** One row of tiles across a corridor or hall, from wall to wall. */
export class Row {
  constructor(
    private readonly first: Point,
    private readonly across: Facing,
    private readonly span: number,
    /** Things may stand in it; a row in a doorway has only its walls to offer. */
    readonly standable: boolean,
  ) {}

  get tiles(): Point[] {
    const tiles: Point[] = [];
    while (tiles.length < this.span) tiles.push(moved(this.first, this.across, tiles.length));
    return tiles;
  }

  get middle(): Point {
    return moved(this.first, this.across, this.span >> 1);
  }

  /** The wall at one end or, for the next `side`, the other, facing across. */
  wall(side: number): Mount {
    const { first, across, span } = this;
    return side % 2 === 0
      ? mountAt(moved(first, across, -1), across)
      : mountAt(moved(first, across, span), OPPOSITE[across]);
  }
}

/** A straight stretch of rows, in the order in which they are walked. */
export interface Track {
  along: Facing;
  rows: Row[];
}

function rowAt({ map, site }: Draft, area: Area, first: Point, across: Facing, span: number): Row | undefined {
  const start = first.y * map.width + first.x;
  const step = map.step(across);
  const end = start + span * step;
  if (map.cells[start - step] !== Cell.wall || map.cells[end] !== Cell.wall) return undefined;
  let standable = true;
  for (let tile = start; tile !== end; tile += step) {
    if (map.cells[tile] !== Cell.ground || site.regions[tile] !== area.id || site.calm[tile]) return undefined;
    standable &&= !site.isDoorway(tile);
  }
  return new Row(first, across, span, standable);
}

/** The tracks on a straight line of rows, whose first tiles run from `first` for `count` tiles. */
function tracksAlong(draft: Draft, area: Area, first: Point, along: Facing, count: number, span: number): Track[] {
  const tracks: Track[] = [];
  let rows: Row[] = [];
  for (let step = 0; step < count; step++) {
    const row = rowAt(draft, area, moved(first, along, step), CLOCKWISE[along], span);
    if (!row && rows.length > 0) rows = [];
    if (row && rows.push(row) === 1) tracks.push({ along, rows });
  }
  return tracks;
}

/** The straight, walled stretches of a corridor, or of a room taken the way that has more of them. */
export function tracksOf(draft: Draft, area: Area): Track[] {
  const { corridor, room } = area;
  if (!room) {
    const tracks: Track[] = [];
    corridor?.path.reduce((from, to) => {
      const along = facingOf(to.x - from.x, to.y - from.y);
      tracks.push(...tracksAlong(draft, area, moved(from, CLOCKWISE[along], -1), along, kingDistance(from, to) + 1, 3));
      return to;
    });
    return tracks;
  }
  const { x, y, w, h } = room;
  const eastward = tracksAlong(draft, area, { x, y }, 'east', w, h);
  const southward = tracksAlong(draft, area, { x: x + w - 1, y }, 'south', h, w);
  const rows = (tracks: Track[]) => sum(tracks, (track) => track.rows.length);
  return rows(eastward) >= rows(southward) ? eastward : southward;
}
