import { CLOCKWISE, type Facing, facingOf, moved, OPPOSITE, type Point, tilesAlong } from '../../core/geometry.ts';
import { Cell } from '../../floor/tile-map.ts';
import type { Draft } from '../draft.ts';
import type { Area } from '../site.ts';
import { type Mount, mountAt } from './walls.ts';

/** One row of tiles across a corridor or hall, from wall to wall. */
export interface Row {
  tiles: Point[];
  middle: Point;
  /** The wall at each end, facing across. */
  walls: [Mount, Mount];
  /** Things may stand in it; a row in a doorway has only its walls to offer. */
  standable: boolean;
}

/** A straight stretch of rows, in the order in which they are walked. */
export interface Track {
  along: Facing;
  rows: Row[];
}

function rowAt(draft: Draft, area: Area, first: Point, across: Facing, span: number): Row | undefined {
  const { map, site } = draft;
  const start = map.index(first);
  const step = map.step(across);
  if (map.cells[start - step] !== Cell.wall || map.cells[start + span * step] !== Cell.wall) return undefined;
  const tiles: Point[] = [];
  let standable = true;
  for (let tile = start; tiles.length < span; tile += step) {
    if (map.cells[tile] !== Cell.ground || site.regions[tile] !== area.id || site.calm[tile]) return undefined;
    standable &&= !site.isDoorway(tile);
    tiles.push(map.point(tile));
  }
  const walls: Row['walls'] = [
    mountAt(moved(first, across, -1), across),
    mountAt(moved(first, across, span), OPPOSITE[across]),
  ];
  return { tiles, middle: moved(first, across, span >> 1), walls, standable };
}

function tracksFrom(rows: [Facing, Row | undefined][]): Track[] {
  const tracks: Track[] = [];
  let track: Track | undefined;
  for (const [along, row] of rows) {
    if (!row || track?.along !== along) track = undefined;
    if (!row) continue;
    track ??= { along, rows: [] };
    if (track.rows.push(row) === 1) tracks.push(track);
  }
  return tracks;
}

function corridorTracks(draft: Draft, area: Area, path: Point[]): Track[] {
  const line = tilesAlong(path);
  return tracksFrom(
    line.map((at, index) => {
      const from = line[Math.max(0, index - 1)] ?? at;
      const to = line[index + 1] ?? at;
      const along = facingOf(to.x - from.x, to.y - from.y);
      return [along, rowAt(draft, area, moved(at, CLOCKWISE[along], -1), CLOCKWISE[along], 3)];
    }),
  );
}

function survey(draft: Draft, area: Area): Track[] {
  if (area.corridor) return corridorTracks(draft, area, area.corridor.path);
  if (!area.room) return [];
  const { x, y, w, h } = area.room;
  const eastward = tracksFrom(
    Array.from({ length: w }, (_, step) => ['east', rowAt(draft, area, { x: x + step, y }, 'south', h)]),
  );
  const southward = tracksFrom(
    Array.from({ length: h }, (_, step) => ['south', rowAt(draft, area, { x, y: y + step }, 'east', w)]),
  );
  const rows = (tracks: Track[]) => tracks.reduce((total, track) => total + track.rows.length, 0);
  return rows(eastward) >= rows(southward) ? eastward : southward;
}

const surveyed = new WeakMap<Area, Track[]>();

/** The straight, walled stretches of a corridor, or of a room taken the way that has more of them. */
export function tracksOf(draft: Draft, area: Area): Track[] {
  const tracks = surveyed.get(area) ?? survey(draft, area);
  surveyed.set(area, tracks);
  return tracks;
}
