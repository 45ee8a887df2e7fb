import * as z from 'zod';
import { ITEM_KINDS, LOOT_KINDS, TIERS, TRAP_BEHAVIOURS } from '../../core/names.ts';
import { list } from '../../floor/forms/bounds.ts';
import type { GameEvent } from '../events.ts';
import type { EnemyMode, HeroAction } from '../state.ts';
import type { World } from '../world.ts';

/** Ticks between the frames of a track. */
export const FRAME_TICKS = 10;
/** Positions are stored as whole hundredths of a tile. */
export const SCALE = 100;

// These orders are part of the file format: add to the ends only.
// biome-ignore format: a table
export const ACTIONS: readonly HeroAction[] = ['idle', 'walk', 'run', 'jump', 'attack', 'throw', 'hurt', 'fall', 'dead', 'exit'];
// biome-ignore format: a table
export const MODES: readonly EnemyMode[] = ['idle', 'patrol', 'hidden', 'chase', 'windup', 'attack', 'recover', 'stunned', 'return', 'dead'];

/** A frame is x, y, z, action, hearts, lives, score, coins; then id, x, y, mode, health of each awake enemy. */
export const HERO_FIELDS = 8;
export const ENEMY_FIELDS = 5;

export function frameOf({ state: { hero, carry }, awake }: World): number[] {
  const scaled = (value: number) => Math.round(value * SCALE) + 0;
  return [
    ...[hero.x, hero.y, hero.z].map(scaled),
    ACTIONS.indexOf(hero.action),
    ...[carry.hearts, carry.lives, carry.score, carry.coins],
    ...awake.flatMap(({ id, x, y, mode, health }) => [id, scaled(x), scaled(y), MODES.indexOf(mode), health]),
  ];
}

const number = z.number().min(-1e15).max(1e15);
const word = z.string().max(200);
const id = z.int().min(0);
const at = { x: z.number().min(-1000).max(1000), y: z.number().min(-1000).max(1000) };
const enemy = { ...at, id, kind: word, sprite: word, boss: z.boolean() };

function event<const Type extends string, Shape extends z.ZodRawShape>(types: Type[], shape: Shape) {
  return z.object({ type: z.literal(types), ...shape });
}

const eventSchema = z.discriminatedUnion('type', [
  event(
    ['hero-jumped', 'hero-fell', 'hero-respawned', 'life-gained', 'gates-closed', 'gates-opened', 'exit-opened'],
    at,
  ),
  event(['hero-swung'], { ...at, reach: number, arc: number }),
  event(['hero-hurt'], { ...at, cause: word, hearts: number }),
  event(['hero-died', 'game-over'], { ...at, cause: word }),
  event(['picked-up'], { ...at, id, kind: z.enum([...ITEM_KINDS, ...LOOT_KINDS]), points: number }),
  event(['chest-opened', 'pot-smashed', 'wall-broken', 'door-opened', 'shrine-used', 'boulder-broke'], { ...at, id }),
  event(['trap-warned'], { ...at, id, behaviour: z.enum(TRAP_BEHAVIOURS) }),
  event(['enemy-appeared'], enemy),
  event(['enemy-hit'], { ...enemy, damage: number }),
  event(['enemy-died'], { ...enemy, points: number }),
  event(['floor-cleared'], { ...at, tier: z.enum(TIERS).optional() }),
]);

export type TrackEvent = z.infer<typeof eventSchema>;

const TRACKED = new Set<string>(eventSchema.options.flatMap((option) => [...option.shape.type.values]));

/** A timed trap's warnings follow from the tick, so only those that the hero set off are kept. */
export function isTracked(event: GameEvent, { trapById }: World): event is GameEvent & TrackEvent {
  return (
    TRACKED.has(event.type) && (event.type !== 'trap-warned' || trapById.get(event.id)?.entity.trigger !== 'timed')
  );
}

const MOST_ENTRIES = 1_000_000;

export const trackSchema = z.object({
  frames: list(list(z.int(), 10_000), MOST_ENTRIES),
  /** Each with the tick, counted from the start of the replay, on which it happened. */
  events: list(z.tuple([z.int().min(1), eventSchema]), MOST_ENTRIES),
});

export type Track = z.infer<typeof trackSchema>;
