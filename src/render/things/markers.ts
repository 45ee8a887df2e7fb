import type { Tier } from '../../core/names.ts';
import type { Exit, Start } from '../../floor/entities.ts';
import { COLOURS } from '../colours.ts';
import { frameAt } from '../gpu/atlas.ts';
import { SIDES } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';

const SIGNS: Record<Tier | 'plain', { sprite: string; colour: number }> = {
  plain: { sprite: 'icon-stairs', colour: COLOURS.amber },
  easy: { sprite: 'tier-easy', colour: COLOURS.leaf },
  medium: { sprite: 'tier-medium', colour: COLOURS.amber },
  hard: { sprite: 'tier-hard', colour: COLOURS.danger },
};
const STEPS = 4;
const STEP_DROP = 0.15;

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
export function drawStairs(stage: Stage, exit: Exit, barred: number): void {
  const { models, textures, tiles, layers, clock } = stage;
  const x = exit.x + 0.5;
  const y = exit.y + 0.5;
  const sign = SIGNS[exit.tier ?? 'plain'];
  const brush = stage.spotlight(x, y);
  // They come down toward the south, so that the camera sees every tread and riser.
  for (let step = 0; step < STEPS; step++) {
    brush.shade = 1 - step * 0.24;
    models.at(x, exit.y + (step + 0.5) / STEPS, -(step + 1.4) * STEP_DROP);
    models.box(1, STEP_DROP, 1 / STEPS, textures.iron, textures.stone);
  }
  brush.reset();
  for (const side of SIDES)
    tiles.at(layers.things, exit.x - side.x, exit.y - side.y).side(side, -2, 0, textures.pit, 0);
  stage.spotlight(x, y);
  for (const side of SIDES) {
    brush.tint(COLOURS.white);
    models.at(x, y, 0, side).move(0, 0, 0.59).box(1, 0.06, 0.18, textures.stone);
    brush.tint(sign.colour);
    models.move(0.59, 0, 0).box(0.26, 0.2, 0.26, textures.plain);
  }
  brush.tint(COLOURS.white);
  for (let bar = 0; bar < 4 && barred > 0; bar++) {
    models.at(x - (1 - barred) / 2, exit.y + (bar + 0.5) / 4, 0.02).box(barred * 1.2, 0.1, 0.1, textures.iron);
  }
  if (barred === 1) brush.tint(COLOURS.stone).glow = 0;
  else {
    stage.pool(x, y, 2.4, sign.colour, (0.5 + 0.1 * Math.sin(clock * 3)) * (1 - barred));
    brush.ink(COLOURS.white);
  }

  // The sign floats behind the stairs, and fades rather than hide the hero.
  const { forwardX, forwardY } = stage.view;
  brush.alpha = stage.cutaway.fixtureOpacity(x, y, 3.6, stage.seconds);
  stage.sprites.at(x + forwardX * 0.6, y + forwardY * 0.6, 0.45 + 0.1 * Math.sin(clock * 2.4) * (1 - barred));
  stage.sprites.stand(brush.alpha < 1 ? layers.veils : layers.things, frameAt(stage.atlas.clip(sign.sprite), clock));
}
