import type { GameEvent } from '../../sim/events.ts';
import type { State } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { ramp } from '../curves.ts';
import type { Particles } from './particles.ts';
import type { Slash } from './slash.ts';

export const EFFECT_SPRITES = ['slash', 'hit-spark', 'puff', 'dust', 'sparkle', 'splash', 'alert', 'stars', 'digits'];

/** How hard each event shakes the camera when it happens beside the hero. */
const SHAKES: Partial<Record<GameEvent['type'], number>> = {
  'enemy-hit': 0.32,
  'enemy-blocked': 0.3,
  'enemy-died': 0.42,
  'enemy-stunned': 0.55,
  'hero-hurt': 0.7,
  'hero-died': 0.9,
  'wall-broken': 0.7,
  'gates-closed': 0.6,
  'boulder-broke': 0.95,
  'rock-landed': 0.55,
  'boss-enraged': 0.9,
};
const SHAKE_RANGE = 18;

export function shakeOf(event: GameEvent, { hero }: State): number {
  const slam = event.type === 'enemy-attacked' && event.attack === 'slam';
  const strength = slam ? 0.75 : event.type === 'enemy-died' && event.boss ? 1 : (SHAKES[event.type] ?? 0);
  return strength * ramp(Math.hypot(event.x - hero.x, event.y - hero.y), SHAKE_RANGE, 4);
}

/** Starts the effects that answer an event. */
export function react(event: GameEvent, state: State, particles: Particles, slash: Slash): void {
  if (event.type === 'hero-swung') slash.start(state.hero, event.reach, event.arc);
  reactToHero(event, state, particles);
  reactToEnemy(event, particles);
  reactToWorld(event, particles);
}

function reactToHero(event: GameEvent, { hero }: State, particles: Particles): void {
  switch (event.type) {
    case 'hero-stepped':
      if (event.surface === 'water') {
        particles.sprite('splash', event, 0.3);
        particles.ring(COLOURS.frost, event, 0.8);
      } else if (event.surface === 'ice') particles.chips(COLOURS.white, event, 0.1, 2, 1, 0.08);
      else if (hero.action === 'run') particles.sprite('dust', event, 0.15, 0.75);
      break;
    case 'hero-jumped':
      particles.sprite('dust', event, hero.z + 0.15);
      break;
    case 'hero-landed':
      particles.burst('dust', event, 0.15, event.stomp ? 8 : 3, event.stomp ? 4 : 1.6);
      if (event.stomp) particles.ring(COLOURS.gold, event, 2.2);
      break;
    case 'hero-hurt':
      particles.sprite('hit-spark', event, 0.9);
      particles.chips(COLOURS.danger, event, 0.9, 8, 3);
      break;
    case 'hero-warded':
    case 'hero-respawned':
      particles.ring(COLOURS.frost, event, 2);
      particles.burst('sparkle', event, 0.8, 8, 2.5);
      break;
    case 'hero-healed':
      particles.ring(COLOURS.leaf, event, 1.4);
      particles.sprite('icon-heart', event, 2.2).vz = 1.5;
      break;
    case 'life-gained':
    case 'floor-cleared':
      particles.ring(COLOURS.gold, event, 2.6);
      particles.burst('sparkle', event, 1, 12, 3.5);
      particles.chips(COLOURS.gold, event, 1.5, 16, 3.5);
      break;
    case 'picked-up':
      particles.burst('sparkle', event, 0.6, event.kind === 'coin' ? 2 : 6, 1.8);
      particles.number(event.points, COLOURS.gold, event, 2);
  }
}

function reactToEnemy(event: GameEvent, particles: Particles): void {
  switch (event.type) {
    case 'enemy-hit':
      particles.sprite('hit-spark', event, 0.8, 1.2);
      particles.chips(COLOURS.gold, event, 0.8, 5, 3.5, 0.1);
      break;
    case 'enemy-blocked':
    case 'projectile-reflected':
      particles.chips(COLOURS.frost, event, 0.9, 7, 4, 0.1);
      particles.sprite('sparkle', event, 0.9, 2);
      break;
    case 'enemy-stunned':
      particles.burst('dust', event, 0.3, 5, 2.5);
      break;
    case 'enemy-appeared':
      particles.sprite('puff', event, 0.7, 1.2);
      particles.ring(COLOURS.magic, event, 1.4);
      break;
    case 'enemy-attacked':
      if (event.attack === 'lunge') particles.sprite('dust', event, 0.15);
      else if (event.attack === 'slam') particles.burst('dust', event, 0.2, 8, 4);
      else if (event.attack === 'blink') particles.burst('puff', event, 0.9, 4, 2);
      break;
    case 'boss-enraged':
      particles.ring(COLOURS.danger, event, 5);
      particles.chips(COLOURS.danger, event, 2, 24, 5, 0.18);
      break;
    case 'enemy-died':
      // The puff waits for the death animation.
      particles.sprite('puff', event, 0.6, event.boss ? 2.6 : 1.1).age = -0.36;
      particles.ring(COLOURS.white, event, event.boss ? 6 : 1.3);
      particles.number(event.points, COLOURS.white, event, event.boss ? 4 : 1.8);
      if (event.boss) particles.burst('puff', event, 1.4, 12, 5);
  }
}

function reactToWorld(event: GameEvent, particles: Particles): void {
  switch (event.type) {
    case 'chest-opened':
    case 'shrine-used':
    case 'exit-opened':
      particles.burst('sparkle', event, 0.9, 8, 2.2);
      particles.chips(COLOURS.gold, event, 0.7, 10, 2.2, 0.1);
      break;
    case 'pot-smashed':
      particles.chips(COLOURS.wood, event, 0.4, 12, 2.6, 0.17);
      particles.sprite('puff', event, 0.4, 0.75);
      break;
    case 'wall-broken':
    case 'boulder-broke':
      particles.chips(COLOURS.stone, event, 1.4, 18, 5.5, 0.3);
      particles.chips(COLOURS.slate, event, 1.4, 12, 4.5, 0.38);
      particles.burst('puff', event, 0.4, 5, 5);
      break;
    case 'rock-landed':
      particles.chips(COLOURS.stone, event, 0.3, 10, 3.5, 0.2);
      particles.burst('dust', event, 0.2, 5, 3);
      break;
    case 'door-opened':
      particles.burst('dust', event, 0.2, 6, 2);
      break;
    case 'door-locked':
      particles.sprite('icon-key', event, 2.6, 1, 0.9).vz = 0.5;
      break;
    case 'trap-warned':
      if (event.behaviour === 'boulder') particles.chips(COLOURS.stone, event, 2.4, 14, 1.6);
      else if (event.behaviour === 'crumble') particles.sprite('dust', event, 0.1);
      break;
    case 'trap-fired':
      if (event.behaviour === 'boulder') particles.burst('dust', event, 0.2, 8, 3.5);
      else if (event.behaviour === 'flame') particles.chips(COLOURS.amber, event, 1, 4, 1.2, 0.09);
      break;
    case 'projectile-ended':
      particles.sprite('hit-spark', event, 0.6, 0.7);
  }
}
