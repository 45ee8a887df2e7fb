import { parse } from 'yaml';
import type { Bitmap } from './bitmap.ts';
import { disc, line, shade, slab, stones } from './texture-brushes.ts';
import { type Box, type Point, TextureCanvas, TRANSPARENT } from './texture-canvas.ts';

export interface TextureRecipe {
  size: [width: number, height: number];
  /** Steps that every variant starts with. */
  base?: string;
  variants?: string[];
}

/** The named grids and lists of steps that recipes draw on. */
export interface RecipeKit {
  stamps?: Record<string, string>;
  parts?: Record<string, string>;
}

/** One file under assets/textures; docs/textures.md describes it. */
export interface RecipeBook extends RecipeKit {
  textures: Record<string, TextureRecipe>;
}

const FORMAT_VERSION = 1;
const DEEPEST_PART = 8;

export function parseRecipeBook(text: string): RecipeBook {
  const book: (RecipeBook & { version?: unknown }) | null = parse(text);
  if (book?.version !== FORMAT_VERSION) throw new Error(`a texture file must say "version: ${FORMAT_VERSION}"`);
  if (!book.textures) throw new Error('a texture file must have a "textures" section');
  return book;
}

export function paintVariants(kit: RecipeKit, { size, base = '', variants = [''] }: TextureRecipe): Bitmap[] {
  return variants.map((steps) => {
    const canvas = new TextureCanvas(...size);
    runSteps(canvas, kit, `${base};${steps}`, 0);
    return canvas.toBitmap();
  });
}

function runSteps(canvas: TextureCanvas, kit: RecipeKit, steps: string, depth: number): void {
  for (const step of steps.split(/[;\n]/).map((text) => text.trim())) {
    const [verb = '', subject = '', ...places] = step.split(/\s+/);
    if (verb === 'use') {
      if (depth === DEEPEST_PART) throw new Error(`the part "${subject}" uses itself`);
      runSteps(canvas, kit, lookUp(kit.parts, 'part', subject), depth + 1);
    } else if (verb === 'shade') {
      for (const box of boxesOf(canvas, step.split(/\s+/).slice(1))) shade(canvas, box);
    } else if (verb !== '') {
      draw(canvas, kit, verb, subject, places);
    }
  }
}

function draw(canvas: TextureCanvas, kit: RecipeKit, verb: string, subject: string, places: string[]): void {
  const eachBox = (paint: (box: Box) => void) => boxesOf(canvas, places).forEach(paint);
  const brushes: Record<string, () => void> = {
    fill: () => eachBox((box) => canvas.paint(box, () => subject)),
    slab: () => eachBox((box) => slab(canvas, bevelOf(subject), box)),
    disc: () => eachBox((box) => disc(canvas, subject, box)),
    line: () => line(canvas, subject, pointsOf(places)),
    stones: () => stones(canvas, bevelOf(subject), pointsOf(places)),
    swap: () => {
      const [from = '', to = ''] = subject.split('>');
      if (from.length !== to.length) throw new Error(`"${subject}" needs as many colours after ">" as before it`);
      eachBox((box) => canvas.paint(box, (_x, _y, old) => to[from.indexOf(old)]));
    },
    stamp: () => {
      const rows = lookUp(kit.stamps, 'stamp', subject).trim().split(/\s+/);
      const width = Math.max(...rows.map((row) => row.length));
      for (const [left, top] of pointsOf(places)) {
        canvas.paint([left, top, width, rows.length], (x, y) =>
          rows[y]?.[x] === TRANSPARENT ? undefined : rows[y]?.[x],
        );
      }
    },
  };
  lookUp(brushes, 'step', verb)();
}

function lookUp<T>(table: Record<string, T> | undefined, kind: string, name: string): T {
  const found = table && Object.hasOwn(table, name) ? table[name] : undefined;
  if (found === undefined) throw new Error(`there is no ${kind} "${name}"`);
  return found;
}

function bevelOf(keys: string): string {
  if (keys.length !== 3 && keys.length !== 4) throw new Error(`"${keys}" must be three or four colours`);
  return keys;
}

function numbersOf(place: string, form: string): number[] {
  const parts = place.split(',');
  if (parts.length !== form.split(',').length || !parts.every((part) => /^-?\d+$/.test(part))) {
    throw new Error(`"${place}" is not of the form ${form}`);
  }
  return parts.map(Number);
}

function pointsOf(places: string[]): Point[] {
  return places.map((place) => numbersOf(place, 'x,y')).map(([x = 0, y = 0]) => [x, y]);
}

function boxesOf(canvas: TextureCanvas, places: string[]): Box[] {
  if (places.length === 0) return [[0, 0, canvas.width, canvas.height]];
  return places
    .map((place) => numbersOf(place, 'x,y,width,height'))
    .map(([x = 0, y = 0, width = 0, height = 0]) => [x, y, width, height]);
}
