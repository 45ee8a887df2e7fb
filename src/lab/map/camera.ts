import type { Point, Rect, Size } from '../../core/geometry.ts';
import { clamp } from '../../core/maths.ts';

const LEAST_SCALE = 0.5;
const MOST_SCALE = 64;
const MARGIN = 8;

/** Which part of a floor a canvas shows. Pixels are CSS pixels. */
export class Camera {
  /** The place on the floor that is in the middle of the canvas. */
  centre: Point = { x: 0, y: 0 };
  /** Pixels a tile. */
  scale = 8;
  screen: Size = { width: 1, height: 1 };
  floor: Size = { width: 1, height: 1 };
  /** It shows the whole floor, whatever the size of either, until someone moves it. */
  fitted = true;

  frame(screen: Size, floor: Size): void {
    if (floor.width !== this.floor.width || floor.height !== this.floor.height) this.fitted = true;
    this.screen = screen;
    this.floor = { width: floor.width, height: floor.height };
    if (!this.fitted) return;
    const fitting = Math.min((screen.width - MARGIN) / floor.width, (screen.height - MARGIN) / floor.height);
    this.scale = clamp(fitting, LEAST_SCALE, MOST_SCALE);
    this.centre = { x: floor.width / 2, y: floor.height / 2 };
  }

  toScreen({ x, y }: Point): Point {
    const { centre, scale, screen } = this;
    return { x: (x - centre.x) * scale + screen.width / 2, y: (y - centre.y) * scale + screen.height / 2 };
  }

  toFloor({ x, y }: Point): Point {
    const { centre, scale, screen } = this;
    return { x: (x - screen.width / 2) / scale + centre.x, y: (y - screen.height / 2) / scale + centre.y };
  }

  tileUnder(pixel: Point): Point {
    const { x, y } = this.toFloor(pixel);
    return { x: Math.floor(x), y: Math.floor(y) };
  }

  /** In tiles. */
  visible(): Rect {
    return { ...this.toFloor({ x: 0, y: 0 }), w: this.screen.width / this.scale, h: this.screen.height / this.scale };
  }

  pan(right: number, down: number): void {
    this.lookAt({ x: this.centre.x - right / this.scale, y: this.centre.y - down / this.scale });
  }

  /** What is under `pixel` stays there. */
  zoom(factor: number, pixel = this.toScreen(this.centre)): void {
    const held = this.toFloor(pixel);
    this.scale = clamp(this.scale * factor, LEAST_SCALE, MOST_SCALE);
    const moved = this.toScreen(held);
    this.pan(pixel.x - moved.x, pixel.y - moved.y);
  }

  /** Moves only if the tile is out of sight. */
  reveal(tile: Point): void {
    const { x, y, w, h } = this.visible();
    if (tile.x < x || tile.y < y || tile.x + 1 > x + w || tile.y + 1 > y + h) this.lookAt(tile);
  }

  private lookAt({ x, y }: Point): void {
    this.fitted = false;
    this.centre = { x: clamp(x, 0, this.floor.width), y: clamp(y, 0, this.floor.height) };
  }
}
