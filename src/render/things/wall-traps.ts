import { STEP } from '../../core/geometry.ts';
import type { WallTrap } from '../../floor/entities.ts';
import type { TrapPose } from '../../floor/trap-cycle.ts';
import { COLOURS } from '../colours.ts';
import { mix, TURN } from '../curves.ts';
import { frameAt, TEXEL } from '../gpu/atlas.ts';
import { WALL_HEIGHT } from '../scenery/dressing.ts';
import type { Stage } from '../stage.ts';
import { extension, rattle } from './floor-traps.ts';
import { drawLane } from './telegraphs.ts';

const HOUSING = { height: 1, jut: 0.14 };
const SPEAR_HEAD = 0.36;
const DART_HEIGHT = 0.45;

/** `reach` is the open tiles in front of the trap. */
export function drawWallTrap(stage: Stage, trap: WallTrap, pose: TrapPose, reach: number): void {
  const { marks, brush } = stage;
  const facing = STEP[trap.facing];
  const x = trap.x + 0.5 + facing.x / 2;
  const y = trap.y + 0.5 + facing.y / 2;
  drawHousing(stage, trap, pose, x, y);

  // Scuffs along its line give it away even when its face is turned from the camera.
  marks.at(x, y, facing.x, facing.y);
  brush.ink(COLOURS.ink, stage.options.highContrast ? 0.6 : 0.24);
  for (let tile = 0; tile < reach; tile++) marks.strip(tile + 0.3, tile + 0.7, 0.4, stage.atlas.shape('chevron'));
  if (pose.stage === 'warn') drawLane(stage, reach, trap.behaviour === 'darts' ? 0.5 : 0.9, pose.progress);

  if (trap.behaviour === 'wall-spikes') drawSpears(stage, trap, pose, reach, x, y);
  else if (pose.stage === 'active' && pose.progress * trap.reach < reach) {
    const flown = pose.progress * trap.reach;
    brush.ink(COLOURS.ink, 0.35);
    marks.strip(Math.max(0, flown - 0.7), flown, 0.16);
    marks.lift(DART_HEIGHT, stage.layers.veils);
    brush.ink(COLOURS.white, 0.4);
    marks.strip(Math.max(0, flown - 2), flown, 2 * TEXEL);
    brush.ink(COLOURS.white);
    marks.at(x + facing.x * (flown - 0.3), y + facing.y * (flown - 0.3), facing.x, facing.y);
    marks.lift(DART_HEIGHT + 0.02, stage.layers.things).picture(frameAt(stage.atlas.clip('arrow'), 0));
  }
}

/** A block let into the wall, with the same face on top whenever its front is turned from the camera. */
function drawHousing(stage: Stage, trap: WallTrap, pose: TrapPose, x: number, y: number): void {
  const { models, textures } = stage;
  const facing = STEP[trap.facing];
  const face = stage.atlas.texture(trap.behaviour === 'darts' ? 'dart-face' : 'wall-plate');
  const brush = stage.spotlight(x, y);
  models.at(x, y, 0, facing).move(rattle(stage, pose, 0) / 2, 0, HOUSING.jut - 0.5);
  models.box(0.96, HOUSING.height, 1, textures.iron).panel(0.96, HOUSING.height, 0.51, face);
  const { view } = stage;
  const solid = stage.cutaway.opacity(trap.x, trap.y) === 1;
  if (!solid || view.away(facing.x, facing.y) > -0.5) {
    const jut = solid ? 0 : HOUSING.jut;
    if (pose.stage === 'warn') brush.tint(COLOURS.ember).shade = 1.4;
    models.at(x + facing.x * (jut - 0.5), y + facing.y * (jut - 0.5), solid ? WALL_HEIGHT : HOUSING.height);
    models.box(0.9, 0.04, 0.9, textures.iron, face);
  }
  if (pose.stage === 'warn') stage.halo(x, y, HOUSING.height + 0.1, 0.6, COLOURS.fire, mix(0.4, 1, pose.progress));
}

function drawSpears(stage: Stage, trap: WallTrap, pose: TrapPose, reach: number, x: number, y: number): void {
  const { models, textures } = stage;
  const length = Math.max(HOUSING.jut + 0.14, extension(trap, pose, 0.5 / Math.max(1, reach)) * reach);
  const brush = stage.spotlight(x, y);
  for (let spear = 0; spear < 4; spear++) {
    models.at(x, y, 0.25 + (spear >> 1) * 0.5, STEP[trap.facing]);
    models.move((spear & 1) * 0.5 - 0.25 + rattle(stage, pose, spear), 0, 0).tip(TURN / 4);
    brush.tint(COLOURS.wood);
    models.prism(4, 0.06, 0.06, length - SPEAR_HEAD, textures.plain);
    models.spin(TURN / 8).spike(0.13, SPEAR_HEAD);
  }
}
