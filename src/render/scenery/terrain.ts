import { centreOf, kingDistance, type Point } from '../../core/geometry.ts';
import { minBy } from '../../core/maths.ts';
import type { Entity } from '../../floor/entities.ts';
import { type Floor, GROUND, PIT, type Room, WALL } from '../../floor/floor.ts';
import type { FixtureState } from '../../sim/state.ts';
import { SIDES } from '../pens/tile-pen.ts';

/** What a tile looks like. Those from `ground` on are open to the air. */
export const Tile = { void: 0, wall: 1, cracked: 2, ground: 3, water: 4, ice: 5, stairs: 6, crumble: 7, pit: 8 };
const OF_GLYPH: Record<string, number> = { [WALL]: Tile.wall, [GROUND]: Tile.ground, [PIT]: Tile.pit };

export function isWall(tile: number): boolean {
  return tile === Tile.wall || tile === Tile.cracked;
}

export function isOpen(tile: number): boolean {
  return tile >= Tile.ground;
}

function tileUnder(entity: Entity): number | undefined {
  if (entity.class === 'terrain') return Tile[entity.kind];
  if (entity.class === 'trap') return entity.behaviour === 'crumble' ? Tile.crumble : undefined;
  if (entity.class === 'marker') return entity.kind === 'exit' ? Tile.stairs : undefined;
  return entity.class === 'fixture' && entity.kind === 'cracked-wall' ? Tile.cracked : undefined;
}

/** The floor as the player may see it: what lies behind an unbroken cracked wall is void. */
export class Terrain {
  readonly width: number;
  readonly height: number;
  private readonly built: Uint8Array;
  private readonly shown: Uint8Array;
  private readonly roomIndex: Int32Array;
  private brokenWalls = -1;

  /** Until the first `reveal`, it shows everything, with the cracked walls standing. */
  constructor(readonly floor: Floor) {
    const { width, height } = floor;
    this.width = width;
    this.height = height;
    this.built = new Uint8Array(width * height);
    floor.tiles.forEach((row, y) => {
      for (let x = 0; x < width; x++) this.built[y * width + x] = OF_GLYPH[row.charAt(x)] ?? Tile.void;
    });
    for (const entity of floor.entities) {
      const tile = tileUnder(entity);
      if (tile !== undefined) this.built[entity.y * width + entity.x] = tile;
    }
    this.shown = this.built.slice();
    this.roomIndex = new Int32Array(width * height);
    floor.rooms.forEach(({ x, y, w, h }, index) => {
      for (let row = y; row < y + h; row++) this.roomIndex.fill(index + 1, row * width + x, row * width + x + w);
    });
  }

  /** Whole coordinates only. */
  at(x: number, y: number): number {
    return x < 0 || y < 0 || x >= this.width || y >= this.height ? Tile.void : (this.shown[y * this.width + x] ?? 0);
  }

  under(x: number, y: number): number {
    return this.at(Math.floor(x), Math.floor(y));
  }

  roomAt(x: number, y: number): Room | undefined {
    const index = this.roomIndex[y * this.width + x] ?? 0;
    return index > 0 ? this.floor.rooms[index - 1] : undefined;
  }

  /** Follows the cracked walls, also when a replay goes back. Says whether anything changed. */
  reveal(fixtures: readonly FixtureState[], hero: Point): boolean {
    let broken = 0;
    for (const { entity, open } of fixtures) if (open && entity.kind === 'cracked-wall') broken++;
    if (broken === this.brokenWalls) return false;
    this.brokenWalls = broken;
    this.shown.set(this.built);
    for (const { entity, open } of fixtures) {
      if (open && entity.kind === 'cracked-wall') this.shown[entity.y * this.width + entity.x] = Tile.ground;
    }
    for (const room of this.floor.rooms) if (room.special === 'secret') this.hideIfSealed(room, hero);
    return true;
  }

  private hideIfSealed(room: Room, hero: Point): void {
    const sealed = this.joinedTo(room);
    if (sealed.has(Math.floor(hero.y) * this.width + Math.floor(hero.x))) return;
    for (const index of sealed) this.shown[index] = Tile.void;
    for (const index of sealed) {
      for (const { x, y } of this.around(index)) {
        const bare = this.at(x, y) === Tile.wall && !this.around(y * this.width + x).some(this.isOpenAt, this);
        if (bare) this.shown[y * this.width + x] = Tile.void;
      }
    }
  }

  /** The indices of all the open tiles that connect with a room. */
  private joinedTo(room: Room): Set<number> {
    const { width } = this;
    const tiles = Array.from({ length: room.w * room.h }, (_, at) => ({
      x: room.x + (at % room.w),
      y: room.y + Math.floor(at / room.w),
    }));
    const first = minBy(tiles.filter(this.isOpenAt, this), (tile) => kingDistance(tile, centreOf(room)));
    const joined = new Set(first ? [first.y * width + first.x] : []);
    for (const index of joined) {
      for (const side of SIDES) {
        const open = isOpen(this.at((index % width) + side.x, Math.floor(index / width) + side.y));
        if (open) joined.add(index + side.y * width + side.x);
      }
    }
    return joined;
  }

  private isOpenAt({ x, y }: Point): boolean {
    return isOpen(this.at(x, y));
  }

  private around(index: number): Point[] {
    const [x, y] = [index % this.width, Math.floor(index / this.width)];
    return Array.from({ length: 9 }, (_, at) => ({ x: x + (at % 3) - 1, y: y + Math.floor(at / 3) - 1 }));
  }
}
