import { paletteColour } from './art/palette.ts';

/** The palette colours that models, warnings and effects are tinted with. */
export const COLOURS = {
  ink: paletteColour('ink0'),
  slate: paletteColour('ink3'),
  stone: paletteColour('ink5'),
  steel: paletteColour('ink7'),
  white: paletteColour('ink8'),
  wood: paletteColour('brown3'),
  blood: paletteColour('red2'),
  danger: paletteColour('red3'),
  ember: paletteColour('red5'),
  fire: paletteColour('gold1'),
  amber: paletteColour('gold2'),
  gold: paletteColour('gold3'),
  leaf: paletteColour('green4'),
  sky: paletteColour('blue3'),
  frost: paletteColour('blue4'),
  magic: paletteColour('violet3'),
};

const LOCK_COLOURS = [COLOURS.gold, COLOURS.sky, COLOURS.leaf, COLOURS.magic];

/** A key glows in the colour of the seal on its door. */
export function lockColour(lock: number): number {
  return LOCK_COLOURS[lock % LOCK_COLOURS.length] ?? COLOURS.gold;
}
