import type { Room } from '../../floor/floor.ts';
import { CHUNK } from '../camera/sight.ts';
import { COLOURS } from '../colours.ts';
import { noise } from '../curves.ts';
import { type Region, regionAt, TEXEL } from '../gpu/atlas.ts';
import { FOG_LEVEL, SIDES } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';
import { rockHeight } from './dressing.ts';
import { isOpen, Tile } from './terrain.ts';
import { variantAt } from './tileset.ts';

const PIT_DEPTH = { dark: 2, water: 1.6, lava: 0.8 };
const WATER_DEPTH = 0.12;
const FOG_PATCH = 2;

/** Merges the floor, pits and void of the chunks in view. `ripple` is the frame that liquids show. */
export function drawGround(stage: Stage, ripple: number): void {
  const { sight, terrain, layers } = stage;
  layers.ground.clear();
  for (let at = 0; at < sight.count; at++) {
    const left = sight.left(sight.chunks[at] ?? 0);
    const top = sight.top(sight.chunks[at] ?? 0);
    for (let y = top; y < top + CHUNK; y++) {
      for (let x = left; x < left + CHUNK; x++) drawTile(stage, x, y, terrain.at(x, y), ripple);
    }
  }
  // The fog goes last, so that the depth test spares whatever of it is covered.
  for (let at = 0; at < sight.count; at++) {
    const left = sight.left(sight.chunks[at] ?? 0);
    const top = sight.top(sight.chunks[at] ?? 0);
    for (let y = top; y < top + CHUNK; y += FOG_PATCH) {
      for (let x = left; x < left + CHUNK; x += FOG_PATCH) drawFog(stage, x, y);
    }
  }
  layers.ground.upload();
}

function drawTile(stage: Stage, x: number, y: number, tile: number, ripple: number): void {
  const { tiles, textures, brush } = stage;
  brush.reset();
  tiles.at(stage.layers.ground, x, y);
  if (tile === Tile.ground) {
    const shade = (0.96 + 0.07 * noise(x, y, stage.salt + 1)) * (stage.options.highContrast ? 0.68 : 1);
    tiles.lit(shade, 1).top(0, paving(stage, x, y), true);
  } else if (tile === Tile.ice) {
    brush.glow = 0.55;
    tiles.top(0, regionAt(textures.ice, (ripple + x + y) % textures.ice.length), true);
  } else if (tile === Tile.water) drawWater(stage, x, y, ripple);
  else if (tile === Tile.pit || tile === Tile.crumble) drawPit(stage, x, y, ripple);
  else if (tile === Tile.void) drawRock(stage, x, y);
}

/** Rooms with a purpose have a patterned border, and the others a small motif in the middle. */
function isInlaid(room: Room, x: number, y: number): boolean {
  const across = Math.abs(x + 0.5 - room.x - room.w / 2);
  const down = Math.abs(y + 0.5 - room.y - room.h / 2);
  if (Math.min(room.w, room.h) < 7 || room.shape === 'cave') return false;
  if (room.role === 'normal') return room.id % 2 === 0 && across + down < 1.6;
  return Math.floor(Math.min(room.w / 2 - across, room.h / 2 - down)) === 1 && (x + y) % 2 === 0;
}

function paving({ terrain, textures, salt }: Stage, x: number, y: number): Region {
  const room = terrain.roomAt(x, y);
  if (!room) return variantAt(textures.path, x, y, salt);
  return variantAt(isInlaid(room, x, y) ? textures.inlay : textures.floor, x, y, salt);
}

function drawWater({ tiles, textures, terrain, brush }: Stage, x: number, y: number, ripple: number): void {
  brush.tint(COLOURS.frost).glow = 0.55;
  brush.flash = 0.28;
  tiles.top(-WATER_DEPTH, regionAt(textures.water, ripple % textures.water.length), true);
  for (const side of SIDES) {
    if (terrain.at(x + side.x, y + side.y) !== Tile.water) {
      brush.tint(COLOURS.white);
      tiles.rim(side, -WATER_DEPTH, TEXEL * (1 + (ripple & 1)), textures.plain);
    }
  }
  brush.reset();
  for (const side of SIDES) {
    if (terrain.at(x - side.x, y - side.y) === Tile.water) continue;
    tiles.at(tiles.batch, x - side.x, y - side.y).side(side, -WATER_DEPTH, 0, textures.pit, 0);
  }
}

function drawPit(stage: Stage, x: number, y: number, ripple: number): void {
  const { tiles, textures, terrain, brush, style } = stage;
  const depth = PIT_DEPTH[style.pit];
  if (style.pit === 'dark') {
    brush.ink(COLOURS.ink);
    tiles.top(-depth, textures.plain, false);
  } else {
    const frames = textures[style.pit];
    brush.glow = 1;
    // Deep water is kept dark, and shallow water pale, so that nobody wades into a pit.
    brush.tint(style.pit === 'lava' ? COLOURS.ember : COLOURS.slate);
    tiles.top(-depth, regionAt(frames, ripple % frames.length), false);
  }
  for (const side of SIDES) {
    const beside = terrain.at(x - side.x, y - side.y);
    if (beside === Tile.pit || beside === Tile.crumble) continue;
    brush.reset();
    tiles.at(tiles.batch, x - side.x, y - side.y).lit(style.pit === 'lava' ? 1.1 : 0.6, style.pit === 'lava' ? 1 : 0.3);
    tiles.side(side, -depth, 0, textures.pit, 0);
    // A pale kerb shows the near edge too, whose face is turned from the camera.
    brush.tint(COLOURS.stone);
    if (isOpen(beside) && terrain.at(x, y) === Tile.pit) tiles.lit(1.3, 1).rim(side, 0, TEXEL, textures.plain);
  }
}

function drawRock({ tiles, textures, terrain, salt }: Stage, x: number, y: number): void {
  const height = rockHeight(terrain, x, y);
  if (height === undefined) return;
  tiles.lit(0.8, 0, true).top(height, variantAt(textures.path, x, y, salt), false);
  const wall = regionAt(textures.wall, 0);
  tiles.lit(0.8, 0, true);
  for (const side of SIDES) tiles.side(side, Math.max(FOG_LEVEL, height - wall.height), height, wall, height);
}

function drawFog({ terrain, brush, marks, layers }: Stage, x: number, y: number): void {
  let open = false;
  for (let at = 0; at < 4; at++) open ||= terrain.at(x + (at & 1), y + (at >> 1)) === Tile.void;
  if (!open) return;
  brush.reset().mist = 1;
  marks
    .at(x, y + FOG_PATCH / 2)
    .lift(FOG_LEVEL, layers.ground)
    .strip(0, FOG_PATCH, FOG_PATCH);
}
