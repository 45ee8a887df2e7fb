import type { Point } from '../core/geometry.ts';
import { FIRST_REGION_ID } from '../floor/floor.ts';
import { regionsOn } from '../floor/regions.ts';
import { Cell, isOpenCell, type TileMap } from '../floor/tile-map.ts';
import type { Shell } from '../layout/finish.ts';
import { Area } from './area.ts';
import { Bearings, FAR } from './bearings.ts';

/** A finished layout, surveyed for the placer. */
export class Site {
  readonly map: TileMap;
  readonly regions: Int32Array;
  /** In the order of their ids. */
  readonly areas: Area[];
  readonly bearings: Bearings;
  /** 1 where no trap may reach and nothing may be put: round the start, the stairs and barriers. */
  readonly calm: Uint8Array;
  private readonly doorways: Uint8Array;

  constructor(readonly shell: Shell) {
    const { map, rooms, corridors } = shell;
    this.map = map;
    this.regions = regionsOn(map, shell);
    this.doorways = new Uint8Array(map.cells.length);
    this.calm = new Uint8Array(map.cells.length);
    this.areas = [...rooms, ...corridors].map((place, index) => new Area(this, index, place));
    this.bearings = new Bearings(rooms, corridors);
    this.survey();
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

  distanceToDoorway(area: Area, { x, y }: Point): number {
    const { width } = this.map;
    let least = FAR;
    for (const tile of area.doorways)
      least = Math.min(least, Math.max(Math.abs((tile % width) - x), Math.abs(((tile / width) | 0) - y)));
    return least;
  }

  private areaOf(tile: number): Area | undefined {
    const id = this.regions[tile];
    return id ? this.areas[id - FIRST_REGION_ID] : undefined;
  }

  /** Counts each area's ground, a run at a time, and finds the doorways east and south of each tile. */
  private survey(): void {
    const { regions } = this;
    const { cells, width } = this.map;
    const { ground, wall } = Cell;
    for (let tile = cells.indexOf(ground); tile >= 0; tile = cells.indexOf(ground, tile)) {
      const first = tile;
      const id = regions[tile];
      const area = this.areaOf(tile);
      for (; cells[tile] === ground && regions[tile] === id; tile++) {
        if (regions[tile + width] !== id && cells[tile + width] !== wall) this.meet(tile, tile + width);
      }
      this.meet(tile - 1, tile);
      if (area) area.size += tile - first;
    }
  }

  private meet(one: number, other: number): void {
    if (!isOpenCell(this.map.cells[other]) || !this.areaOf(one)?.room === !this.areaOf(other)?.room) return;
    for (const tile of [one, other]) {
      if (!this.doorways[tile]) this.areaOf(tile)?.doorways.push(tile);
      this.doorways[tile] = 1;
    }
  }
}
