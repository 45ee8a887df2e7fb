/** The closed vocabularies that configs, floors and the command line share. */

export const PRESETS = ['standard', 'classic'] as const;
export type Preset = (typeof PRESETS)[number];

export const LAYOUTS = ['bsp', 'caves', 'scatter', 'maze'] as const;
export type LayoutName = (typeof LAYOUTS)[number];

export const TIERS = ['easy', 'medium', 'hard'] as const;
export type Tier = (typeof TIERS)[number];

export const LOOKS = ['ruins', 'crypt', 'caves', 'forge', 'crystal'] as const;
/** A set of textures, props, light and music. Each biome names one. */
export type Look = (typeof LOOKS)[number];

export const ROLES = ['entrance', 'exit', 'normal', 'special'] as const;
export type Role = (typeof ROLES)[number];

export const SPECIALS = ['vault', 'secret', 'shrine', 'arena', 'hall'] as const;
export type Special = (typeof SPECIALS)[number];

export const SHAPES = ['plain', 'pillared', 'cross', 'round', 'cave', 'pit'] as const;
export type Shape = (typeof SHAPES)[number];

export const ITEM_KINDS = [
  'coin',
  'gem',
  'diamond',
  'potion',
  'potion-star',
  'key',
  'map',
  'compass',
  'knives',
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** What a chest, a pot or an enemy can give. A `potion` heals one heart, a `potion-full` all. */
export const LOOT_KINDS = ['coin', 'gem', 'diamond', 'potion', 'potion-full', 'potion-star', 'knives'] as const;
export type LootKind = (typeof LOOT_KINDS)[number];

export const TRAP_BEHAVIOURS = [
  'floor-spikes',
  'wall-spikes',
  'darts',
  'boulder',
  'blade',
  'flame',
  'crumble',
] as const;
export type TrapBehaviour = (typeof TRAP_BEHAVIOURS)[number];

export const MIN_SIDE = 24;
export const MAX_SIDE = 512;
export const MAX_DEPTH = 1_000_000;
