import type { Point } from '../../core/geometry.ts';
import type { Entity } from '../../floor/entities.ts';
import type { Floor } from '../../floor/floor.ts';
import { TileMap } from '../../floor/tile-map.ts';
import { h } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { thingsAt, tilesAt } from '../work/trace.ts';
import { Camera } from './camera.ts';
import { drawDanger, drawDeaths, drawRoomGraph, drawRoutes, drawTree } from './layers.ts';
import { colour, Pen, tileRect } from './pen.ts';
import { pictureOf } from './pictures.ts';
import { drawStep } from './step-marks.ts';
import { Terrain } from './terrain.ts';
import { drawThings } from './things.ts';

const KEYS = 'Arrows move the cursor, Enter paints, N and P go to the next and previous thing, + and - zoom, 0 fits.';

/** Draws the bench's floor, and only when something has changed. */
export class MapCanvas {
  readonly element = h('canvas', { class: 'lab-map', tabindex: 0, role: 'application', 'aria-label': `Map. ${KEYS}` });
  readonly camera = new Camera();
  /** The tile under the pointer. */
  hover: Point | undefined;
  private readonly terrain = new Terrain();
  private shown: { map: TileMap; entities: readonly Entity[] } | undefined;
  private due = false;

  constructor(private readonly bench: Bench) {
    bench.watch(['floor', 'step'], () => {
      this.shown = undefined;
    });
    bench.watch(['selection'], () => bench.selected && this.camera.reveal(bench.selected));
    bench.watch(['floor', 'step', 'choices', 'config', 'selection', 'brush', 'bots'], () => this.redraw());
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  redraw(): void {
    if (this.due) return;
    this.due = true;
    requestAnimationFrame(() => {
      this.due = false;
      this.draw();
    });
  }

  private contents(floor: Floor) {
    const { trace, step } = this.bench;
    if (!this.shown) {
      const partway = trace && step !== undefined && { map: tilesAt(trace, step), entities: thingsAt(trace, step) };
      this.shown = partway || { map: new TileMap(floor), entities: floor.entities };
      this.terrain.show(this.shown.map, floor);
    }
    return this.shown;
  }

  private draw(): void {
    const { element, camera } = this;
    const { floor } = this.bench;
    const [width, height] = [element.clientWidth, element.clientHeight];
    const context = element.getContext('2d');
    if (!floor || !context || width === 0) return;
    element.width = Math.round(width * devicePixelRatio);
    element.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    camera.frame({ width, height }, floor);
    const pen = new Pen(context, camera);
    this.drawLayers(pen, floor);
    this.drawMarkers(pen);
  }

  private drawLayers(pen: Pen, floor: Floor): void {
    const { trace, step, config, choices, runs } = this.bench;
    const { map, entities } = this.contents(floor);
    const on = new Set(choices.layers);
    const now = step === undefined ? undefined : trace?.steps[step];
    const layingOut = now?.type === 'cut' || now?.type === 'tiles';
    const cuts = trace?.steps.slice(0, step === undefined ? undefined : step + 1).filter((each) => each.type === 'cut');
    this.terrain.draw(pen);
    // Lines and labels stand out better on dimmed ground.
    if (choices.layers.some((layer) => layer !== 'content')) pen.fill(this.camera.visible(), colour('ink0', 0.22));
    if (on.has('danger')) drawDanger(pen, floor, map, entities, config);
    if (on.has('content')) drawThings(pen, entities, config, floor.look);
    if (now) drawStep(pen, now, floor, map);
    if (on.has('tree') || layingOut) drawTree(pen, cuts ?? []);
    if (on.has('routes') && !now) drawRoutes(pen, runs);
    if (on.has('rooms') && !layingOut) drawRoomGraph(pen, floor);
    if (on.has('deaths') && !now) drawDeaths(pen, runs, pictureOf('icon-skull', config, floor.look));
  }

  private drawMarkers(pen: Pen): void {
    const { faults, selected } = this.bench;
    const frame = (tile: Point, paint: string) => {
      const gap = Math.max(0.1, 3 / this.camera.scale);
      const rect = { x: tile.x - gap, y: tile.y - gap, w: 1 + 2 * gap, h: 1 + 2 * gap };
      pen.outline(rect, colour('ink0'), 5);
      pen.outline(rect, colour(paint));
    };
    for (const fault of faults) {
      frame(fault, 'red3');
      pen.label({ x: fault.x + 0.5, y: fault.y }, '!', colour('red3'), -0.9);
    }
    if (this.hover) pen.outline(tileRect(this.hover), colour('ink8', 0.8), 1);
    if (selected) frame(selected, 'gold3');
  }
}
