import paletteText from '../../../assets/sprites/palette.txt?raw';

export interface PaletteColour {
  /** The character that stands for this colour in a sprite's grid. */
  key: string;
  name: string;
  /** 0xRRGGBB, in sRGB. */
  rgb: number;
}

export const PALETTE: readonly PaletteColour[] = [...paletteText.matchAll(/^(\S) (\w+) #([0-9a-f]{6})$/gm)].map(
  ([, key = '', name = '', hex = '']) => ({ key, name, rgb: Number.parseInt(hex, 16) }),
);

const byKeyOrName = new Map(PALETTE.flatMap(({ key, name, rgb }) => [[key, rgb] as const, [name, rgb] as const]));

export function paletteColour(keyOrName: string): number {
  const rgb = byKeyOrName.get(keyOrName);
  if (rgb === undefined) throw new Error(`"${keyOrName}" is not a colour of the palette`);
  return rgb;
}
