import { encode } from 'fast-png';
import type { Entity } from '../floor/entities.ts';
import { type Floor, PIT, tileAt, VOID, WALL } from '../floor/floor.ts';
import { regionMap } from '../floor/regions.ts';

const TILE_PIXELS = 8;

const COLOURS = {
  void: 0x14121f,
  wall: 0x4a4668,
  pit: 0x000000,
  corridor: 0x9d9484,
  normal: 0xd3c7aa,
  entrance: 0xb2d6a0,
  exit: 0xa9c4e0,
  special: 0xd2b0d6,
  marker: 0x14532d,
  item: 0xc77700,
  fixture: 0x5e3a1c,
  terrain: 0x4f9bd9,
  trap: 0xff5a1f,
  enemy: 0xb3122e,
  boss: 0x6d1199,
};
type Colour = keyof typeof COLOURS;
const INDEX = new Map(Object.keys(COLOURS).map((name, index) => [name, index]));

/** Each class has a shape as well as a colour. `dx` and `dy` are pixels from the tile's middle, without sign. */
const SHAPES: Record<Entity['class'], (dx: number, dy: number) => boolean> = {
  marker: (dx, dy) => Math.max(dx, dy) > 2 || Math.max(dx, dy) < 1,
  item: (dx, dy) => dx + dy <= 3,
  fixture: (dx, dy) => Math.max(dx, dy) < 3,
  terrain: () => true,
  trap: (dx, dy) => dx === dy || Math.max(dx, dy) < 2,
  enemy: (dx, dy) => dx * dx + dy * dy < 13,
  boss: (dx, dy) => dx * dx + dy * dy < 19,
};

/** A map for a bug report or a quick look: rooms tinted by role, and a mark for each entity. */
export function floorPng(floor: Floor): Uint8Array {
  const [width, height] = [floor.width * TILE_PIXELS, floor.height * TILE_PIXELS];
  const data = new Uint8Array(width * height);
  const middle = (TILE_PIXELS - 1) / 2;
  function paint(x: number, y: number, colour: Colour, covers = SHAPES.terrain): void {
    const index = INDEX.get(colour) ?? 0;
    for (let down = 0; down < TILE_PIXELS; down++) {
      const row = (y * TILE_PIXELS + down) * width + x * TILE_PIXELS;
      for (let across = 0; across < TILE_PIXELS; across++) {
        if (covers(Math.abs(across - middle), Math.abs(down - middle))) data[row + across] = index;
      }
    }
  }
  const roles = new Map(floor.rooms.map(({ id, role }) => [id, role]));
  for (const [cell, region] of regionMap(floor).entries()) {
    const [x, y] = [cell % floor.width, Math.floor(cell / floor.width)];
    const tile = tileAt(floor, x, y);
    if (tile !== VOID) paint(x, y, tile === WALL ? 'wall' : tile === PIT ? 'pit' : (roles.get(region) ?? 'corridor'));
  }
  const terrainFirst = floor.entities.toSorted((a, b) => Number(b.class === 'terrain') - Number(a.class === 'terrain'));
  for (const entity of terrainFirst) paint(entity.x, entity.y, entity.class, SHAPES[entity.class]);
  const palette = Object.values(COLOURS).map((rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255]);
  return encode({ width, height, data, channels: 1, depth: 8, palette });
}
