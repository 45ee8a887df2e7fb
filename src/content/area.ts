import type { Point } from '../core/geometry.ts';
import type { Corridor, Room } from '../floor/floor.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';

/** What an area needs to know of the floor that it is on. */
export interface Surroundings {
  map: TileMap;
  regions: Uint16Array;
  isDoorway(tile: number): boolean;
}

/** A room or a corridor, as the spawn rules see it. Its lists of tiles are made when first asked for. */
export class Area {
  readonly id: number;
  /** Of a corridor, or of a room's longer side. */
  readonly length: number;
  readonly room: Room | undefined;
  readonly corridor: Corridor | undefined;
  /** Its tiles at the meeting of a room and a corridor. */
  readonly doorways: Point[] = [];
  /** Tiles of ground. */
  size = 0;
  private innerTiles: number[] | undefined;
  private groundTiles: number[] | undefined;

  constructor(
    private readonly site: Surroundings,
    /** Its place in `site.areas`: rooms first, in the floor's order. */
    readonly index: number,
    place: Room | Corridor,
  ) {
    this.id = place.id;
    this.room = 'role' in place ? place : undefined;
    this.corridor = 'role' in place ? undefined : place;
    this.length = 'role' in place ? Math.max(place.w, place.h) : place.length;
  }

  /** Whether every doorway is this many tiles away or more, a diagonal step counting as one. */
  isClearOfDoorways({ x, y }: Point, tiles: number): boolean {
    for (const doorway of this.doorways) {
      if (Math.abs(doorway.x - x) < tiles && Math.abs(doorway.y - y) < tiles) return false;
    }
    return true;
  }

  /** A room's ground on which something may stand: all but its doorways. */
  get ground(): number[] {
    this.groundTiles ??= this.tiles(0).filter((tile) => !this.site.isDoorway(tile));
    return this.groundTiles;
  }

  /** The part of that with no wall, pit or corridor beside it. */
  get inner(): number[] {
    this.innerTiles ??= this.tiles(1);
    return this.innerTiles;
  }

  /** The room's ground that has `margin` tiles of the same all round. */
  private tiles(margin: 0 | 1): number[] {
    const { room, id } = this;
    const { map, regions } = this.site;
    const { cells, width } = map;
    const { ground } = Cell;
    const tiles: number[] = [];
    const out = margin * width;
    for (let row = margin; room && row < room.h - margin; row++) {
      const first = (room.y + row) * width + room.x;
      for (let tile = first, run = 0; tile < first + room.w; tile++) {
        const clear =
          regions[tile] === id &&
          cells[tile] === ground &&
          cells[tile - out] === ground &&
          cells[tile + out] === ground;
        run = clear ? run + 1 : 0;
        if (run > 2 * margin) tiles.push(tile - margin);
      }
    }
    return tiles;
  }
}
