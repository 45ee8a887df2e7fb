import * as z from 'zod';
import { MAX_DEPTH, ROLES, SHAPES, SPECIALS } from '../../core/names.ts';
import {
  amount,
  between,
  chance,
  expected,
  flag,
  listOf,
  name,
  named,
  oneOf,
  scaledAmount,
  scaledChance,
  section,
  span,
  weight,
  whole,
} from '../values.ts';

const PATTERNS = ['scatter', 'cluster', 'centre', 'edge', 'guard'] as const;
export const MOST_PER_ROLL = 1000;

/** One value stands for a list of one. */
function anyOf<Item extends z.ZodType<string>>(item: Item) {
  return z.union([item.transform((only) => [only]), listOf(item, 1)], expected('a name or a list of names')).optional();
}

const tally = between(whole(0, 1_000_000));

const conditions = section({
  role: anyOf(oneOf(ROLES)).describe('The room has one of these roles.'),
  special: anyOf(oneOf(SPECIALS)).describe('The room is one of these special rooms.'),
  shape: anyOf(oneOf(SHAPES)).describe('The room has one of these shapes.'),
  biome: anyOf(name).describe('The floor is in one of these biomes.'),
  depth: between(whole(1, MAX_DEPTH)).optional().describe('The depth of the floor.'),
  area: tally.optional().describe('Floor tiles in the room or corridor.'),
  length: tally.optional().describe('The length of a corridor, or the longer side of a room.'),
  holds: named(tally).optional().describe('What it holds so far, by kind or as `item`, `trap` or `enemy`.'),
  startDistance: tally.optional().describe('Corridors between it and the entrance.'),
  exitDistance: tally.optional().describe('Corridors between it and the exit.'),
  specialDistance: tally.optional().describe('Corridors between it and the nearest special room.'),
  detour: tally.optional().describe('Corridors between it and the shortest route from entrance to exit.'),
  boss: flag.optional().describe('Whether it is the room of a boss.'),
  wallGap: tally.optional().describe('With `each`: tiles between that thing and the nearest wall.'),
  score: between(amount(-1e9, 1e9)).optional().describe('The `score` of the floor so far.'),
  classic: between(amount(-1e9, 1e9)).optional().describe('The `classic` score of the floor so far.'),
  target: between(amount(0, 1e9)).optional().describe('The score that a medium floor aims at; 0 without evolution.'),
});

export const ruleSchema = section({
  kind: name
    .optional()
    .describe("What to place. The default is the rule's name; `enemy` draws by each enemy's weight."),
  kinds: named(weight).optional().describe('A weighted choice of kinds, in place of `kind`.'),
  in: oneOf(['room', 'corridor']).default('room').describe('Where the rule rolls.'),
  each: name.optional().describe('Roll once for each thing of this kind there, not once for the place.'),
  when: conditions.default({}).describe('Conditions, all of which must hold.'),
  chance: scaledChance.default(1).describe('The chance of each roll.'),
  falloff: chance.default(0).describe('Taken off the chance for each one that the rule has put on the floor.'),
  count: span(scaledAmount(MOST_PER_ROLL)).default(1).describe('How many a roll places.'),
  bySize: span(whole(1, 1_000_000)).optional().describe('The areas at which the count tends to its least and most.'),
  pattern: oneOf(PATTERNS).default('scatter').describe('How they are arranged.'),
  elite: scaledChance.default(0).describe('The chance that an enemy is an elite.'),
  upTo: whole(0, MOST_PER_ROLL).optional().describe('Stop when the place holds this many items, traps or enemies.'),
  least: whole(0, MOST_PER_ROLL).optional().describe('The fewest that the rule puts on a floor, space allowing.'),
  most: whole(0, 1_000_000).optional().describe('The most that the rule puts on a floor.'),
}).refine(({ least = 0, most = least }) => least <= most, { path: ['least'], error: 'least is above most' });

export const limitsSchema = section({
  enemiesPerRoom: whole(0, 100).describe('The most enemies in a room.'),
  trapKindsPerRoom: whole(0, 20).describe('The most kinds of trap in a room.'),
  counts: named(tally).default({}).describe('The least and most of a kind on a floor, whichever rules place it.'),
});
