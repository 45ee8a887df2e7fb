import type { Config } from '../../config/types.ts';
import { TICKS_PER_SECOND } from '../../core/maths.ts';
import type { Enemy, EnemyMode } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { noise, ramp, TURN } from '../curves.ts';
import { type Atlas, frameAt, type Region, regionAt, TEXEL } from '../gpu/atlas.ts';
import type { Place } from '../motion.ts';
import { SIDES } from '../pens/tile-pen.ts';
import type { Stage } from '../stage.ts';
import { drawChest } from './chest.ts';
import { standClear } from './footing.ts';
import { drawOutline } from './outline.ts';
import { drawWindUp } from './telegraphs.ts';

const STAND_IN_SPRITE = 'goblin';
const POSES: Partial<Record<EnemyMode, string>> = {
  hidden: 'hidden',
  windup: 'windup',
  attack: 'attack',
  stunned: 'stunned',
  dead: 'death',
};
const ELITE_SIZE = 1.125;
const MOST_PIPS = 8;
const ALERT_TICKS = 36;
const FLINCH_TICKS = 36;
const FOLLOW_THROUGH_SECONDS = 0.25;

/** An enemy whose sprite has not been drawn yet must still be seen. */
function spriteOf(atlas: Atlas, name: string): string {
  return atlas.sheet(name).size > 0 ? name : STAND_IN_SPRITE;
}

/** Packs the sprites of some enemies, and of all that they can split into or summon. */
export function packEnemies(atlas: Atlas, enemies: readonly Enemy[], config: Config): void {
  const kinds = new Set(enemies.map(({ kind }) => kind));
  for (const kind of kinds) {
    const rules = config.enemies[kind];
    if (!rules) continue;
    spriteOf(atlas, rules.sprite ?? kind);
    if (rules.splits) kinds.add(rules.splits.into);
    for (const { summons } of [rules, ...rules.phases].flatMap(({ attacks }) => attacks))
      if (summons) kinds.add(summons);
  }
}

function enemyFrame({ atlas, view, tick }: Stage, enemy: Enemy, sprite: string, ticksIn: number): Region {
  const seconds = ticksIn / TICKS_PER_SECOND;
  if (enemy.mode === 'recover' && seconds < FOLLOW_THROUGH_SECONDS) {
    return regionAt(atlas.clip(sprite, 'attack').frames, Number.POSITIVE_INFINITY);
  }
  const pose = POSES[enemy.mode];
  if (pose) return frameAt(atlas.clip(sprite, pose), seconds);
  const moving = Math.abs(enemy.vx) + Math.abs(enemy.vy) > 0.2;
  const gait = moving ? 'move' : 'idle';
  const turnedAway = view.away(enemy.faceX, enemy.faceY) > 0.7;
  const clip = atlas.clip(sprite, turnedAway ? (moving ? 'move-back' : 'idle-back') : gait, gait);
  return frameAt(clip, tick / TICKS_PER_SECOND + 1 + noise(enemy.id, 0));
}

export function drawEnemy(stage: Stage, enemy: Enemy, place: Place, config: Config): void {
  const { sprites, atlas, options } = stage;
  if (enemy.mode === 'hidden' && config.enemies[enemy.kind]?.ambush === 'disguise') {
    drawDisguise(stage, enemy);
    return;
  }
  const ticksIn = Math.max(0, enemy.modeTicks - stage.lag);
  const windUp = enemy.mode === 'windup' ? ramp(ticksIn, 0, enemy.modeLength || 1) : 0;
  if (enemy.mode === 'windup') drawWindUp(stage, enemy, place, windUp);
  standClear(stage.terrain, place, Math.min(1, enemy.radius + 0.25));
  const { x, y, z } = place;
  const alive = enemy.mode !== 'dead';
  const sprite = spriteOf(atlas, enemy.sprite);
  const frame = enemyFrame(stage, enemy, sprite, ticksIn);
  const size = enemy.elite > 0 ? ELITE_SIZE : 1;
  if (alive) stage.shadow(x, y, z, enemy.radius * 1.2 + 0.16);
  if (alive && enemy.elite > 0) drawEliteRing(stage, place, enemy.radius * 1.2 + 0.2);
  if (alive && enemy.phase > 0) stage.pool(x, y, enemy.radius * 3, COLOURS.blood, 0.8);

  const squash = 1 + enemy.flashTicks * 0.012;
  const mirror = stage.view.rightward(enemy.faceX, enemy.faceY) < -0.05 ? -1 : 1;
  // A big body's feet are at the front of its footprint, or it would seem to float over its shadow.
  const step = Math.max(0, enemy.radius - 0.4);
  sprites.at(x - stage.view.forwardX * step, y - stage.view.forwardY * step, z);
  sprites.scale(mirror * size * squash, size / squash);
  if (windUp > 0.6) drawOutline(stage, frame, COLOURS.danger);
  else if (alive && enemy.elite > 0) drawOutline(stage, frame, COLOURS.gold);
  else if (alive && options.highContrast) drawOutline(stage, frame, COLOURS.white);
  const brush = stage.spotlight(x, y);
  if (enemy.mode === 'hidden') brush.glow = 0;
  if (enemy.flashTicks > 0 && options.flashes) brush.flash = ramp(enemy.flashTicks, 0, 4);
  else if (enemy.flashTicks > 0) brush.tint(COLOURS.danger);
  sprites.stand(stage.layers.things, frame);
  if (!alive || enemy.mode === 'hidden') return;

  const standing = frameAt(atlas.clip(sprite), 0);
  drawBadges(stage, enemy, place, (standing.bottom + standing.height) * size + 0.12);
}

