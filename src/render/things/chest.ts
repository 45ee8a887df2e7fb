import { COLOURS } from '../colours.ts';
import { TURN } from '../curves.ts';
import type { Stage } from '../stage.ts';

const DEPTH = 0.72;
const BODY = 0.46;
const WIDEST_OPENING = TURN * 0.31;

/** `opening` runs from 0, shut, to 1. */
export function drawChest(stage: Stage, x: number, y: number, opening: number, inside: 'empty' | 'teeth'): void {
  const { models, textures, atlas, brush } = stage;
  const lid = atlas.texture('chest-lid');
  stage.shadow(x, y, 0, 0.72);
  stage.spotlight(x, y);
  models.at(x, y).outline(1.06, opening < 0.3 ? BODY + 0.22 : BODY, DEPTH + 0.06);
  models.box(1, BODY, DEPTH, atlas.texture('chest-side'), textures.gold);
  models.box(1.04, 0.08, DEPTH + 0.04, textures.gold);
  brush.tint(inside === 'teeth' ? COLOURS.blood : COLOURS.ink);
  models.lid(0.86, DEPTH - 0.14, BODY + 0.01, textures.plain);
  brush.tint(COLOURS.white);
  if (inside === 'teeth' && opening > 0) {
    models.move(-0.45, BODY, DEPTH / 2 - 0.03);
    for (let tooth = 0; tooth < 5; tooth++) models.move(0.15, 0, 0).panel(0.07, 0.1, 0, textures.plain);
  }

  models
    .at(x, y)
    .move(0, BODY, -DEPTH / 2)
    .tip(-opening * WIDEST_OPENING)
    .move(0, 0, DEPTH / 2);
  models
    .tip(TURN / 2)
    .lid(1, DEPTH, 0, atlas.texture('chest-side'))
    .tip(-TURN / 2);
  models
    .box(1.04, 0.07, DEPTH + 0.04, textures.gold)
    .box(1, 0.22, DEPTH, lid)
    .box(1, 0.32, DEPTH - 0.26, lid);
  models.move(0, -0.14, DEPTH / 2).box(0.24, 0.3, 0.12, textures.gold);
  brush.tint(COLOURS.ink);
  models.move(0, 0.07, 0).panel(0.07, 0.13, 0.07, textures.plain);
}
