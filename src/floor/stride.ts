import type { Config } from '../config/types.ts';
import { TICKS_PER_SECOND, toTicks } from '../core/maths.ts';

/** Routes are proved at this share of a full run, which leaves room for starting, stopping and being human. */
const PACE = 0.72;
/** Past this a jump's arc is too flat to clear spikes beside the take-off. */
const LONGEST_LEAP = 5;

/** What the hero can do, in the units of the route search. */
export interface Stride {
  /** Ticks to step one tile, or to wait. */
  beat: number;
  /** Ticks in the air. */
  air: number;
  /** Beats from take-off to standing again. */
  jumpBeats: number;
  /** Tiles from the middle of the take-off to the middle of the landing, at most: the widest gap is one less. */
  leap: number;
}

export function strideOf({ run, jumpTime }: Config['hero']): Stride {
  const beat = Math.ceil(TICKS_PER_SECOND / (PACE * run));
  const air = toTicks(jumpTime);
  // A standing jump loses a little ground in getting up to speed.
  const leap = Math.min(LONGEST_LEAP, Math.floor((run * air) / TICKS_PER_SECOND - 0.15));
  return { beat, air, jumpBeats: Math.ceil((air + 3) / beat), leap };
}
