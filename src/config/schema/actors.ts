import { LOOT_KINDS, TRAP_BEHAVIOURS } from '../../core/names.ts';
import {
  amount,
  chance,
  flag,
  listOf,
  name,
  named,
  odds,
  oneOf,
  seconds,
  section,
  some,
  span,
  weight,
  whole,
} from '../values.ts';

const score = amount(-1000, 1000).describe('What one adds to the difficulty `score`.');

export const heroSchema = section({
  hearts: whole(1, 20).describe('Hearts at the start of a run.'),
  lives: whole(1, 99).describe('Lives at the start of a run.'),
  walk: amount(1, 12).describe('Tiles a second.'),
  run: amount(2, 12).describe('Tiles a second. Traps are proved passable at about three quarters of this.'),
  jumpTime: amount(0.3, 1.5).describe('Seconds in the air.'),
  jumpHeight: amount(0.9, 1.8).describe('Tiles.'),
  safeTime: seconds().describe('Seconds free from harm after a hit.'),
  reach: amount(0.8, 4).describe('The length of a swing, in tiles.'),
  arc: amount(60, 360).describe('The width of a swing, in degrees.'),
  swingTime: amount(0.15, 2).describe('Seconds from one swing to the next.'),
  knives: whole(0, 99).describe('Knives at the start of a run.'),
});

const drop = section({
  chance: chance.describe('The chance that it holds anything.'),
  count: span(whole(0, 20)).default(1).describe('How many things.'),
  table: some(LOOT_KINDS, odds).describe('The odds of each kind.'),
});

export const rewardsSchema = section({
  points: section({ coin: whole(0, 1e6), gem: whole(0, 1e6), diamond: whole(0, 1e6) }).describe(
    'Points for treasure. Every ten points of it are also one gold.',
  ),
  coinsPerLife: whole(1, 1e6).describe('Coins that give another life.'),
  fullPotion: chance.describe('The chance that a potion on the ground heals every heart.'),
  starTime: seconds().describe('Seconds of invincibility from a `potion-star`.'),
  knivesPerBundle: whole(1, 99).describe('Knives in one pickup.'),
  parSeconds: amount(0, 600).describe('Seconds allowed for each room before the time bonus is gone.'),
  pointsPerSecond: amount(0, 1000).describe('The time bonus, for each second to spare.'),
  chest: drop.describe('What a chest holds.'),
  pot: drop.describe('What a pot holds.'),
  enemy: drop.describe('What an enemy leaves.'),
  boss: drop.describe('What a boss leaves.'),
});

export const trapSchema = section({
  behaviour: oneOf(TRAP_BEHAVIOURS).describe('How it works and looks.'),
  damage: whole(0, 99).default(1).describe('Hearts that it takes.'),
  warn: seconds(0.25).default(0.6).describe('Seconds of warning.'),
  active: seconds(0.1).default(0.6).describe("Seconds of danger. A dart's comes from its speed."),
  period: seconds(0.5).default(2.4).describe('Seconds from one cycle of a timed trap to the next.'),
  triggered: chance.default(0).describe('The chance that it waits for the hero in place of a timer.'),
  reload: seconds(0.2).default(2).describe('Seconds before a triggered trap can go off again.'),
  reach: whole(1, 40).default(1).describe('Tiles that wall spikes, darts or a blade cover, at most.'),
  speed: amount(1, 30).default(10).describe('Tiles a second, for darts and boulders.'),
  score: score.default(0),
});

export const ATTACKS = ['melee', 'lunge', 'shoot', 'slam', 'summon', 'barrage', 'blink'] as const;

export const attackSchema = section({
  type: oneOf(ATTACKS).describe('What it does.'),
  range: amount(0.5, 30).describe('It starts when the hero is this near.'),
  minRange: amount(0, 30).default(0).describe('It does not start when the hero is nearer than this.'),
  reach: amount(0.3, 30).describe('Tiles covered: by a blow, a lunge, a shot, a ring, a rock or a blink.'),
  windup: seconds(0.3).describe('Seconds of warning.'),
  recover: seconds().default(0.6).describe('Seconds for which it is helpless afterwards.'),
  cooldown: seconds().default(0.5).describe('Seconds more before its next attack.'),
  damage: whole(0, 99).default(1).describe('Hearts that it takes.'),
  speed: amount(1, 16).default(7).describe('Tiles a second, for lunges, shots and rings.'),
  count: whole(1, 24).default(1).describe('Shots, rocks or summoned enemies.'),
  spread: amount(0, 180).default(20).describe('Degrees between shots.'),
  projectile: oneOf(['arrow', 'bolt']).default('arrow').describe('What it shoots.'),
  summons: name.optional().describe('The kind of enemy that it calls.'),
  stuns: seconds().default(0).describe('Seconds for which a lunge into a wall stuns it.'),
});

