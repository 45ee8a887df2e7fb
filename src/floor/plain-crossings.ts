import { type Errand, HORIZON } from './crossing.ts';
import { Footing, type Hazards, missesTimed } from './hazards.ts';
import type { Stride } from './stride.ts';

// The two commonest ways past traps. Each finds only what a `CrossingSearch` would, and far sooner.

const WAITS = HORIZON / 2;

/** Whether some straight line from one of these safe tiles to accepted safe ground can be walked without a pause. */
export function canWalkOver(
  hazards: Hazards,
  { beat }: Stride,
  starts: readonly number[],
  accepts: (tile: number) => boolean,
): boolean {
  const { footing, map } = hazards;
  for (const start of starts) {
    for (const side of map.sides) {
      let end = start + side;
      while (footing[end] === Footing.risky) end += side;
      const tiles = (end - start) / side - 1;
      if (tiles === 0 || tiles >= WAITS || footing[end] !== Footing.safe || !accepts(end)) continue;
      for (let wait = 0; wait < WAITS; wait++) {
        if (walksClear(hazards, beat, start + side, side, end, wait * beat)) return true;
      }
    }
  }
  return false;
}

function walksClear(hazards: Hazards, beat: number, first: number, side: number, end: number, setOut: number): boolean {
  for (let tile = first, now = setOut; tile !== end; tile += side, now += beat) {
    for (const danger of hazards.dangersAt(tile)) {
      if (danger.timed) {
        if (!missesTimed(danger, now, now + 2 * beat)) return false;
        continue;
      }
      // A trap that the hero sets off counts its warning from the first of its tiles.
      let touched = first;
      while (touched !== tile && !hazards.dangersAt(touched).some(({ id }) => id === danger.id)) touched += side;
      if (((tile - touched) / side + 2) * beat > danger.from) return false;
    }
  }
  return true;
}

/** Whether an errand can be done by one step from accepted safe ground and one step back. */
export function canStepInAndOut(
  hazards: Hazards,
  { beat }: Stride,
  { tiles, pause }: Errand,
  accepts: (tile: number) => boolean,
): boolean {
  const stay = (pause ? 3 : 2) * beat;
  for (const tile of tiles) {
    if (hazards.footing[tile] !== Footing.risky || !hazards.map.sides.some((side) => accepts(tile + side))) continue;
    const dangers = hazards.dangersAt(tile);
    for (let now = 0; now < WAITS * beat; now += beat) {
      if (dangers.every((danger) => (danger.timed ? missesTimed(danger, now, now + stay) : stay <= danger.from)))
        return true;
    }
  }
  return false;
}
