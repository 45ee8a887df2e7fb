import { CHUNK } from '../camera/sight.ts';
import { regionAt, TEXEL } from '../gpu/atlas.ts';
import type { Batch } from '../gpu/batch.ts';
import { FOG_LEVEL, SIDES, type Side } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';
import { WALL_HEIGHT } from './dressing.ts';
import { isOpen, isWall, Tile } from './terrain.ts';
import { variantAt } from './tileset.ts';

/** The foot of a see-through wall stays solid, so that the edge of the room is still plain. */
export const STUB_HEIGHT = 6 * TEXEL;
const TRIM_WIDTH = 3 * TEXEL;
const OUTSIDE_SHADE = 0.78;

export function drawWalls(stage: Stage, fadeSeconds: number): void {
  const { sight, terrain, cutaway } = stage;
  // A wall's faces depend on its neighbours' fades, so those are all settled first.
  for (let pass = 0; pass < 2; pass++) {
    for (let at = 0; at < sight.count; at++) {
      const left = sight.left(sight.chunks[at] ?? 0);
      const top = sight.top(sight.chunks[at] ?? 0);
      for (let y = top; y < top + CHUNK; y++) {
        for (let x = left; x < left + CHUNK; x++) {
          if (!isWall(terrain.at(x, y))) continue;
          if (pass === 0) cutaway.updateWall(x, y, fadeSeconds);
          else drawWall(stage, x, y);
        }
      }
    }
  }
}

function drawWall(stage: Stage, x: number, y: number): void {
  const { brush, layers } = stage;
  const opacity = stage.cutaway.opacity(x, y);
  brush.reset();
  drawBlock(stage, layers.walls, x, y, 0, opacity < 1 ? STUB_HEIGHT : WALL_HEIGHT);
  if (opacity === 1) return;
  brush.alpha = opacity;
  drawBlock(stage, layers.veils, x, y, STUB_HEIGHT, WALL_HEIGHT);
}

function facesCamera({ view }: Stage, x: number, y: number, side: Side): boolean {
  return (view.x - x - side.leftX) * side.x + (view.y - y - side.leftY) * side.y > 0;
}

function drawBlock(stage: Stage, batch: Batch, x: number, y: number, low: number, high: number): void {
  const { tiles, terrain, textures, cutaway, salt } = stage;
  const cracked = terrain.at(x, y) === Tile.cracked;
  const plain = regionAt(textures.wall, 0);
  tiles.at(batch, x, y).lit(1, 0.55);
  tiles.top(high, cracked ? textures.crumble : variantAt(textures.cap, x, y, salt), false);

  for (const side of SIDES) {
    const beside = terrain.at(x + side.x, y + side.y);
    if (!isWall(beside)) tiles.lit(isOpen(beside) ? 1.05 : 0.8, 0.8).rim(side, high, TRIM_WIDTH, plain);
    if (!facesCamera(stage, x, y, side)) continue;
    if (isOpen(beside)) {
      const face = cracked ? textures.cracked : variantAt(textures.wall, x, y, salt + side.x + 2 * side.y);
      tiles.lit(1, 1).side(side, low, high, face, WALL_HEIGHT);
    } else if (beside === Tile.void) {
      tiles.lit(OUTSIDE_SHADE, 0, low === 0).side(side, low, high, plain, WALL_HEIGHT);
      for (let top = 0; low === 0 && top > FOG_LEVEL; top -= plain.height) {
        tiles.side(side, top - plain.height, top, plain, top);
      }
    } else if (low === 0 && high === WALL_HEIGHT && cutaway.opacity(x + side.x, y + side.y) < 1) {
      tiles.lit(0.8, 0.6).side(side, STUB_HEIGHT, high, plain, WALL_HEIGHT);
    }
  }
}
