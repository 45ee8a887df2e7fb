import { CLOCKWISE, type Facing, facingOf, moved, type Point, tilesAlong } from '../../core/geometry.ts';
import type { Draft } from '../draft.ts';
import type { Area } from '../site.ts';
import type { Mount } from './walls.ts';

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
  const tiles = Array.from({ length: span }, (_, offset) => moved(first, across, offset));
  const walls: Row['walls'] = [
    { ...moved(first, across, -1), facing: across },
    { ...moved(first, across, span), facing: CLOCKWISE[CLOCKWISE[across]] },
  ];
  const isOwn = (at: Point) =>
    map.isGround(at.x, at.y) && site.regions[map.index(at)] === area.id && !site.calm[map.index(at)];
  if (!tiles.every(isOwn) || !walls.every(({ x, y }) => map.isWall(x, y))) return undefined;
  const standable = tiles.every((at) => !site.isDoorway(map.index(at)));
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
      const [from, to] = [line[index - 1] ?? at, line[index + 1] ?? at];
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
