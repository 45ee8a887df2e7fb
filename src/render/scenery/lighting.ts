import type { Point } from '../../core/geometry.ts';
import type { Brush } from '../gpu/brush.ts';
import type { Light } from './looks.ts';
import { isOpen, isWall, type Terrain } from './terrain.ts';

export interface Lamp extends Point {
  light: Light;
}

const RAY_STEP = 0.4;
/** Overlapping lamps level off at this, so that no place burns out. */
const BRIGHTEST = 1.05;

/** Torchlight, baked at the corners of the tiles. */
export class Lighting {
  private readonly stride: number;
  private readonly colours: Float32Array;

  constructor(
    private readonly terrain: Terrain,
    lamps: readonly Lamp[],
  ) {
    this.stride = terrain.width + 1;
    this.colours = new Float32Array(this.stride * (terrain.height + 1) * 3);
    for (const lamp of lamps) this.bake(lamp);
    const { colours } = this;
    for (let at = 0; at < colours.length; at += 3) {
      const peak = Math.max(colours[at] ?? 0, colours[at + 1] ?? 0, colours[at + 2] ?? 0);
      if (peak === 0) continue;
      const scale = (BRIGHTEST * Math.tanh(peak / BRIGHTEST)) / peak;
      for (let channel = at; channel < at + 3; channel++) colours[channel] = (colours[channel] ?? 0) * scale;
    }
  }

  /** How many of the four tiles that meet at a corner are walls. */
  wallsAround(x: number, y: number): number {
    let walls = 0;
    for (let at = 0; at < 4; at++) if (isWall(this.terrain.at(x - (at & 1), y - (at >> 1)))) walls++;
    return walls;
  }

  /** Loads the brush with the light at a corner, taking the same share of it as of the lantern. */
  corner(x: number, y: number, brush: Brush): void {
    brush.lampRed = brush.lampGreen = brush.lampBlue = 0;
    if (brush.lantern > 0) this.add(x, y, brush);
  }

  /** Adds to the brush the light at any point of the floor. */
  sample(x: number, y: number, brush: Brush): void {
    for (let at = 0; at < 4; at++) {
      const column = Math.floor(x) + (at & 1);
      const row = Math.floor(y) + (at >> 1);
      brush.lantern = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      this.add(column, row, brush);
    }
    brush.lantern = 1;
  }

  private add(x: number, y: number, brush: Brush): void {
    const at = (y * this.stride + x) * 3;
    if (at < 0 || at >= this.colours.length) return;
    brush.lampRed += (this.colours[at] ?? 0) * brush.lantern;
    brush.lampGreen += (this.colours[at + 1] ?? 0) * brush.lantern;
    brush.lampBlue += (this.colours[at + 2] ?? 0) * brush.lantern;
  }

  private bake(lamp: Lamp): void {
    const { colour, radius } = lamp.light;
    const { terrain, colours } = this;
    const lastRow = Math.min(terrain.height, lamp.y + radius);
    const lastColumn = Math.min(terrain.width, lamp.x + radius);
    for (let y = Math.max(0, Math.ceil(lamp.y - radius)); y <= lastRow; y++) {
      for (let x = Math.max(0, Math.ceil(lamp.x - radius)); x <= lastColumn; x++) {
        const distance = Math.sqrt((x - lamp.x) ** 2 + (y - lamp.y) ** 2);
        if (distance >= radius || !this.reaches(lamp, x, y, distance)) continue;
        const left = 1 - distance / radius;
        const strength = left * left * (2.2 - 1.2 * left);
        const at = (y * this.stride + x) * 3;
        for (let channel = 0; channel < 3; channel++) {
          colours[at + channel] = (colours[at + channel] ?? 0) + (colour[channel] ?? 0) * strength;
        }
      }
    }
  }

  /** Walks back from the corner, where a wall is most likely to be met. */
  private reaches(lamp: Point, x: number, y: number, distance: number): boolean {
    for (let gone = 0.1; gone < distance; gone += RAY_STEP) {
      const share = gone / distance;
      if (!isOpen(this.terrain.under(x + (lamp.x - x) * share, y + (lamp.y - y) * share))) return false;
    }
    return true;
  }
}
