import { TICKS_PER_SECOND } from '../../core/maths.ts';
import type { Hero, HeroAction, State } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { ramp, TURN } from '../curves.ts';
import { frameAt, type Region, regionAt } from '../gpu/atlas.ts';
import type { Stage } from '../stage.ts';
import { drawOutline } from './outline.ts';

function turned(name: string) {
  return { front: `${name}-front`, back: `${name}-back`, side: `${name}-side` };
}

const ANIMATIONS: Record<HeroAction, ReturnType<typeof turned>> = {
  idle: turned('idle'),
  walk: turned('walk'),
  run: turned('walk'),
  jump: turned('jump'),
  attack: turned('attack'),
  throw: turned('throw'),
  hurt: turned('hurt'),
  fall: turned('hurt'),
  dead: { front: 'die', back: 'die', side: 'die' },
  exit: { front: 'cheer', back: 'cheer', side: 'cheer' },
};

const STAR_COLOURS = [COLOURS.gold, COLOURS.leaf, COLOURS.frost, COLOURS.magic];
const STAR_ENDING_TICKS = 90;
const HURT_FLASH_TICKS = 6;
const SHOW_THROUGH = 0.45;
/** Diagonals show the side view, with room to spare so that it does not flicker. */
const SIDEWAYS = 0.6;

function heroFrame(stage: Stage, { hero, outcome }: State, rightward: number): Region {
  const away = stage.view.away(hero.faceX, hero.faceY);
  const aspect = Math.abs(rightward) > SIDEWAYS ? 'side' : away > 0 ? 'back' : 'front';
  const clip = stage.atlas.clip('hero', ANIMATIONS[hero.action][aspect]);
  if (hero.action === 'jump') return regionAt(clip.frames, ramp(hero.vz, 4, -4) * clip.frames.length);
  // The simulation has stopped once the floor is over.
  if (outcome?.type === 'exit') return frameAt(clip, stage.clock);
  const seconds = Math.max(0, hero.actionTicks - stage.lag) / TICKS_PER_SECOND;
  return frameAt(clip, seconds * (hero.action === 'run' ? 1.35 : hero.action === 'walk' ? 0.9 : 1));
}

export function drawHero(stage: Stage, state: State): void {
  const { hero } = state;
  const { sprites, layers, options } = stage;
  const { x, y, z } = stage.hero;
  const rightward = stage.view.rightward(hero.faceX, hero.faceY);
  const frame = heroFrame(stage, state, rightward);
  const size = hero.action === 'fall' ? 1 - 0.7 * ramp(z, 0, -2.5) : 1;
  const stretch = hero.action === 'jump' ? 1 + 0.1 * ramp(hero.vz, 2, 7) : 1;
  stage.shadow(x, y, z, 0.54);
  if (hero.wards > 0) drawWard(stage);
  if (hero.starTicks > 0) drawStarTrail(stage);

  sprites.at(x, y, z).scale(((rightward < -SIDEWAYS ? -1 : 1) * size) / stretch, size * stretch);
  const outline = outlineOf(stage, hero);
  if (outline !== undefined) drawOutline(stage, frame, outline);
  const brush = stage.spotlight(x, y);
  const reeling = hero.action === 'hurt' && hero.actionTicks < HURT_FLASH_TICKS;
  if (reeling && options.flashes) brush.flash = 1;
  else if (reeling) brush.tint(COLOURS.danger);
  else if (hero.safeTicks > 0 && hero.action !== 'dead' && options.flashes) {
    brush.flash = 0.2 + 0.2 * Math.sin(stage.tick * 0.3);
  }
  sprites.stand(layers.things, frame);
  if (hero.action === 'fall') return;
  // A faint copy over everything changes nothing in the open, and shows the hero through a boss or a flame.
  brush.alpha = SHOW_THROUGH;
  sprites.stand(layers.labels, frame);
}

function outlineOf({ options, tick }: Stage, hero: Hero): number | undefined {
  if (hero.starTicks > 0) {
    if (hero.starTicks < STAR_ENDING_TICKS && hero.starTicks % 24 < 12) return COLOURS.slate;
    return STAR_COLOURS[options.flashes ? Math.floor(Math.max(0, tick) / 6) % STAR_COLOURS.length : 0];
  }
  if (hero.safeTicks > 0 && hero.action !== 'dead') return COLOURS.frost;
  return options.highContrast ? COLOURS.white : undefined;
}

function drawWard({ hero, marks, brush, clock }: Stage): void {
  brush.ink(COLOURS.frost, 0.8);
  for (let part = 0; part < 3; part++) {
    const angle = clock * 1.5 + (part * TURN) / 3;
    marks.at(hero.x, hero.y, Math.cos(angle), Math.sin(angle)).arc(0.56, 0.64, 1.3);
  }
}

function drawStarTrail(stage: Stage): void {
  const { hero, clock, sprites } = stage;
  stage.pool(hero.x, hero.y, 2, COLOURS.amber, 0.7);
  stage.brush.ink(COLOURS.white);
  for (let star = 0; star < 4; star++) {
    const angle = clock * 5 + (star * TURN) / 4;
    sprites.at(hero.x + Math.cos(angle) * 0.75, hero.y + Math.sin(angle) * 0.75, hero.z + 0.9);
    sprites.centre(stage.layers.things, frameAt(stage.atlas.clip('sparkle'), (clock + star * 0.08) % 0.3));
  }
}
