import * as z from 'zod';
import {
  amount,
  chance,
  expected,
  flag,
  name,
  named,
  odds,
  scaledAmount,
  section,
  some,
  span,
  whole,
} from '../values.ts';

export const ACTIONS = ['rest', 'grab', 'take', 'jump', 'long-jump', 'avoid'] as const;
export const RHYTHMS = ['regular', 'swinging', 'random'] as const;
export const PHRASE_PATTERNS = ['basic', 'growing', 'alternating', 'compound', 'plain'] as const;
/** The terminal that stands for any action, drawn by the tier's odds. */
export const ANY_ACTION = 'action';

function byTier<Value extends z.ZodType>(value: Value) {
  return section({ easy: value, medium: value, hard: value });
}

const production = z
  .string()
  .regex(/^[A-Za-z][\w -]{0,199}$/, expected('symbols with spaces between, 200 letters at most'));

export const grammarSchema = section({
  enabled: flag.describe('Whether corridors and trap halls are filled from the grammar.'),
  start: name.describe('The symbol from which a sentence grows.'),
  productions: named(z.record(production, odds, expected('a map of productions and their odds'))).describe(
    'For each symbol, what it may become and the odds. `action` and the names of actions are terminal.',
  ),
  rhythms: some(RHYTHMS, odds).describe('The odds of each spacing of beats.'),
  steadyRhythms: some(RHYTHMS, odds).describe('The same, after a death to a trap.'),
  patterns: some(PHRASE_PATTERNS, odds).describe(
    'The odds of each way in which obstacles follow each other; `plain` leaves them as written.',
  ),
  densityByDepth: scaledAmount(5).describe('A factor on every density.'),
  tiers: byTier(
    section({
      actions: some(ACTIONS, odds).describe('The odds of each action.'),
      things: some(ACTIONS, named(scaledAmount(1e6))).describe('For each action, the odds of each kind, or `pit`.'),
      spacing: whole(1, 10).describe('Safe tiles between beats.'),
      density: span(chance).describe('The share of beats that are played; the others rest.'),
    }),
  ),
});

export const evolutionSchema = section({
  enabled: flag.describe('Whether floors are evolved toward a target score, and have three staircases.'),
  target: scaledAmount(1e9).describe('The score of a medium floor.'),
  tiers: byTier(
    section({
      target: amount(0.05, 20).describe('A factor on the target.'),
      richer: chance.describe('The chance that a piece of treasure becomes the next better kind.'),
    }),
  ),
  classSize: whole(2, 100).describe('Genomes in each of the three classes.'),
  evaluations: whole(0, 100_000).describe('The most children tried in each class.'),
  tolerance: chance.describe('The search stops this near the target.'),
  tournament: chance.describe('How often the better of two is chosen as a parent.'),
  crossover: chance.describe('The share of children that have two parents.'),
  routeWeight: amount(0, 10).describe('How much it counts against a floor that its shortest route is the easy part.'),
});

export const directorSchema = section({
  enabled: flag.describe('Whether the next floor bends to how the last ones went.'),
  aimDamage: scaledAmount(100).describe('Hearts that a floor should cost.'),
  aimSeconds: scaledAmount(36_000).describe('How long a floor should take.'),
  timeBand: chance.describe('A time this near the aim leaves the size alone.'),
  smoothing: chance.describe('The weight of the latest floor in the running mean of damage.'),
  maxStep: chance.describe('The most that the target or the size moves from one floor to the next.'),
  targetRange: span(amount(0.01, 100)).describe('The least and most factor on the target.'),
  sizeRange: span(amount(0.2, 4)).describe('The least and most factor on the side of the map.'),
  branchingStep: chance.describe('How far branching moves each floor.'),
  relief: chance.describe('How much a death thins its cause and adds potions, and few lives add coins.'),
  fewLives: whole(0, 99).describe('With this many lives or fewer there are more coins.'),
});
