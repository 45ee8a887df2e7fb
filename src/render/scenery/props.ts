import { mix, noise, ramp } from '../curves.ts';
import { frameAt } from '../gpu/atlas.ts';
import { FOG_LEVEL, MIST_TOP } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';
import { type Prop, WALL_HEIGHT } from './dressing.ts';
import { isOpen } from './terrain.ts';

const MOTES = 40;
/** Motes fill a square of this side, which repeats across the floor. */
const MOTE_FIELD = 24;

/** Draws the dressing of the chunks in view. */
export class PropPainter {
  private readonly byChunk = new Map<number, Prop[]>();

  constructor(
    private readonly stage: Stage,
    props: readonly Prop[],
  ) {
    for (const prop of props) {
      const chunk = stage.sight.chunkAt(prop.x, prop.y);
      const neighbours = this.byChunk.get(chunk);
      if (neighbours) neighbours.push(prop);
      else this.byChunk.set(chunk, [prop]);
      stage.atlas.sheet(prop.sprite);
    }
  }

  draw(): void {
    const { sight, terrain } = this.stage;
    for (let at = 0; at < sight.count; at++) {
      const props = this.byChunk.get(sight.chunks[at] ?? 0);
      if (!props) continue;
      for (const prop of props) if (isOpen(terrain.at(prop.home.x, prop.home.y))) this.drawProp(prop);
    }
    if (this.stage.atmosphere) this.drawMotes();
  }

  private drawProp(prop: Prop): void {
    const { stage } = this;
    const { brush, layers, sprites, clock } = stage;
    const { x, y, z, wall, light } = prop;
    // On a see-through wall it would seem to stand on the floor behind, so it goes altogether.
    const opacity = wall ? ramp(stage.cutaway.opacity(wall.x, wall.y), 0.3, 1) : 1;
    if (opacity === 0) return;
    const frame = frameAt(stage.atlas.clip(prop.sprite, prop.animation), clock + prop.phase * 7);
    stage.light(x, y).alpha = opacity;
    // Unlit props are kept duller than anything that can be picked up.
    if (light) brush.glow = 0.75;
    else brush.shade = prop.hangs ? 1.15 : 0.9;
    if (z < 0) brush.mist = ramp(z, MIST_TOP, FOG_LEVEL) * (light ? 0.6 : 0.9);
    if (prop.hangs) {
      stage.models.at(x, y, WALL_HEIGHT - 0.12 - frame.height, prop.hangs).panel(frame.width, frame.height, 0, frame);
    } else if (prop.lies) {
      brush.alpha = 0.62;
      stage.marks.at(x, y, Math.cos(prop.phase - 0.5), Math.sin(prop.phase - 0.5)).picture(frame);
    } else {
      sprites
        .at(x, y, z)
        .scale(prop.phase < 0.5 ? -1 : 1)
        .nearer(-0.15);
      sprites.stand(opacity < 1 ? layers.veils : layers.things, frame);
    }
    if (light?.halo === undefined) return;
    const flutter = 1 + 0.06 * Math.sin(clock * 9 + prop.phase * 40);
    const size = Math.min(light.radius * 0.24, stage.atmosphere ? 2 : 1) * flutter;
    const flame = z + (frame.bottom + frame.height * 0.68) / stage.view.cosPitch;
    stage.halo(x, y, flame, size, light.halo, 0.6 * opacity);
  }

  private drawMotes(): void {
    const { view, clock, brush, sprites, layers, textures, style } = this.stage;
    for (let mote = 0; mote < MOTES; mote++) {
      const life = (clock * 0.12 + noise(mote, 0)) % 1;
      const x = wrapNear(noise(mote, 1) * MOTE_FIELD + Math.sin(clock * 0.5 + mote) * 0.7, view.focusX);
      const y = wrapNear(noise(mote, 2) * MOTE_FIELD + Math.cos(clock * 0.4 + mote) * 0.7, view.focusY);
      brush.ink(style.motes, -0.75 * Math.sin(life * Math.PI));
      sprites
        .at(x, y, mix(0.2, 3, life))
        .scale(0.065)
        .centre(layers.veils, textures.plain);
    }
  }
}

function wrapNear(value: number, middle: number): number {
  return value + Math.round((middle - value) / MOTE_FIELD) * MOTE_FIELD;
}
