import type { Config } from '../config/types.ts';
import { pitScore, totalWorth } from '../content/weights.ts';
import { roundTo, sum } from '../core/maths.ts';
import type { Difficulty, Floor } from '../floor/floor.ts';
import { RoomGraph } from '../floor/room-graph.ts';
import { Cell, TileMap } from '../floor/tile-map.ts';

/** The width of each pit: the shorter side of its bounds. */
export function pitWidths(map: TileMap): number[] {
  const seen = new Set<number>();
  const widths: number[] = [];
  for (const first of map.pits()) {
    if (seen.has(first)) continue;
    const pit = new Set([first]);
    const [columns, rows] = [new Set<number>(), new Set<number>()];
    for (const tile of pit) {
      seen.add(tile);
      columns.add(tile % map.width);
      rows.add(Math.floor(tile / map.width));
      for (const side of map.sides) if (map.cells[tile + side] === Cell.pit) pit.add(tile + side);
    }
    widths.push(Math.min(columns.size, rows.size));
  }
  return widths;
}

export function measureOn(
  map: TileMap,
  floor: Pick<Floor, 'rooms' | 'corridors' | 'entities'>,
  config: Config,
): Difficulty {
  const { rooms, corridors, entities } = floor;
  const worth = totalWorth(entities, config);
  const score = worth.score + sum(pitWidths(map), (width) => pitScore(width, config));
  return {
    classic: roundTo(worth.classic, 0.1),
    score: roundTo(score, 0.1),
    rigor: roundTo(score / Math.max(1, rooms.length + corridors.length), 0.01),
    branching: roundTo(new RoomGraph(rooms, corridors).branching(), 0.01),
  };
}

export function measureFloor(floor: Floor, config: Config): Difficulty {
  return measureOn(new TileMap(floor), floor, config);
}
