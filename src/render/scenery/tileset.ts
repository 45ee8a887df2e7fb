import type { Look } from '../../core/names.ts';
import { noise } from '../curves.ts';
import { type Atlas, type Region, regionAt } from '../gpu/atlas.ts';

/** The textures of one look, and the materials that models share. */
export function loadTileset(atlas: Atlas, look: Look) {
  const many = (name: string) => atlas.variants(`${look}/${name}`);
  const one = (name: string) => atlas.texture(`${look}/${name}`);
  return {
    floor: many('floor'),
    path: many('path'),
    inlay: many('inlay'),
    wall: many('wall'),
    cap: many('cap'),
    pit: one('pit'),
    crumble: one('crumble'),
    cracked: one('cracked-wall'),
    pillar: one('pillar'),
    water: atlas.variants('water'),
    ice: atlas.variants('ice'),
    lava: atlas.variants('lava'),
    wood: atlas.texture('wood'),
    iron: atlas.texture('iron'),
    gold: atlas.texture('gold'),
    stone: atlas.texture('stone'),
    plain: atlas.shape('solid'),
  };
}

export type Tileset = ReturnType<typeof loadTileset>;

/** A fixed choice for each tile that favours the first, plain variants. */
export function variantAt(variants: readonly Region[], x: number, y: number, salt: number): Region {
  const roll = noise(x, y, salt);
  return regionAt(variants, roll * (0.25 + 0.75 * roll * roll) * variants.length);
}
