import { centreOf, distance, type Rect } from '../core/geometry.ts';
import type { Random } from '../core/random.ts';
import type { Room } from '../floor/floor.ts';
import { Digger } from './digger.ts';
import type { Passage, Plan } from './plan.ts';
import { gapsBetween } from './room-space.ts';
import { isSealed } from './specials.ts';

/** Rooms farther apart than this get no extra corridor. */
const LONGEST_GAP = 22;

function gap(a: Rect, b: Rect): number {
  const [across, down] = gapsBetween(a, b);
  return Math.max(0, across) + Math.max(0, down);
}

/** Extra corridors that touch nothing, not even each other, so that any choice of them can be dug. */
export function optionalPassages(plan: Plan, random: Random): Passage[] {
  const rooms = plan.rooms.filter((room) => !isSealed(room));
  const pairs: [Room, Room, number][] = [];
  for (const [index, a] of rooms.entries()) {
    for (const b of rooms.slice(index + 1)) {
      if (gap(a, b) <= LONGEST_GAP) pairs.push([a, b, gap(a, b) + distance(centreOf(a), centreOf(b)) / 4]);
    }
  }
  const trial = new Digger({ ...plan, map: plan.map.copy(), passages: [...plan.passages] }, random);
  for (const [a, b] of pairs.sort((first, second) => first[2] - second[2])) {
    const passage = trial.cleanPassage(a, b);
    if (passage) trial.dig(passage, 'loop');
  }
  return trial.plan.passages.slice(plan.passages.length);
}
