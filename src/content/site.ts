import { kingDistance, type Point } from '../core/geometry.ts';
import type { Corridor, Room } from '../floor/floor.ts';
import { doorwayTest } from '../floor/placement.ts';
import { regionsOn } from '../floor/regions.ts';
import { otherEnd, RoomGraph } from '../floor/room-graph.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { Shell } from '../layout/finish.ts';

/** A room or a corridor, as the spawn rules see it. Distances count corridors. */
export interface Area {
  /** Its place in `site.areas`: rooms first, in the floor's order. */
  index: number;
  id: number;
  room?: Room;
  corridor?: Corridor;
  size: number;
  length: number;
  /** Ground on which something may stand: not in a doorway. */
  ground: number[];
  /** The part of that with no wall, pit or doorway beside it. */
  inner: number[];
  doorways: number[];
  startDistance: number;
  exitDistance: number;
  specialDistance: number;
  detour: number;
  /** On the shortest route from the entrance to the exit. */
  onRoute: boolean;
}

const FAR = 1_000_000;

/** A finished layout, surveyed for the placer. */
export class Site {
  readonly map: TileMap;
  readonly regions: Int32Array;
  readonly areas: Area[];
  private readonly doorways: Uint8Array;
  /** 1 where no trap may reach and nothing may be put: round the start, the stairs and barriers. */
  readonly calm: Uint8Array;
  private readonly byId: Map<number, Area>;

  constructor(readonly shell: Shell) {
    const { map, rooms, corridors } = shell;
    this.map = map;
    this.regions = regionsOn(map, shell);
    this.doorways = new Uint8Array(map.cells.length);
    this.calm = new Uint8Array(map.cells.length);
    this.areas = areasOf(rooms, corridors);
    this.byId = new Map(this.areas.map((area) => [area.id, area]));
    this.survey();
  }

  areaAt(point: Point): Area | undefined {
    return this.byId.get(this.regions[this.map.index(point)] ?? 0);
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

  distanceToDoorway(area: Area, point: Point): number {
    let least = FAR;
    for (const tile of area.doorways) least = Math.min(least, kingDistance(point, this.map.point(tile)));
    return least;
  }

  private survey(): void {
    const { map, regions } = this;
    const { cells, width } = map;
    const isDoorway = doorwayTest(map, regions, this.shell.rooms);
    /** Whether a tile and those above and below it are all ground of one region. */
    const isColumnOf = (tile: number, id: number) =>
      regions[tile] === id &&
      regions[tile - width] === id &&
      regions[tile + width] === id &&
      cells[tile] === Cell.ground &&
      cells[tile - width] === Cell.ground &&
      cells[tile + width] === Cell.ground;
    for (let tile = 0; tile < cells.length; tile++) {
      const area = cells[tile] === Cell.ground ? this.byId.get(regions[tile] as number) : undefined;
      if (!area) continue;
      const { id, ground, inner } = area;
      let [before, here] = [false, isColumnOf(tile, id)];
      for (; cells[tile] === Cell.ground && regions[tile] === id; tile++) {
        const after = isColumnOf(tile + 1, id);
        const clear = before && here && after;
        const onBorder =
          regions[tile - 1] !== id ||
          regions[tile + 1] !== id ||
          regions[tile - width] !== id ||
          regions[tile + width] !== id;
        if (clear) inner.push(tile);
        if (onBorder && isDoorway(tile)) this.doorways[tile] = 1;
        (this.doorways[tile] ? area.doorways : ground).push(tile);
        area.size++;
        before = here;
        here = after;
      }
      tile--;
    }
  }
}

function areasOf(rooms: Room[], corridors: Corridor[]): Area[] {
  const graph = new RoomGraph(rooms, corridors);
  const withRole = (role: Room['role']) => rooms.filter((room) => room.role === role).map(({ id }) => id);
  const [entrance = 0] = withRole('entrance');
  const [exit = 0] = withRole('exit');
  const route = graph.route(entrance, exit);
  const onRoute = new Set([entrance, ...route.map(({ id }) => id)]);
  for (const corridor of route) onRoute.add(corridor.from).add(otherEnd(corridor, corridor.from));
  const [fromStart, fromExit, fromSpecial, fromRoute] = [[entrance], [exit], withRole('special'), [...onRoute]].map(
    (ids) => graph.distancesFrom(ids),
  );

  const area = (index: number, id: number, length: number, ends: number[]): Area => {
    const nearest = (distances?: Map<number, number>) => Math.min(...ends.map((end) => distances?.get(end) ?? FAR));
    return {
      index,
      id,
      length,
      size: 0,
      ground: [],
      inner: [],
      doorways: [],
      startDistance: nearest(fromStart),
      exitDistance: nearest(fromExit),
      specialDistance: nearest(fromSpecial),
      detour: nearest(fromRoute),
      onRoute: onRoute.has(id),
    };
  };
  return [
    ...rooms.map((room, index) => Object.assign(area(index, room.id, Math.max(room.w, room.h), [room.id]), { room })),
    ...corridors.map((corridor, index) =>
      Object.assign(area(rooms.length + index, corridor.id, corridor.length, [corridor.from, corridor.to]), {
        corridor,
      }),
    ),
  ];
}
