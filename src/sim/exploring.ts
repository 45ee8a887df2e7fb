import { isOpenCell } from '../floor/tile-map.ts';
import type { World } from './world.ts';

/** Steps from the hero within which tiles come onto the map. */
const SIGHT = 9;

/** Keeps the record of what the hero has seen: a walk's length around, and the whole of each room entered. */
export class Explorer {
  private readonly stamps: Int32Array;
  private readonly queue = new Int32Array((2 * SIGHT + 1) ** 2);
  /** 1 for each tile whose walls have been put on the map. */
  private readonly surveyed: Uint8Array;
  private stamp = 0;

  constructor(private readonly world: World) {
    this.surveyed = new Uint8Array(world.map.cells.length);
    this.stamps = new Int32Array(world.map.cells.length);
  }

  look(from: number): void {
    const { map, state, regions } = this.world;
    const { queue, stamps } = this;
    const room = this.world.roomAt(state.hero);
    if (room && !state.visited.has(room.id)) {
      state.visited.add(room.id);
      for (let y = room.y - 1; y <= room.y + room.h; y++) {
        for (let tile = y * map.width + room.x - 1; tile <= y * map.width + room.x + room.w; tile++) {
          if (regions[tile] === room.id && this.isSeeThrough(tile)) this.seeAround(tile);
        }
      }
    }
    let size = 0;
    queue[size++] = from;
    stamps[from] = ++this.stamp;
    for (let steps = 0, next = 0; steps <= SIGHT; steps++) {
      for (const last = size; next < last; next++) {
        const tile = queue[next] as number;
        if (!this.surveyed[tile]) this.seeAround(tile);
        for (let way = 0; way < 4 && steps < SIGHT; way++) {
          const other = tile + (map.sides[way] as number);
          if (stamps[other] === this.stamp) continue;
          stamps[other] = this.stamp;
          if (this.isSeeThrough(other)) queue[size++] = other;
        }
      }
    }
  }

  private isSeeThrough(tile: number): boolean {
    const { map, hazards, fixtureAt } = this.world;
    const fixture = hazards.cover[tile] ? fixtureAt.get(tile) : undefined;
    return isOpenCell(map.cells[tile]) && (fixture?.entity.kind !== 'cracked-wall' || fixture.open);
  }

  private seeAround(tile: number): void {
    this.surveyed[tile] = 1;
    this.see(tile);
    for (const way of this.world.map.around) if (!this.isSeeThrough(tile + way)) this.see(tile + way);
  }

  private see(tile: number): void {
    const { state } = this.world;
    if (state.seen[tile] !== 0) return;
    state.seen[tile] = 1;
    state.seenCount++;
  }
}
