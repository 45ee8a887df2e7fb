import type { Point, Rect } from '../../core/geometry.ts';
import { paletteColour } from '../../render/art/palette.ts';
import type { Camera } from './camera.ts';

export function colour(name: string, alpha = 1): string {
  const rgb = paletteColour(name);
  return `rgb(${rgb >> 16} ${(rgb >> 8) & 255} ${rgb & 255} / ${alpha})`;
}

const MONO = 'ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';
const LABEL_HEIGHT = 15;

export function tileRect({ x, y }: Point): Rect {
  return { x, y, w: 1, h: 1 };
}

/** Draws on a canvas with places in tiles and line widths in pixels. */
export class Pen {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly camera: Camera,
  ) {}

  /** On whole pixels, so that neighbours meet with no seam. */
  private box({ x, y, w, h }: Rect): [number, number, number, number] {
    const [from, to] = [this.camera.toScreen({ x, y }), this.camera.toScreen({ x: x + w, y: y + h })];
    const [left, top] = [Math.round(from.x), Math.round(from.y)];
    return [left, top, Math.round(to.x) - left, Math.round(to.y) - top];
  }

  image(source: CanvasImageSource, rect: Rect, smooth: boolean): void {
    this.context.imageSmoothingEnabled = smooth;
    this.context.drawImage(source, ...this.box(rect));
  }

  fill(rect: Rect, paint: string): void {
    this.context.fillStyle = paint;
    this.context.fillRect(...this.box(rect));
  }

  outline(rect: Rect, paint: string, width = 2): void {
    Object.assign(this.context, { strokeStyle: paint, lineWidth: width });
    this.context.strokeRect(...this.box(rect));
  }

  /** A dark edge keeps it clear on any ground. */
  line(points: readonly Point[], paint: string, width = 2, dash: number[] = []): void {
    const { context } = this;
    context.beginPath();
    for (const { x, y } of points.map((point) => this.camera.toScreen(point))) context.lineTo(x, y);
    context.setLineDash(dash);
    context.lineJoin = 'round';
    Object.assign(context, { strokeStyle: colour('ink0', 0.6), lineWidth: width + 2 }).stroke();
    Object.assign(context, { strokeStyle: paint, lineWidth: width }).stroke();
    context.setLineDash([]);
  }

  /** `radius` is in tiles. */
  ring(place: Point, radius: number, paint: string, edge: string): void {
    const { x, y } = this.camera.toScreen(place);
    this.context.beginPath();
    this.context.arc(x, y, radius * this.camera.scale, 0, 2 * Math.PI);
    Object.assign(this.context, { fillStyle: paint, strokeStyle: edge, lineWidth: 1 }).fill();
    this.context.stroke();
  }

  /** `radius` is in pixels. */
  dot(place: Point, radius: number, paint: string): void {
    this.ring(place, radius / this.camera.scale, paint, colour('ink0'));
  }

  /** `row` moves it down by that many labels. */
  label(place: Point, text: string, paint: string, row = 0): void {
    const { context } = this;
    const { x, y } = this.camera.toScreen(place);
    Object.assign(context, { font: `bold 11px ${MONO}`, textAlign: 'center', textBaseline: 'middle' });
    const [width, middle] = [context.measureText(text).width + 8, Math.round(y + row * LABEL_HEIGHT)];
    context.fillStyle = colour('ink0', 0.88);
    context.fillRect(Math.round(x - width / 2), middle - 8, Math.round(width), LABEL_HEIGHT);
    context.fillStyle = paint;
    context.fillText(text, Math.round(x), middle);
  }
}
