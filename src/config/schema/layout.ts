import { LAYOUTS, LOOKS, MAX_SIDE, MIN_SIDE, SHAPES, SPECIALS } from '../../core/names.ts';
import { amount, chance, listOf, name, named, odds, oneOf, scaledChance, section, some, whole } from '../values.ts';

const JOINS = ['random', 'central', 'nearest'] as const;
export const MAZE_STYLES = ['newest', 'random', 'mixed', 'aldous-broder'] as const;

const shapes = some(SHAPES, odds);
const drunken = chance.describe('The share of corridors that wander, where they have space.');
const roomSides = {
  smallestRoom: whole(7, 100).describe('The shortest side of a room, where there is space.'),
  largestRoom: whole(7, MAX_SIDE).describe('The longest side of a room.'),
};

export const layoutSchema = section({
  algorithm: oneOf(LAYOUTS).describe('The layout of a floor whose biome names none.'),
  sizes: listOf(section({ side: whole(MIN_SIDE, MAX_SIDE), cell: whole(8, MAX_SIDE) }), 1).describe(
    'The side of the map and of its smallest cell, for depth 1, 2 and so on. The last entry serves all deeper floors.',
  ),
  jitter: whole(0, 50).describe('Up to this many tiles are added to the width and to the height.'),
  branching: scaledChance.describe('The share of rooms that should lie on a loop. 0 adds no extra corridors.'),
  shapes: shapes.describe('The odds of each shape of room, where the biome gives none.'),
  bsp: section({
    margin: whole(1, 20).describe('Tiles between a room and the edge of its cell.'),
    smallestRoom: whole(5, 100).describe('The shortest side of a room, where the cell allows.'),
    largestRoom: whole(5, MAX_SIDE).describe('The longest side of a room.'),
    extraPasses: whole(0, 20).describe('Passes of cutting beyond those that even halving would need.'),
    joins: some(JOINS, odds).describe('The odds of each way of choosing the two rooms that join across a cut.'),
  }),
  smoothing: section({
    passes: whole(0, 50).describe('Passes of the automaton.'),
    openAt: whole(0, 4).describe('A wall with this many wall neighbours or fewer opens.'),
    closeAt: whole(4, 8).describe('A floor with this many wall neighbours or more closes, unless that cuts a route.'),
  }),
  caves: section({
    fill: chance.describe('The share of each chamber that starts as wall.'),
    passes: whole(0, 50).describe('Passes of the automaton.'),
    built: chance.describe('The share of chambers that are built rooms, for trap halls and pits, and not grown.'),
    margin: whole(1, 20).describe('Tiles between a chamber and the edge of its cell.'),
    ...roomSides,
    drunken,
  }),
  scatter: section({
    coverage: chance.describe('The share of the map that rooms should cover, if that many fit.'),
    gap: whole(2, 50).describe('The fewest tiles between two rooms that do not merge.'),
    ...roomSides,
    drunken,
  }),
  maze: section({
    cell: whole(10, MAX_SIDE).describe('The side of a cell of the maze.'),
    rooms: chance.describe('The chance of a room where the maze only passes through. Forks and dead ends all get one.'),
    styles: some(MAZE_STYLES, odds).describe('The odds of each Growing Tree choice of cell, and of Aldous-Broder.'),
  }),
});

export const biomesSchema = listOf(
  section({
    name: name.describe('What spawn rules call it.'),
    look: oneOf(LOOKS).describe('Its textures, light and music.'),
    floors: whole(1, 1000).describe('How many floors it lasts. After the last biome the first comes again.'),
    algorithm: oneOf(LAYOUTS).optional().describe('Its layout.'),
    shapes: shapes.optional().describe('The odds of each shape of room.'),
    favours: named(amount(0, 100)).default({}).describe('A factor on the odds of each kind named.'),
  }),
  1,
);

export const specialsSchema = some(SPECIALS, scaledChance).describe('The chance that a floor has each special room.');
