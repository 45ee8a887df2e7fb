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

/** 0xRRGGBBAA, as `DataView.setUint32` writes it into a bitmap. */
export function opaqueColour(keyOrName: string): number {
  return paletteColour(keyOrName) * 256 + 255;
}

export function cssColour(keyOrName: string): string {
  return `#${paletteColour(keyOrName).toString(16).padStart(6, '0')}`;
}

/** The palette as custom properties for a style sheet, each with its value. */
export function paletteProperties(): [property: string, value: string][] {
  return PALETTE.map(({ name }) => [`--${name}`, cssColour(name)]);
}
