import { CLOCKWISE, moved } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { Boulder } from './entities.ts';
import { Footing, type Hazards } from './hazards.ts';
import type { Stride } from './stride.ts';

/** A player needs this long to hear the rumble, understand it and turn round. */
const REACTION_TICKS = 30;

/** Where a boulder rolls. It hurts no hero whose middle is off these tiles. */
export interface Lane {
  radius: number;
  /** Tiles that its middle travels before it breaks. */
  length: number;
  /** For each tile that it sweeps, the ticks from the trigger until it could get there. */
  arrival: Map<number, number>;
  triggers: number[];
}

export function laneOf(boulder: Boulder, { map, cover }: Pick<Hazards, 'map' | 'cover'>): Lane {
  const across = CLOCKWISE[boulder.facing];
  const row = (ahead: number, half: number) => {
    const middle = moved(boulder, boulder.facing, ahead);
    return half === 0 ? [middle] : [moved(middle, across, -1), middle, moved(middle, across, 1)];
  };
  const isClear = (ahead: number, half: number) =>
    row(ahead, half).every((tile) => map.isGround(tile.x, tile.y) && !cover[map.index(tile)]);

  const half = isClear(0, 1) ? 1 : 0;
  const radius = half === 1 ? 1.25 : 0.45;
  const arrival = new Map<number, number>();
  let last = 0;
  while (isClear(last + 1, half)) last++;
  for (let ahead = isClear(-1, half) ? -half : 0; ahead <= last; ahead++) {
    const ticks = boulder.warn + (Math.max(0, ahead - radius - 1) / boulder.speed) * TICKS_PER_SECOND;
    for (const tile of row(ahead, half)) arrival.set(map.index(tile), ticks);
  }
  const triggers = boulder.triggerAt <= last ? row(boulder.triggerAt, half).map((tile) => map.index(tile)) : [];
  return { radius, length: Math.max(0, last + 0.5 - radius), arrival, triggers };
}

/**
 * The shortest way out of a lane over safe ground, from `start`, for a hero who sets off `late` ticks after the
 * trigger. Undefined if the boulder would get there first.
 */
export function escapeFrom(
  start: number,
  lane: Lane,
  isSafe: (tile: number) => boolean,
  sides: readonly number[],
  beat: number,
  late: number,
): number[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [tile, way] of ways) {
    const arrival = lane.arrival.get(tile);
    if (arrival === undefined) return way;
    if (late + way.length * beat >= arrival) continue;
    for (const side of sides)
      if (!ways.has(tile + side) && isSafe(tile + side)) ways.set(tile + side, [...way, tile + side]);
  }
  return undefined;
}

/** Whether a hero who trips it anywhere gets clear without touching another trap or another boulder's lane. */
export function leavesEscape(lane: Lane, others: readonly Lane[], hazards: Hazards, stride: Stride, shut: Set<number>) {
  const isSafe = (tile: number) =>
    hazards.footing[tile] === Footing.safe && !shut.has(tile) && !others.some(({ arrival }) => arrival.has(tile));
  return lane.triggers.every(
    (tile) => isSafe(tile) && escapeFrom(tile, lane, isSafe, hazards.map.sides, stride.beat, REACTION_TICKS),
  );
}
