import { CLOCKWISE } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { Boulder } from './entities.ts';
import { Footing, type Hazards } from './hazards.ts';
import type { Stride } from './stride.ts';
import { Cell, stepped } from './tile-map.ts';

/** A player needs this long to hear the rumble, understand it and turn round. */
export const REACTION_TICKS = 30;

/** Where a boulder rolls. It hurts no hero whose middle is off these tiles. */
export interface Lane {
  radius: number;
  /** Tiles that its middle travels before it breaks. */
  length: number;
  /** For each tile that it sweeps, the ticks from the trigger until it could get there. */
  arrival: Map<number, number>;
  triggers: number[];
  /** What to add to a tile to go with it, and to go to one side. */
  along: number;
  across: number;
}

export function laneOf(boulder: Boulder, { map, cover }: Pick<Hazards, 'map' | 'cover'>): Lane {
  const [first, along, across] = [map.index(boulder), map.step(boulder.facing), map.step(CLOCKWISE[boulder.facing])];
  const row = (ahead: number, half: number) => {
    const middle = stepped(first, along, ahead);
    return half === 0 ? [middle] : [middle - across, middle, middle + across];
  };
  const isClear = (ahead: number, half: number) =>
    row(ahead, half).every((tile) => map.cells[tile] === Cell.ground && !cover[tile]);

  const half = isClear(0, 1) ? 1 : 0;
  const radius = half === 1 ? 1.25 : 0.45;
  const arrival = new Map<number, number>();
  let last = 0;
  while (isClear(last + 1, half)) last++;
  for (let ahead = isClear(-1, half) ? 0 - half : 0; ahead <= last; ahead++) {
    const ticks = boulder.warn + (Math.max(0, ahead - radius - 1) / boulder.speed) * TICKS_PER_SECOND;
    for (const tile of row(ahead, half)) arrival.set(tile, ticks);
  }
  const triggers = boulder.triggerAt <= last ? row(boulder.triggerAt, half) : [];
  return { radius, length: Math.max(0, last + 0.5 - radius), arrival, triggers, along, across };
}

interface Trail {
  tile: number;
  steps: number;
  before: Trail | undefined;
}

function tilesOf(trail: Trail | undefined): number[] {
  const tiles: number[] = [];
  for (let at = trail; at; at = at.before) tiles.push(at.tile);
  return tiles.reverse();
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
  const seen = new Set([start]);
  const queue: Trail[] = [{ tile: start, steps: 1, before: undefined }];
  for (const trail of queue) {
    const arrival = lane.arrival.get(trail.tile);
    if (arrival === undefined) return tilesOf(trail);
    if (late + trail.steps * beat >= arrival) continue;
    for (const side of sides) {
      const tile = trail.tile + side;
      if (!seen.has(tile) && isSafe(tile)) queue.push({ tile, steps: trail.steps + 1, before: trail });
      seen.add(tile);
    }
  }
  return undefined;
}

/** The usual escape, which needs no search: straight ahead of the boulder, then straight out to one side. */
function outruns(start: number, lane: Lane, isSafe: (tile: number) => boolean, beat: number): boolean {
  const runs = (from: number, way: number, taken: number, turns: boolean): boolean => {
    for (let tile = from, steps = taken; isSafe(tile); tile += way, steps++) {
      const arrival = lane.arrival.get(tile);
      if (arrival === undefined) return true;
      if (REACTION_TICKS + steps * beat >= arrival) break;
      if (!turns) continue;
      const { across } = lane;
      if (runs(tile + across, across, steps + 1, false) || runs(tile - across, -across, steps + 1, false)) return true;
    }
    return false;
  };
  return runs(start, lane.along, 1, true);
}

/** Whether a hero who trips it anywhere gets clear without touching another trap or a tile that is shut. */
export function leavesEscape(lane: Lane, hazards: Hazards, stride: Stride, isShut: (tile: number) => boolean) {
  const isSafe = (tile: number) => hazards.footing[tile] === Footing.safe && !isShut(tile);
  return lane.triggers.every(
    (tile) =>
      outruns(tile, lane, isSafe, stride.beat) ||
      (isSafe(tile) && escapeFrom(tile, lane, isSafe, hazards.map.sides, stride.beat, REACTION_TICKS)),
  );
}
