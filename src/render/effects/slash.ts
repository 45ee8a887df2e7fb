import type { Actor } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { TURN } from '../curves.ts';
import { frameAt } from '../gpu/atlas.ts';
import type { Stage } from '../stage.ts';

const HEIGHT = 0.5;
/** The sweep of one picture of the arc. A wider swing is made of several. */
const PICTURE_DEGREES = 150;

/** The arc of the hero's sword, drawn at the size of its true reach. */
export class Slash {
  private age = Number.POSITIVE_INFINITY;
  private reach = 1;
  private degrees = PICTURE_DEGREES;
  private heading = 0;

  constructor(private readonly stage: Stage) {}

  start(hero: Actor, reach: number, degrees: number): void {
    this.age = 0;
    this.reach = reach;
    this.degrees = degrees;
    this.heading = Math.atan2(hero.faceY, hero.faceX);
  }

  clear(): void {
    this.age = Number.POSITIVE_INFINITY;
  }

  draw(): void {
    const { atlas, brush, marks, hero, layers } = this.stage;
    const clip = atlas.clip('slash');
    const done = (this.age * clip.fps) / clip.frames.length;
    if (done >= 1) return;
    const frame = frameAt(clip, this.age);
    const sweep = (Math.min(360, this.degrees) * TURN) / 360;
    const pictures = Math.max(1, Math.round(this.degrees / PICTURE_DEGREES + 0.2));
    brush.ink(COLOURS.frost, 0.4 * (1 - done));
    marks.at(hero.x, hero.y, Math.cos(this.heading), Math.sin(this.heading)).lift(hero.z + HEIGHT, layers.veils);
    marks.arc(this.reach * 0.4, this.reach, sweep, 0);
    brush.ink(COLOURS.white);
    for (let picture = 0; picture < pictures; picture++) {
      const angle = this.heading + ((picture + 0.5) / pictures - 0.5) * sweep;
      marks.at(hero.x, hero.y, Math.cos(angle), Math.sin(angle)).lift(hero.z + HEIGHT, layers.veils);
      marks.picture(frame, this.reach / frame.middle);
    }
    this.age += this.stage.seconds;
  }
}
