import { STEP } from '../../core/geometry.ts';
import type { Barrier } from '../../floor/entities.ts';
import type { FixtureState } from '../../sim/state.ts';
import { COLOURS, lockColour } from '../colours.ts';
import { easeInOut, easeOut, ramp } from '../curves.ts';
import { frameAt, regionAt } from '../gpu/atlas.ts';
import { WALL_HEIGHT } from '../scenery/dressing.ts';
import { STUB_HEIGHT } from '../scenery/walls.ts';
import type { Stage } from '../stage.ts';
import { drawChest } from './chest.ts';

/** The ground that a fixture as high as a wall can hide, in tiles behind it. */
const HIDES = 2.8;

export function drawFixture(stage: Stage, { entity, open, changedAt }: FixtureState): void {
  const x = entity.x + 0.5;
  const y = entity.y + 0.5;
  const since = stage.tick - changedAt;
  switch (entity.kind) {
    case 'chest':
      drawChest(stage, x, y, open ? easeOut(ramp(since, 0, 14)) : 0, 'empty');
      if (open && since < 50) stage.halo(x, y, 0.9, 1.6, COLOURS.gold, 1 - ramp(since, 10, 50));
      break;
    case 'pot':
      if (!open) stage.shadow(x, y, 0, 0.48);
      stage.light(x, y).glow = open ? 0 : 0.5;
      stage.sprites.at(x, y, 0).offset(0, -0.06);
      stage.sprites.stand(stage.layers.things, frameAt(stage.atlas.clip('pot', open ? 'broken' : 'idle'), 0));
      break;
    case 'pillar':
      drawPillar(stage, x, y);
      break;
    case 'shrine':
      drawShrine(stage, x, y, open);
      break;
    case 'door':
      drawDoor(stage, entity, open ? easeInOut(ramp(since, 0, 32)) : 0);
      break;
    case 'gate':
      drawGate(stage, entity, open ? easeInOut(ramp(since, 0, 30)) : 1 - ramp(since, 0, 7));
      break;
    case 'cracked-wall':
      if (!open) break;
      stage.light(x, y).alpha = 0.6;
      stage.marks.at(x, y).picture(frameAt(stage.atlas.clip('rubble'), 0));
  }
}

function drawPillar(stage: Stage, x: number, y: number): void {
  const { models, textures } = stage;
  const cap = regionAt(textures.cap, 0);
  stage.shadow(x, y, 0, 0.82);
  const brush = stage.light(x, y);
  brush.glow = 0.3;
  models.at(x, y).box(1, STUB_HEIGHT, 1, textures.pillar, cap);
  brush.alpha = stage.cutaway.fixtureOpacity(x, y, HIDES, stage.seconds);
  models.at(x, y).box(0.78, WALL_HEIGHT, 0.78, textures.pillar);
  models
    .move(0, WALL_HEIGHT - 0.2, 0)
    .box(1, 0.25, 1, textures.pillar)
    .lid(0.75, 0.75, 0.26, cap);
}

function drawShrine(stage: Stage, x: number, y: number, used: boolean): void {
  const { models, textures, clock, brush } = stage;
  stage.shadow(x, y, 0, 0.75);
  stage.spotlight(x, y);
  models.at(x, y).box(1, 0.16, 1, textures.stone).prism(8, 0.4, 0.2, 0.55, textures.stone);
  models.prism(8, 0.2, 0.56, 0.25, textures.stone).prism(8, 0.58, 0.58, 0.1, textures.gold);
  models.prism(8, 0.58, 0.46, 0, textures.gold);
  if (!used) brush.ink(COLOURS.white);
  models.prism(8, 0.46, 0, 0, used ? textures.iron : regionAt(textures.water, (clock * 4) % textures.water.length));
  if (used) return;
  const height = 1.9 + 0.12 * Math.sin(clock * 2.5);
  stage.sprites.at(x, y, height).centre(stage.layers.things, frameAt(stage.atlas.clip('icon-heart'), 0));
  stage.halo(x, y, height, 1.2, COLOURS.danger, 0.5);
  stage.pool(x, y, 3, COLOURS.sky, 0.5);
}

/** Draws the sill of a door or a gate, and leaves the pen on what sinks through it. Says whether any of that shows. */
function beginBarrier(stage: Stage, barrier: Barrier, sunk: number): boolean {
  const { models, textures } = stage;
  const x = barrier.x + 0.5;
  const y = barrier.y + 0.5;
  const brush = stage.light(x, y);
  models.at(x, y, 0, STEP[barrier.facing]).box(1, 0.03, 0.4, textures.stone);
  brush.glow = 0.3;
  brush.alpha = stage.cutaway.fixtureOpacity(x, y, HIDES, stage.seconds);
  models.at(x, y, -sunk * (WALL_HEIGHT + 0.02), STEP[barrier.facing]);
  return sunk < 1;
}

function drawDoor(stage: Stage, door: Barrier, sunk: number): void {
  const { models, textures, brush } = stage;
  if (!beginBarrier(stage, door, sunk)) return;
  const face = stage.atlas.texture('door');
  models.box(1, WALL_HEIGHT - 0.04, 0.62, face, textures.wood);
  // The lock is repeated on top, for when the door is seen edge-on.
  brush.tint(lockColour(door.lock)).glow = 0.8;
  models.move(0, WALL_HEIGHT - 0.04, 0).box(0.5, 0.05, 0.5, textures.plain);
  brush.tint(COLOURS.ink);
  models.at(door.x + 0.5, door.y + 0.42, (1 - sunk) * WALL_HEIGHT + 0.03).lid(0.2, 0.18, 0, textures.plain);
  models.move(0, 0, 0.16).lid(0.09, 0.2, 0, textures.plain);
}

function drawGate(stage: Stage, gate: Barrier, sunk: number): void {
  const { models, textures, brush } = stage;
  if (!beginBarrier(stage, gate, sunk)) return;
  models.move(0, 1.2, 0).box(1, 0.14, 0.26, textures.gold).move(-0.75, -1.2, 0);
  for (let bar = 0; bar < 2; bar++) {
    brush.tint(COLOURS.slate);
    models.move(0.5, 0, 0).prism(6, 0.1, 0.1, 1.6, textures.plain);
    models.spike(0.15, 0.3).move(0, -1.6, 0);
  }
}
