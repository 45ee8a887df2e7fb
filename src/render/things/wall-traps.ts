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

/** A block let into the wall, with the same face on the wall's top, where it shows from every side. */
function drawHousing(stage: Stage, trap: WallTrap, pose: TrapPose, x: number, y: number): void {
  const { models, textures } = stage;
  const facing = STEP[trap.facing];
  const face = stage.atlas.texture(trap.behaviour === 'darts' ? 'dart-face' : 'wall-plate');
  const brush = stage.spotlight(x, y);
  models.at(x, y, 0, facing).move(rattle(stage, pose, 0) / 2, 0, HOUSING.jut - 0.25);
  models.box(0.96, HOUSING.height, 0.5, textures.iron).panel(0.96, HOUSING.height, 0.26, face);
  brush.tint(pose.stage === 'warn' ? COLOURS.gold : COLOURS.blood).glow = 0.9;
  models.lid(0.6, 0.2, HOUSING.height + 0.01, textures.plain);
  if (stage.cutaway.opacity(trap.x, trap.y) === 1) {
    stage.spotlight(x, y);
    models.at(trap.x + 0.5, trap.y + 0.5, WALL_HEIGHT).box(0.8, 0.06, 0.8, textures.iron, face);
  }
  if (pose.stage === 'warn') stage.halo(x, y, HOUSING.height + 0.1, 0.6, COLOURS.fire, mix(0.4, 1, pose.progress));
}

function drawSpears(stage: Stage, trap: WallTrap, pose: TrapPose, reach: number, x: number, y: number): void {
  const { models, textures } = stage;
  const length = Math.max(HOUSING.jut + 0.14, extension(trap, pose, 0.5 / Math.max(1, reach)) * reach);
  const brush = stage.spotlight(x, y);
  for (let spear = 0; spear < 4; spear++) {
    models.at(x, y, 0.28 + (spear >> 1) * 0.46, STEP[trap.facing]);
    models.move((spear & 1) * 0.5 - 0.25 + rattle(stage, pose, spear), 0, 0).tip(TURN / 4);
    brush.tint(COLOURS.wood);
    models.prism(4, 0.06, 0.06, length - SPEAR_HEAD, textures.plain);
    brush.tint(COLOURS.steel);
    models.spin(TURN / 8).prism(4, 0.14, 0, SPEAR_HEAD, textures.plain);
  }
}
