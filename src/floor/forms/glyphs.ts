import { type Entity, isWallMounted } from '../entities.ts';
import { GROUND, PIT, VOID, WALL } from '../floor.ts';

export const TILE_NAMES: Readonly<Record<string, string>> = {
  [WALL]: 'wall',
  [GROUND]: 'floor',
  [PIT]: 'pit',
  [VOID]: 'void',
};

type Class = Entity['class'];

/** Every legend offers these, so that a person can draw what the floor lacks. */
const COMMON: Record<Class, Record<string, string>> = {
  marker: { start: '@@', exit: '>>' },
  item: {
    coin: '$$',
    gem: '<>',
    diamond: '**',
    potion: '!!',
    'potion-star': '!*',
    key: 'o-',
    map: '?m',
    compass: '?c',
    knives: '//',
  },
  fixture: { chest: '[]', pot: '()', door: '++', 'cracked-wall': '%%', gate: '||', pillar: 'II', shrine: '&&' },
  terrain: { water: '~~', ice: '==' },
  trap: { 'floor-spikes': '^^', 'wall-spikes': '#^', darts: '#:', boulder: 'OO' },
  enemy: { crab: 'Cr', goblin: 'Go' },
  boss: {},
};

export const CLASSES = Object.keys(COMMON);

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** The most telling first: `Ba` for a bat, `CK` for the crab king, `^f` for a flame, `#f` for one on a wall. */
function candidates(entity: Entity): string[] {
  const name = entity.kind.toLowerCase();
  const [initial = 'x', ...later] = name.match(/[a-z]/g) ?? [];
  const seconds = [...(name.match(/(?<=-)[a-z]/g) ?? []), ...later, ...LETTERS];
  const pairs = [initial, ...LETTERS].flatMap((first) => seconds.map((second) => first.toUpperCase() + second));
  if (entity.class === 'boss') return [...pairs.map((pair) => pair.toUpperCase()), ...pairs];
  if (entity.class !== 'trap') return pairs;
  return [...[initial, ...later].map((letter) => (isWallMounted(entity) ? '#' : '^') + letter), ...pairs];
}

export interface LegendEntry {
  class: string;
  kind: string;
  glyph: string;
}

/** A glyph for each kind, in groups by class. Configs add kinds freely, so each dump carries its own legend. */
export function legendFor(entities: readonly Entity[]): LegendEntry[] {
  const entries = Object.entries(COMMON).flatMap(([group, glyphs]) =>
    Object.entries(glyphs).map(([kind, glyph]) => ({ class: group, kind, glyph })),
  );
  const others = new Map(entities.map((entity) => [entity.kind, entity]));
  for (const { kind } of entries) others.delete(kind);
  const taken = new Set(entries.map(({ glyph }) => glyph));
  for (const [kind, entity] of [...others].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const glyph = candidates(entity).find((candidate) => !taken.has(candidate)) ?? '??';
    taken.add(glyph);
    entries.push({ class: entity.class, kind, glyph });
  }
  return CLASSES.flatMap((group) => entries.filter((entry) => entry.class === group));
}

/** The tile that a glyph hides, unless the entity's line says `over=`. */
export function usualTile(entity: Entity): string {
  return isWallMounted(entity) ? WALL : GROUND;
}

/** The entity that the plan shows on each tile that has any, by y * width + x. Terrain lies beneath the rest. */
export function shownEntities(entities: readonly Entity[], width: number): Map<number, Entity> {
  const shown = new Map<number, Entity>();
  for (const entity of entities) {
    const cell = entity.y * width + entity.x;
    if ((shown.get(cell)?.class ?? 'terrain') === 'terrain') shown.set(cell, entity);
  }
  return shown;
}