/** A mimic is the very model of a chest, but now and then it takes a breath. */
function drawDisguise(stage: Stage, { x, y, id }: Enemy): void {
  const breath = Math.max(0, Math.sin(stage.clock * 1.7 + id) - 0.8);
  drawChest(stage, x, y, breath * 0.45, 'teeth');
}

function drawEliteRing({ brush, marks, atlas, clock }: Stage, { x, y }: Place, radius: number): void {
  brush.ink(COLOURS.amber, 0.85);
  for (let spike = 0; spike < 8; spike++) {
    const angle = clock + (spike * TURN) / 8;
    marks.at(x, y, Math.cos(angle), Math.sin(angle)).strip(radius, radius + 0.3, 0.36, atlas.shape('chevron'));
  }
}

/** Stacks what an enemy wears over its head: stars when stunned, health once hurt, a crown for each rank, and its alarm. */
function drawBadges(stage: Stage, enemy: Enemy, { x, y, z }: Place, headHeight: number): void {
  const { sprites, brush, atlas, layers } = stage;
  let height = headHeight;
  sprites.at(x, y, z);
  if (enemy.mode === 'stunned' && enemy.modeLength > FLINCH_TICKS) {
    brush.ink(COLOURS.white);
    sprites.offset(0, height - 0.35).stand(layers.labels, frameAt(atlas.clip('stars'), stage.clock));
  }
  if (enemy.health < enemy.maxHealth) {
    drawHealth(stage, enemy, height);
    height += 0.34;
  }
  const crowns = Math.min(3, enemy.elite);
  for (let crown = 0; crown < crowns; crown++) {
    const right = (crown - (crowns - 1) / 2) * 0.56;
    brush.ink(COLOURS.ink);
    for (const side of SIDES) {
      sprites
        .scale(1)
        .offset(right + side.x * TEXEL, height + 0.1 + side.y * TEXEL)
        .centre(layers.labels, atlas.shape('crown'));
    }
    brush.ink(COLOURS.gold);
    sprites.offset(right, height + 0.1).centre(layers.labels, atlas.shape('crown'));
  }
  const alerted = stage.tick + 1 - (stage.alertedAt.get(enemy.id) ?? Number.NEGATIVE_INFINITY);
  if (alerted < 0 || alerted >= ALERT_TICKS) return;
  brush.ink(COLOURS.white);
  sprites
    .scale(0.8)
    .offset(0, height + (crowns > 0 ? 0.45 : 0) + 0.2 * ramp(alerted, 0, 6))
    .stand(layers.labels, frameAt(atlas.clip('alert'), alerted / TICKS_PER_SECOND));
}

/** A pip for each blow that it can take, or one bar if there would be too many to count. */
function drawHealth({ sprites, brush, layers, textures }: Stage, enemy: Enemy, height: number): void {
  const pips = enemy.maxHealth > MOST_PIPS ? 1 : Math.ceil(enemy.maxHealth);
  const step = pips === 1 ? 1 + enemy.radius : 4 * TEXEL;
  brush.ink(COLOURS.ink, 0.9);
  sprites
    .offset(0, height)
    .scale(pips * step + TEXEL, 4 * TEXEL)
    .stand(layers.labels, textures.plain);
  for (let pip = 0; pip < pips; pip++) {
    const left = (pip - pips / 2) * step + TEXEL / 2;
    const width = (step - TEXEL) * ramp((enemy.health / enemy.maxHealth) * pips, pip, pip + 1);
    brush.ink(COLOURS.slate);
    sprites.offset(left + (step - TEXEL) / 2, height + TEXEL).scale(step - TEXEL, 2 * TEXEL);
    sprites.stand(layers.labels, textures.plain);
    brush.ink(COLOURS.danger);
    sprites
      .offset(left + width / 2, height + TEXEL)
      .scale(width, 2 * TEXEL)
      .stand(layers.labels, textures.plain);
  }
}