const attacks = listOf(attackSchema, 1, 12).describe('Its attacks, used in turn where range allows.');

export const enemySchema = section({
  sprite: name.optional().describe("The sprite to draw. The default is the kind's name."),
  weight: weight.default(0).describe('Its odds when a rule places an `enemy`.'),
  health: whole(1, 1000).describe('Blows needed to kill it.'),
  speed: amount(0, 10).describe('Tiles a second in a chase. It patrols at half that.'),
  radius: amount(0.2, 1.2).default(0.4).describe('Tiles.'),
  sight: amount(0, 15).describe('It notices a hero this near, if no wall is between.'),
  leash: amount(0, 40).default(12).describe('It gives up when led this far from home.'),
  movement: oneOf(['patrol', 'chase', 'keep-away', 'flutter']).describe('How it moves once it has noticed the hero.'),
  ambush: oneOf(['drop', 'disguise']).optional().describe('How it hides until the hero is near.'),
  flies: flag.default(false).describe('It crosses pits.'),
  shield: flag.default(false).describe('It blocks blows from the front, except just after it attacks.'),
  steadfast: flag.default(false).describe('A blow does not break its wind-up.'),
  splits: section({ into: name, count: whole(1, 6) })
    .optional()
    .describe('What it leaves when it dies.'),
  attacks,
  phases: listOf(section({ below: chance, haste: amount(1, 3).default(1), attacks }), 0, 8)
    .default([])
    .describe('Below each share of its health it moves and recovers `haste` times as fast, with new attacks.'),
  points: whole(0, 1e6).default(0).describe('Points for killing it.'),
  score: score.default(0),
});

export const elitesSchema = section({
  health: amount(0, 10).describe('The share of its health that each rank adds.'),
  haste: amount(0, 1).describe('The share by which each rank speeds up its moving and recovering, up to rank 4.'),
  score: amount(0, 10).describe('The share of its score and points that each rank adds.'),
});

export const bossesSchema = section({
  every: whole(1, 1000).describe('A boss guards the stairs on every floor whose depth is a multiple of this.'),
  order: listOf(name, 0).describe('The kinds, in turn. Each time the list comes round they gain an elite rank.'),
});

export const relicSchema = section({
  price: whole(0, 1e6).describe('Gold.'),
  icon: name.describe('The sprite that stands for it.'),
  effects: section({
    reach: amount(0, 3).optional().describe('Tiles added to a swing.'),
    arc: amount(0, 360).optional().describe('Degrees added to a swing.'),
    airJumps: whole(0, 3).optional().describe('Jumps that can be made in the air.'),
    magnet: amount(0, 10).optional().describe('Treasure flies to the hero from this many tiles.'),
    hearts: whole(-10, 10).optional().describe('Hearts added.'),
    healPerKill: chance.optional().describe('The share of a heart that each kill heals.'),
    knivesReturn: whole(0, 1).optional().describe('1 if a knife that hits comes back.'),
    extraKnives: whole(0, 6).optional().describe('Knives thrown free beside each one.'),
    stomp: amount(0, 5).optional().describe('A landing hurts enemies within this many tiles.'),
    reflect: whole(0, 1).optional().describe('1 if a swing sends shots back.'),
    wards: whole(0, 9).optional().describe('Hits absorbed on each floor.'),
    treasure: amount(0, 10).optional().describe('The share by which treasure is worth more.'),
    reveal: whole(0, 1).optional().describe('1 for a map and a compass on every floor.'),
    beam: amount(0, 20).optional().describe('The range of a beam that a swing fires at full health.'),
    thorns: whole(0, 99).optional().describe('Damage done to nearby enemies when the hero is hurt.'),
  }),
});

export const scoresSchema = section({
  classic: named(amount(-1000, 1000)).describe('What each kind adds to the `classic` score.'),
  relief: named(amount(0, 1000)).describe('What each kind of item takes off `score`.'),
  pit: amount(0, 1000).describe("What each tile of a pit's width adds to `score`."),
  widePit: whole(1, 100).describe('From this width a pit counts double.'),
});
