import type { Point } from '../core/geometry.ts';
import { FIRST_REGION_ID } from '../floor/floor.ts';
import { claimRegions } from '../floor/regions.ts';
import { isOpenCell, type TileMap } from '../floor/tile-map.ts';
import type { Shell } from '../layout/finish.ts';
import { Area } from './area.ts';
import { Bearings } from './bearings.ts';

/** A finished layout, surveyed for the placer. */
export class Site {
  readonly map: TileMap;
  readonly regions: Uint16Array;
  /** In the order of their ids. */
  readonly areas: Area[];
  readonly bearings: Bearings;
  /** 1 where no trap may reach and nothing may be put: round the start, the stairs and barriers. */
  readonly calm: Uint8Array;
  private readonly doorways: Uint8Array;

  constructor(readonly shell: Shell) {
    const { map, rooms, corridors } = shell;
    this.map = map;
    const { regions, inRooms, outside } = claimRegions(map, shell);
    this.regions = regions;
    this.doorways = new Uint8Array(map.cells.length);
    this.calm = new Uint8Array(map.cells.length);
    this.areas = [...rooms, ...corridors].map((place, index) => new Area(this, index, place));
    this.bearings = new Bearings(rooms, corridors);
    for (const area of this.areas) area.size = inRooms[area.index] ?? 0;
    for (const pit of rooms.some(({ shape }) => shape === 'pit') ? map.pits() : []) (this.areaOf(pit) as Area).size--;
    for (const tile of outside) this.survey(tile);
  }

  areaAt(point: Point): Area | undefined {
    return this.areaOf(this.map.index(point));
  }

  isDoorway(tile: number): boolean {
    return this.doorways[tile] === 1;
  }

  keepCalm({ x, y }: Point, radius: number): void {
    for (let row = y - radius; row <= y + radius; row++) {
      for (let column = x - radius; column <= x + radius; column++) {
        if (this.map.isOpen(column, row)) this.calm[row * this.map.width + column] = 1;
      }
    }
  }

  private areaOf(tile: number): Area | undefined {
    const id = this.regions[tile];
    return id ? this.areas[id - FIRST_REGION_ID] : undefined;
  }

  /** Counts a tile outside the rooms' bounds, and finds whether it is at the meeting of a room and a corridor. */
  private survey(tile: number): void {
    const { regions } = this;
    const { cells, sides } = this.map;
    const area = this.areaOf(tile);
    if (area) area.size++;
    for (let way = 0; way < 4; way++) {
      const other = tile + (sides[way] as number);
      if (regions[other] === regions[tile] || !isOpenCell(cells[other])) continue;
      if (!area?.room === !this.areaOf(other)?.room) continue;
      this.markDoorway(tile);
      this.markDoorway(other);
    }
  }

  private markDoorway(tile: number): void {
    if (!this.doorways[tile]) this.areaOf(tile)?.doorways.push(this.map.point(tile));
    this.doorways[tile] = 1;
  }
}
