import { describe, expect, it } from 'vitest';
import type { Bitmap } from '../../../src/render/art/bitmap.ts';
import { textureNames, textureVariants } from '../../../src/render/art/texture-library.ts';

const BIOME_SET = {
  floor: [16, 8],
  path: [16, 4],
  inlay: [16, 2],
  cap: [16, 3],
  crumble: [16, 1],
  wall: [32, 6],
  pit: [32, 1],
  'cracked-wall': [32, 1],
  pillar: [32, 1],
} as const;

function brightness(bitmaps: Bitmap[], fromRow = 0, toRow = 32): number {
  const channels = bitmaps.flatMap(({ width, data }) =>
    [...data.slice(fromRow * width * 4, toRow * width * 4)].filter((_, index) => index % 4 < 3),
  );
  return channels.reduce((sum, channel) => sum + channel) / channels.length;
}

describe.each(['ruins', 'crypt', 'caves', 'forge', 'crystal'])('the %s textures', (biome) => {
  it.each(Object.entries(BIOME_SET))('include %s', (part, [height, least]) => {
    const variants = textureVariants(`${biome}/${part}`);
    expect(variants.length).toBeGreaterThanOrEqual(least);
    for (const variant of variants) expect(variant).toMatchObject({ width: 16, height });
  });

  it('have a floor lighter than the walls and their caps', () => {
    const floor = brightness(textureVariants(`${biome}/floor`));
    expect(floor).toBeGreaterThan(brightness(textureVariants(`${biome}/wall`)) + 20);
    expect(floor).toBeGreaterThan(brightness(textureVariants(`${biome}/cap`)) + 40);
  });

  it('have a pit that darkens downwards', () => {
    const pit = textureVariants(`${biome}/pit`);
    expect(brightness(pit, 24, 32)).toBeLessThan(brightness(pit, 0, 8) / 2);
  });
});

describe('the texture library', () => {
  it('repeats no variant', () => {
    const repeating = textureNames().filter((name) => {
      const pictures = textureVariants(name).map(({ data }) => data.join());
      return new Set(pictures).size < pictures.length;
    });
    expect(repeating).toEqual([]);
  });

  it('leaves gaps only in the gate and the start circle', () => {
    const hasGap = ({ data }: Bitmap) => data.some((value, index) => index % 4 === 3 && value === 0);
    expect(textureNames().filter((name) => textureVariants(name).some(hasGap))).toEqual(['gate', 'start-circle']);
  });

  it.each(['water', 'ice', 'lava'])('has four frames of %s', (name) => {
    expect(textureVariants(name)).toHaveLength(4);
  });

  it('paints a texture once', () => {
    expect(textureVariants('wood')).toBe(textureVariants('wood'));
  });

  it('names an unknown texture', () => {
    expect(() => textureVariants('ruins/roof')).toThrow('"ruins/roof"');
  });
});
