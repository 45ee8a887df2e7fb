import type { Point } from '../../core/geometry.ts';
import { fan } from '../../sim/aim.ts';
import { MELEE_ARC } from '../../sim/enemies/attacks.ts';
import type { Enemy } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { mix, TURN } from '../curves.ts';
import { TEXEL } from '../gpu/atlas.ts';
import { isOpen } from '../scenery/terrain.ts';
import type { Stage } from '../stage.ts';

const MELEE_SWEEP = (MELEE_ARC * TURN) / 360;
const AIM_LINE_TILES = 4;

function dangerInk({ brush, options }: Stage, alpha: number, rgb = COLOURS.blood): void {
  brush.ink(rgb, Math.min(1, options.highContrast ? alpha * 1.6 : alpha));
}

/** Warns of a line of danger about the mark pen's heading: a lane that fills, with arrows running along it. */
export function drawLane(stage: Stage, length: number, width: number, progress: number): void {
  const { marks } = stage;
  dangerInk(stage, 0.4);
  marks.strip(0, length, width);
  dangerInk(stage, 0.5);
  marks.strip(0, length * progress, width);
  dangerInk(stage, mix(0.75, 1, progress), COLOURS.gold);
  const size = Math.min(0.7, width * 0.85);
  for (let at = progress * 0.99; at + size < length; at++)
    marks.strip(at, at + size, size, stage.atlas.shape('chevron'));
}

/** Warns of a circle of danger, or a slice of one: its edge shows at once, and it fills until the blow lands. */
export function drawSector(stage: Stage, radius: number, sweep: number, progress: number): void {
  const { marks } = stage;
  dangerInk(stage, 0.36);
  marks.arc(0, radius, sweep);
  dangerInk(stage, 0.7);
  marks.arc(0, radius * progress, sweep, 0.3);
  dangerInk(stage, 0.9, COLOURS.gold);
  marks.arc(radius - 1.5 * TEXEL, radius, sweep);
}

/** Tiles of open ground along a heading, up to `most`. */
export function clearRun({ terrain }: Stage, x: number, y: number, dx: number, dy: number, most: number): number {
  let run = 0;
  while (run < most && isOpen(terrain.under(x + dx * (run + 0.125), y + dy * (run + 0.125)))) run += 0.25;
  return Math.min(most, run);
}

/** Shows on the ground what an enemy is winding up to do. */
export function drawWindUp(stage: Stage, enemy: Enemy, { x, y }: Point, progress: number): void {
  const { attack, faceX, faceY } = enemy;
  const { marks } = stage;
  if (!attack) return;
  marks.at(x, y, faceX, faceY);
  if (attack.type === 'melee') drawSector(stage, attack.reach, MELEE_SWEEP, progress);
  else if (attack.type === 'lunge') {
    drawLane(stage, clearRun(stage, x, y, faceX, faceY, attack.reach + enemy.radius), enemy.radius * 2 + 0.2, progress);
  } else if (attack.type === 'slam') {
    drawSector(stage, enemy.radius + 1, TURN, progress);
    dangerInk(stage, mix(0.4, 0.9, progress));
    for (let dash = 0; dash < 20; dash++) {
      marks.at(x, y, Math.cos((dash * TURN) / 20), Math.sin((dash * TURN) / 20));
      marks.arc(attack.reach - 2 * TEXEL, attack.reach, TURN / 40);
    }
  } else if (attack.type === 'shoot') {
    for (const { x: dx, y: dy } of fan(enemy, attack.count, attack.spread)) {
      marks.at(x, y, dx, dy);
      drawLane(stage, clearRun(stage, x, y, dx, dy, Math.min(attack.reach, AIM_LINE_TILES)), 0.36, progress);
    }
  } else drawSpell(stage, x, y, enemy.radius + 0.7, progress);
}

function drawSpell(stage: Stage, x: number, y: number, radius: number, progress: number): void {
  const { marks } = stage;
  stage.pool(x, y, radius * 2, COLOURS.magic, progress);
  dangerInk(stage, 0.9, COLOURS.magic);
  marks.arc(radius - TEXEL, radius);
  for (let rune = 0; rune < 6; rune++) {
    const angle = progress * 3 + (rune * TURN) / 6;
    const from = radius + (1 - progress) * 0.8;
    marks.at(x, y, Math.cos(angle), Math.sin(angle)).strip(from, from + 0.4, 0.4, stage.atlas.shape('chevron'));
  }
}
