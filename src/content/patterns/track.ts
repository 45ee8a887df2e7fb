import { CLOCKWISE, type Facing, facingOf, kingDistance, moved, OPPOSITE, type Point } from '../../core/geometry.ts';
import { sum } from '../../core/maths.ts';
import { Cell, stepped, type TileMap } from '../../floor/tile-map.ts';
import type { Area } from '../area.ts';
import type { Draft } from '../draft.ts';
import { type Mount, mountAt } from './walls.ts';

/** One row of tiles across a corridor or hall, from wall to wall. */
export class Row {
  constructor(
    private readonly map: TileMap,
    private readonly first: number,
    private readonly across: Facing,
    private readonly span: number,
    /** Things may stand in it; a row in a doorway has only its walls to offer. */
    readonly standable: boolean,
  ) {}

  get tiles(): Point[] {
    const tiles: Point[] = [];
    while (tiles.length < this.span) tiles.push(this.map.point(this.tile(tiles.length)));
    return tiles;
  }

  get middle(): Point {
    return this.map.point(this.tile(this.span >> 1));
  }

  /** The wall at one end or, for the next `side`, the other, facing across. */
  wall(side: number): Mount {
    const { map, across, span } = this;
    return side % 2 === 0 ? mountAt(map, this.tile(-1), across) : mountAt(map, this.tile(span), OPPOSITE[across]);
  }

  private tile(offset: number): number {
    return stepped(this.first, this.map.step(this.across), offset);
  }
}

/** A straight stretch of rows, in the order in which they are walked. */
export interface Track {
  along: Facing;
  rows: Row[];
}

function rowAt({ map, site }: Draft, area: Area, start: number, across: Facing, span: number): Row | undefined {
  const step = map.step(across);
  const end = start + span * step;
  if (map.cells[start - step] !== Cell.wall || map.cells[end] !== Cell.wall) return undefined;
  let standable = true;
  for (let tile = start; tile !== end; tile += step) {
    if (map.cells[tile] !== Cell.ground || site.regions[tile] !== area.id || site.calm[tile]) return undefined;
    standable &&= !site.isDoorway(tile);
  }
  return new Row(map, start, across, span, standable);
}

/** The tracks on a straight line of rows, whose first tiles run from `first` for `count` tiles. */
function tracksAlong(draft: Draft, area: Area, first: Point, along: Facing, count: number, span: number): Track[] {
  const tracks: Track[] = [];
  let rows: Row[] = [];
  const [start, step, across] = [draft.map.index(first), draft.map.step(along), CLOCKWISE[along]];
  for (let index = 0; index < count; index++) {
    const row = rowAt(draft, area, stepped(start, step, index), across, span);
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
