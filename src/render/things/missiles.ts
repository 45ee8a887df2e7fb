import type { Point } from '../../core/geometry.ts';
import { TICKS_PER_SECOND } from '../../core/maths.ts';
import type { Projectile, Shockwave, Strike } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { ramp, TURN } from '../curves.ts';
import { frameAt } from '../gpu/atlas.ts';
import { isOpen } from '../scenery/terrain.ts';
import type { Stage } from '../stage.ts';
import { drawSector } from './telegraphs.ts';

const FLIGHT_HEIGHT = 0.6;
const ROCK_FALL = { tiles: 9, ticks: 26 };

export function drawProjectile(stage: Stage, shot: Projectile, { x, y }: Point): void {
  const { marks, brush, layers } = stage;
  const frame = frameAt(stage.atlas.clip(shot.kind), stage.clock);
  const speed = Math.sqrt(shot.vx ** 2 + shot.vy ** 2) || 1;
  const colour = shot.friendly ? COLOURS.frost : shot.kind === 'bolt' ? COLOURS.magic : COLOURS.danger;
  stage.shadow(x, y, FLIGHT_HEIGHT, 0.24);
  marks.at(x, y, shot.vx / speed, shot.vy / speed).lift(FLIGHT_HEIGHT - 0.02, layers.veils);
  brush.ink(colour, 0.45);
  marks.strip(-1.1, 0, 0.12);
  brush.ink(COLOURS.white);
  if (shot.kind === 'bolt') {
    stage.sprites.at(x, y, FLIGHT_HEIGHT).centre(layers.things, frame);
    stage.halo(x, y, FLIGHT_HEIGHT, 0.9, colour, 0.7);
  } else marks.lift(FLIGHT_HEIGHT, layers.things).picture(frame);
}

/** A ring of light with a low crest of jagged stone, which says that it can be jumped. */
export function drawShockwave(stage: Stage, wave: Shockwave): void {
  const { marks, brush, models } = stage;
  const radius = Math.max(0.1, wave.radius - (wave.speed * stage.lag) / TICKS_PER_SECOND);
  const strength = 1 - 0.6 * ramp(radius, wave.maxRadius - 0.6, wave.maxRadius);
  const teeth = Math.ceil(wave.maxRadius * 8);
  for (let tooth = 0; tooth < teeth; tooth++) {
    const dx = Math.cos((tooth * TURN) / teeth);
    const dy = Math.sin((tooth * TURN) / teeth);
    if (!isOpen(stage.terrain.under(wave.x + dx * radius, wave.y + dy * radius))) continue;
    brush.ink(COLOURS.fire, 0.85 * strength);
    marks.at(wave.x, wave.y, dx, dy).arc(Math.max(0, radius - 0.9), radius + 0.15, TURN / teeth, 0);
    brush.ink(COLOURS.gold);
    const height = (0.34 + 0.1 * Math.sin(tooth * 2.4 + stage.tick * 0.6)) * strength;
    models
      .at(wave.x + dx * radius, wave.y + dy * radius)
      .spin(tooth)
      .prism(4, 0.2, 0, height, stage.textures.plain);
  }
}

export function drawStrike(stage: Stage, { x, y, radius, ticks, ticksLeft }: Strike): void {
  const left = ticksLeft + stage.lag;
  const target = frameAt(stage.atlas.clip('target'), stage.clock);
  stage.marks.at(x, y);
  drawSector(stage, radius, TURN, ramp(left, ticks, 0));
  stage.brush.ink(COLOURS.white, 0.9);
  stage.marks.picture(target, radius * 0.8);
  if (left > ROCK_FALL.ticks) return;
  const height = ROCK_FALL.tiles * (1 - ramp(left, ROCK_FALL.ticks, 0) ** 2);
  stage.shadow(x, y, height, radius * 0.6);
  stage.spotlight(x, y);
  stage.models
    .at(x, y, height + radius * 0.4)
    .tip(left * 0.15)
    .ball(radius * 0.5, stage.atlas.texture('boulder'));
}
