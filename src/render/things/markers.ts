import { length, type Point } from '../../core/geometry.ts';
import type { Tier } from '../../core/names.ts';
import type { Exit, Start } from '../../floor/entities.ts';
import { COLOURS } from '../colours.ts';
import { ramp } from '../curves.ts';
import { frameAt } from '../gpu/atlas.ts';
import { SIDES } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';

const SIGNS: Record<Tier | 'plain', { sprite: string; colour: number }> = {
  plain: { sprite: 'icon-stairs', colour: COLOURS.amber },
  easy: { sprite: 'tier-easy', colour: COLOURS.leaf },
  medium: { sprite: 'tier-medium', colour: COLOURS.amber },
  hard: { sprite: 'tier-hard', colour: COLOURS.danger },
};
const STEPS = 3;
const STEP_DROP = 0.03;
const STEP_DEPTH = 0.25;
const WELL_DEPTH = 0.5;

export function drawStart(stage: Stage, start: Start): void {
  const x = start.x + 0.5;
  const y = start.y + 0.5;
  const circle = stage.atlas.texture('start-circle');
  const brush = stage.light(x, y);
  brush.glow = 0.6 + 0.2 * Math.sin(stage.clock * 2);
  brush.alpha = 0.85;
  stage.marks.at(x, y, 0, -1).spot(circle.width / 2, circle);
}

/** `barred` runs from 1, while a boss lives, to 0. */
export function drawStairs(stage: Stage, exit: Exit, barred: number, enemies: readonly Point[]): void {
  const { models, textures, brush, clock } = stage;
  const x = exit.x + 0.5;
  const y = exit.y + 0.5;
  const sign = SIGNS[exit.tier ?? 'plain'];
  drawWell(stage, exit, sign.colour);
  brush.tint(COLOURS.white);
  for (let bar = 0; bar < 3 && barred > 0; bar++) {
    models.at(x + (bar - 1) * 0.3, y - (1 - barred) / 2, 0.1).box(0.12, 0.1, barred * 1.25, textures.gold);
  }
  if (barred < 1) {
    const pulse = (clock * 0.6) % 1;
    brush.ink(sign.colour, 0.8 * Math.sin(pulse * Math.PI) * (1 - barred));
    stage.marks.at(x, y).arc(0.98 - pulse * 0.2, 1.1 - pulse * 0.22);
  }

  // The sign floats behind the stairs, and fades rather than hide anyone.
  const { forwardX, forwardY } = stage.view;
  let opacity = stage.cutaway.fixtureOpacity(x, y, 3, stage.seconds);
  for (const enemy of enemies) {
    const gap = length(enemy.x - x - forwardX * 1.8, enemy.y - y - forwardY * 1.8);
    opacity = Math.min(opacity, 0.35 + 0.65 * ramp(gap, 1.2, 1.8));
  }
  brush.ink(barred === 1 ? COLOURS.stone : COLOURS.white, opacity);
  stage.sprites.at(x + forwardX * 0.7, y + forwardY * 0.7, 0.55 + 0.1 * Math.sin(clock * 2.4) * (1 - barred));
  const batch = brush.alpha < 1 ? stage.layers.veils : stage.layers.things;
  stage.sprites.scale(exit.tier ? 0.75 : 1).stand(batch, frameAt(stage.atlas.clip(sign.sprite), clock));
}

/** Steps that narrow and darken on their way north into the black, between kerbs of the sign's colour. */
function drawWell(stage: Stage, exit: Exit, colour: number): void {
  const { models, textures, tiles, layers, brush } = stage;
  const x = exit.x + 0.5;
  const y = exit.y + 0.5;
  brush.ink(COLOURS.ink);
  tiles.at(layers.things, exit.x, exit.y).top(-WELL_DEPTH, textures.plain, false);
  for (const side of SIDES) {
    tiles.at(layers.things, exit.x - side.x, exit.y - side.y).side(side, -WELL_DEPTH, 0, textures.plain, 0);
  }
  stage.spotlight(x, y);
  for (let step = 0; step < STEPS; step++) {
    const width = 1 - step * 0.16;
    brush.shade = 1.35 - step * 0.36;
    models.at(x, exit.y + 1 - (step + 0.5) * STEP_DEPTH, -step * STEP_DROP - 0.11);
    models.box(width, 0.1, STEP_DEPTH - 0.06, textures.iron, textures.stone);
  }
  brush.shade = 1;
  for (const side of SIDES) {
    if (side.y === 1) continue;
    brush.tint(COLOURS.white);
    models
      .at(x, y, 0, side)
      .move(0, 0, 0.6)
      .box(side.y ? 1.4 : 1, 0.14, 0.2, textures.stone);
    brush.tint(colour);
    models.lid(side.y ? 1.3 : 1, 0.1, 0.15, textures.plain);
  }
}
