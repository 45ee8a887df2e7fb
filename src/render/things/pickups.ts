import type { Pickup } from '../../sim/state.ts';
import { COLOURS, lockColour } from '../colours.ts';
import { noise } from '../curves.ts';
import { frameAt } from '../gpu/atlas.ts';
import type { Place } from '../motion.ts';
import type { Stage } from '../stage.ts';

/** Whatever is worth more than a coin shines. */
const GLOWS: Partial<Record<Pickup['kind'], number>> = {
  gem: COLOURS.leaf,
  diamond: COLOURS.frost,
  potion: COLOURS.danger,
  'potion-full': COLOURS.danger,
  'potion-star': COLOURS.magic,
  map: COLOURS.amber,
  compass: COLOURS.amber,
  knives: COLOURS.frost,
};

export function drawPickup(stage: Stage, pickup: Pickup, { x, y, z }: Place): void {
  const time = stage.clock + noise(pickup.id, 1) * 4;
  const height = z + 0.16 + 0.08 * Math.sin(time * 3);
  const glow = pickup.lock === undefined ? GLOWS[pickup.kind] : lockColour(pickup.lock);
  if (glow !== undefined) stage.pool(x, y, 1.2, glow, 0.6);
  stage.shadow(x, y, height, 0.26);
  stage.spotlight(x, y).glow = 0.9;
  stage.sprites.at(x, y, height).stand(stage.layers.things, frameAt(stage.atlas.clip(pickup.kind), time));
}
