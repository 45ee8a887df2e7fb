import type { Point } from '../../core/geometry.ts';
import type { Viewpoint } from '../camera/viewpoint.ts';
import { mix } from '../curves.ts';
import { isOpen, type Terrain } from './terrain.ts';

/** A wall that backs another room gives way only when it is in front of the hero, and this near. */
const RADIUS = 9;
const FADES_PER_SECOND = 5;
const GHOST_OPACITY = 0.16;
const FIXTURE_OPACITY = 0.35;

/** Decides which walls, doors and pillars turn see-through, and fades them in and out. */
export class Cutaway {
  /** For each tile, from 0 (solid) to 1 (see-through). */
  private readonly fades: Float32Array;

  constructor(
    private readonly terrain: Terrain,
    private readonly view: Viewpoint,
    private readonly hero: Point,
  ) {
    this.fades = new Float32Array(terrain.width * terrain.height);
  }

  opacity(x: number, y: number): number {
    return mix(1, GHOST_OPACITY, this.fades[y * this.terrain.width + x] ?? 0);
  }

  /** Once a frame for each wall in view. As in a doll's house, the near side of every room is open. */
  updateWall(x: number, y: number, seconds: number): void {
    const { view, hero } = this;
    const dx = x + 0.5 - hero.x;
    const dy = y + 0.5 - hero.y;
    const beforeHero = view.away(dx, dy) < 0.3 && dx * dx + dy * dy < RADIUS ** 2;
    const backsARoom = isOpen(this.terrain.under(x + 0.5 - view.forwardX, y + 0.5 - view.forwardY));
    this.fade(x, y, (beforeHero || !backsARoom) && this.hidesGround(x, y), seconds);
  }

  /** Once a frame for each pillar, door or boulder in view. It gives way to a hero up to `hides` tiles behind it. */
  fixtureOpacity(x: number, y: number, hides: number, seconds: number): number {
    const dx = this.hero.x - x;
    const dy = this.hero.y - y;
    const behind = this.view.away(dx, dy);
    const inTheWay = behind > 0.2 && behind < hides && Math.abs(this.view.rightward(dx, dy)) < 1.1;
    this.fade(Math.floor(x), Math.floor(y), inTheWay, seconds);
    return Math.max(FIXTURE_OPACITY, this.opacity(Math.floor(x), Math.floor(y)));
  }

  private hidesGround(x: number, y: number): boolean {
    const { forwardX, forwardY, cosPitch, sinPitch } = this.view;
    const hidden = 0.4 + (2 * cosPitch) / sinPitch;
    for (let behind = 0.75; behind < hidden; behind += 0.5) {
      if (isOpen(this.terrain.under(x + 0.5 + forwardX * behind, y + 0.5 + forwardY * behind))) return true;
    }
    return false;
  }

  private fade(x: number, y: number, seeThrough: boolean, seconds: number): void {
    const index = y * this.terrain.width + x;
    const fade = this.fades[index] ?? 0;
    const step = seconds * FADES_PER_SECOND;
    this.fades[index] = seeThrough ? Math.min(1, fade + step) : Math.max(0, fade - step);
  }
}
