import { middleOf, type Point } from '../core/geometry.ts';
import { type Floor, GROUND, PIT, tileAt, WALL } from '../floor/floor.ts';
import { cssColour, opaqueColour } from '../render/art/palette.ts';
import type { State } from '../sim/state.ts';
import { h } from './dom.ts';

export const MARK_COLOURS = {
  hero: 'ink8',
  exit: 'teal2',
  chest: 'red3',
  key: 'gold3',
  door: 'blue3',
  shrine: 'violet3',
} as const;
export type MarkKind = keyof typeof MARK_COLOURS;

export interface Mark extends Point {
  kind: MarkKind;
}

/** Each tile's colour once it has been seen, and as the map item shows it before that. */
const TILE_COLOURS: Record<string, readonly [seen: string, mapped: string]> = {
  [GROUND]: ['brown1', 'ink2'],
  [WALL]: ['brown5', 'ink4'],
  [PIT]: ['blue0', 'ink1'],
};

/** Shapes differ as well as colours. */
const SHAPES: Record<Exclude<MarkKind, 'hero'>, string[]> = {
  exit: ['....##', '....##', '..####', '..####', '######', '######'],
  chest: ['#####', '##.##', '#####'],
  key: ['###...', '#.####', '###.#.'],
  door: ['###', '###', '###'],
  shrine: ['.##.', '####', '####', '.##.'],
};

/** `heading` is in radians clockwise from the top; only the hero has one. */
export function drawMark(context: CanvasRenderingContext2D, { kind, x, y }: Mark, heading = 0): void {
  context.save();
  context.translate(Math.round(x), Math.round(y));
  if (kind === 'hero') {
    const arrow = new Path2D('M0 -5L4 4L0 2L-4 4Z');
    context.rotate(heading);
    Object.assign(context, { strokeStyle: cssColour('ink0'), fillStyle: cssColour(MARK_COLOURS.hero), lineWidth: 2 });
    context.stroke(arrow);
    context.fill(arrow);
  } else {
    const rows = SHAPES[kind];
    for (const border of [1, 0]) {
      context.fillStyle = cssColour(border ? 'ink0' : MARK_COLOURS[kind]);
      for (const [top, row] of rows.entries()) {
        for (const [left, cell] of [...row].entries()) {
          const [dx, dy] = [left - (row.length >> 1) - border, top - (rows.length >> 1) - border];
          if (cell === '#') context.fillRect(dx, dy, 1 + 2 * border, 1 + 2 * border);
        }
      }
    }
  }
  context.restore();
}

/** What the hero knows of a floor: a picture of one pixel a tile, and the places worth marking. */
export class FloorMap {
  private readonly canvas: HTMLCanvasElement;
  private readonly image: ImageData;
  private readonly exits: Mark[];
  private painted = '';

  constructor(readonly floor: Floor) {
    this.canvas = h('canvas', { width: floor.width, height: floor.height });
    this.image = new ImageData(floor.width, floor.height);
    this.exits = floor.entities.flatMap((each) => (each.kind === 'exit' ? { kind: 'exit', ...middleOf(each) } : []));
  }

  picture({ seen, seenCount, hero }: State): HTMLCanvasElement {
    const version = `${seenCount} ${hero.hasMap}`;
    if (version === this.painted) return this.canvas;
    this.painted = version;
    const { width, height } = this.floor;
    const pixels = new DataView(this.image.data.fill(0).buffer);
    for (let index = 0; index < width * height; index++) {
      if (!seen[index] && !hero.hasMap) continue;
      const colour = TILE_COLOURS[tileAt(this.floor, index % width, Math.floor(index / width))]?.[seen[index] ? 0 : 1];
      if (colour) pixels.setUint32(index * 4, opaqueColour(colour));
    }
    this.canvas.getContext('2d', { willReadFrequently: true })?.putImageData(this.image, 0, 0);
    return this.canvas;
  }

  marks({ seen, hero, fixtures, pickups }: State): Mark[] {
    const marks = [...this.exits];
    for (const { entity, open } of fixtures) {
      const { kind } = entity;
      if (!open && (kind === 'chest' || kind === 'door' || kind === 'shrine'))
        marks.push({ kind, ...middleOf(entity) });
    }
    for (const { kind, x, y } of pickups) if (kind === 'key') marks.push({ kind, x, y });
    return marks.filter(
      ({ kind, x, y }) =>
        seen[Math.floor(y) * this.floor.width + Math.floor(x)] ||
        (kind === 'door' || kind === 'shrine' ? hero.hasMap : hero.hasCompass),
    );
  }
}
