import { type Region, TEXEL } from '../gpu/atlas.ts';
import { SIDES } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';

/** Rings the sprite that the sprite pen is set up for with one texel of colour. It resets the brush. */
export function drawOutline({ brush, sprites, layers }: Stage, frame: Region, rgb: number): void {
  brush.ink(rgb).flash = 1;
  sprites.nearer(-0.12);
  for (const side of SIDES) sprites.offset(side.x * TEXEL, side.y * TEXEL).stand(layers.things, frame);
  sprites.offset(0, 0).nearer(0.12);
}
