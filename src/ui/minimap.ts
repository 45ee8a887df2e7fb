import type { State } from '../sim/state.ts';
import { h } from './dom.ts';
import { drawMark, type FloorMap } from './floor-map.ts';

const SIDE = 80;
const PIXELS_A_TILE = 2;
const EDGE = SIDE / 2 - 5;

/** The ground round the hero, turned with the camera so that up on it is up on the screen. */
export class Minimap {
  readonly element = h('canvas', { width: SIDE, height: SIDE });
  private readonly context = this.element.getContext('2d', { willReadFrequently: true });

  draw(map: FloorMap, state: State, yaw: number): void {
    const { context } = this;
    if (!context) return;
    const { hero } = state;
    context.clearRect(0, 0, SIDE, SIDE);
    context.save();
    context.imageSmoothingEnabled = false;
    context.translate(SIDE / 2, SIDE / 2);
    context.rotate(-yaw);
    context.scale(PIXELS_A_TILE, PIXELS_A_TILE);
    context.translate(-hero.x, -hero.y);
    context.drawImage(map.picture(state), 0, 0);
    const toCanvas = context.getTransform();
    context.restore();

    for (const mark of map.marks(state)) {
      const at = toCanvas.transformPoint(mark);
      const [dx, dy] = [at.x - SIDE / 2, at.y - SIDE / 2];
      const beyond = Math.max(1, Math.abs(dx) / EDGE, Math.abs(dy) / EDGE);
      // Stairs and keys stay on the rim, to point the way.
      if (beyond > 1 && mark.kind !== 'exit' && mark.kind !== 'key') continue;
      drawMark(context, { kind: mark.kind, x: SIDE / 2 + dx / beyond, y: SIDE / 2 + dy / beyond });
    }
    drawMark(context, { kind: 'hero', x: SIDE / 2, y: SIDE / 2 }, Math.atan2(hero.faceX, -hero.faceY) - yaw);
  }
}
