export const PERSONAS = ['runner', 'fighter', 'collector', 'explorer'] as const;
export type Persona = (typeof PERSONAS)[number];

export const SKILLS = ['novice', 'average', 'expert', 'perfect'] as const;
export type Skill = (typeof SKILLS)[number];

export type Want = 'unseen' | 'room' | 'treasure' | 'enemy' | 'pursuer' | 'supply' | 'secret';

const ANY = Number.POSITIVE_INFINITY;

/**
 * A persona is how many tiles it would go for each kind of thing. It takes the nearest that is worth the walk, and
 * the stairs once nothing is. Until it has found the stairs, every persona explores.
 */
export const WORTH: Readonly<Record<Persona, Readonly<Record<Want, number>>>> = {
  runner: { unseen: 0, room: 0, treasure: 1, enemy: 0, pursuer: 0, supply: 4, secret: 0 },
  fighter: { unseen: ANY, room: 0, treasure: 3, enemy: ANY, pursuer: ANY, supply: 12, secret: 0 },
  collector: { unseen: 120, room: 0, treasure: ANY, enemy: 0, pursuer: 3, supply: 25, secret: ANY },
  explorer: { unseen: ANY, room: ANY, treasure: 2, enemy: 0, pursuer: 3, supply: 10, secret: ANY },
};

/** Times are in ticks. */
export interface Ability {
  /** From the start of a threat until the bot answers it. */
  reaction: number;
  /** The chance of not answering an attack at all. */
  lapse: number;
  /** The spread of its error in timing a trap or a jump. */
  timing: number;
  /** The longest that it dithers before each swing. */
  hesitation: number;
  /** The spread of its error in aiming a swing, in turns. */
  aim: number;
  /** Tiles by which it comes nearer to an enemy than its sword needs. */
  crowding: number;
}

export const ABILITY: Readonly<Record<Skill, Readonly<Ability>>> = {
  novice: { reaction: 26, lapse: 0.65, timing: 20, hesitation: 60, aim: 0.14, crowding: 0.8 },
  average: { reaction: 20, lapse: 0.48, timing: 14, hesitation: 42, aim: 0.1, crowding: 0.62 },
  expert: { reaction: 13, lapse: 0.16, timing: 7, hesitation: 16, aim: 0.05, crowding: 0.4 },
  perfect: { reaction: 0, lapse: 0, timing: 0, hesitation: 0, aim: 0, crowding: 0.35 },
};
