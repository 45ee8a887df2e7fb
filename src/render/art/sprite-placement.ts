import { paletteColour } from './palette.ts';
import {
  boundsOf,
  grown,
  type Layer,
  leaned,
  mirrored,
  moved,
  outlined,
  placed,
  recoloured,
  turned,
  upsideDown,
} from './sprite-layer.ts';

/** A named part or pose. */
export interface Piece {
  layer: Layer;
  /** The colour of a line drawn round the piece each time it is placed, over whatever lies beneath. */
  edge?: string;
}

type Modifier = (layer: Layer, values: string[], frameWidth: number) => Layer;

function recolour(layer: Layer, [from = '', to = '']: string[]): Layer {
  if (from.length !== to.length) throw new Error(`"${from}>${to}" needs as many colours after ">" as before it`);
  for (const key of from + to) paletteColour(key);
  return recoloured(layer, from, to);
}

const MODIFIERS: [RegExp, Modifier][] = [
  [/^flip$/, (layer) => mirrored(layer, boundsOf(layer))],
  [/^flipy$/, upsideDown],
  [/^mirror$/, (layer, _, width) => mirrored(layer, { left: 0, width })],
  [/^turn([123])$/, (layer, [quarters]) => turned(layer, Number(quarters))],
  [/^grow(-?\d\d?),(-?\d\d?)$/, (layer, [wider, taller]) => grown(layer, Number(wider), Number(taller))],
  [/^lean(-?\d\d?)$/, (layer, [right]) => leaned(layer, Number(right))],
  [/^(\w+)>(\w+)$/, recolour],
];

function modified(layer: Layer, word: string, frameWidth: number): Layer {
  for (const [pattern, modify] of MODIFIERS) {
    const match = pattern.exec(word);
    if (match) return modify(layer, match.slice(1), frameWidth);
  }
  throw new Error(`unknown modifier "${word}"; use flip, flipy, mirror, turn1 to turn3, growW,H, leanN or ab>cd`);
}

/** Resolves one word of a pose or frame, such as `arm@1,-2:flip`. */
export function resolvePlacement(word: string, pieces: ReadonlyMap<string, Piece>, frameWidth: number): Layer {
  const [target = '', ...modifiers] = word.split(':');
  const match = /^([\w-]+)(?:([@=])(-?\d+),(-?\d+))?$/.exec(target);
  if (!match) throw new Error(`cannot read "${word}"; write NAME, NAME@RIGHT,DOWN or NAME=X,Y, then any :modifiers`);
  const [, name = '', how, x = '0', y = '0'] = match;
  const piece = pieces.get(name);
  if (!piece) throw new Error(`no part or pose "${name}" is defined above this line`);
  const shaped = modifiers.reduce((layer, modifier) => modified(layer, modifier, frameWidth), piece.layer);
  const layer = (how === '=' ? placed : moved)(shaped, Number(x), Number(y));
  return piece.edge ? outlined(layer, piece.edge) : layer;
}
