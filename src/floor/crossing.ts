import { type Danger, Footing, type Hazards, missesTimed } from './hazards.ts';
import type { Stride } from './stride.ts';
import { NEVER } from './trap-cycle.ts';

/** Beats searched. Timed traps repeat, so a crossing found once can be waited for again. */
export const HORIZON = 64;
const NOBODY: readonly Footfall[] = [];

/** The hero is at the middle of `tile` at `beat`, having come from `before` by `move`. */
export interface Footfall {
  tile: number;
  beat: number;
  move: 'start' | 'wait' | 'step' | 'jump';
  /** The errand is done. */
  done: boolean;
  before: Footfall | undefined;
}

/** Something to do on the way: touch one of these tiles or, with `pause`, stand on one for a beat. */
export interface Errand {
  tiles: readonly number[];
  pause: boolean;
}

export interface CrossingQuery {
  /** The hero can wait on any safe one of these for as long as needed. */
  starts: readonly number[];
  tick: number;
  errand?: Errand | undefined;
  /** Told of each arrival on safe ground with the errand done, earliest first; true ends the search. */
  arrive(footfall: Footfall): boolean;
  /** When the hero last set off a trap, for a search in a running game. */
  firedAt?: (id: number) => number;
  /** Tiles to keep off as well. */
  shut?: (tile: number) => boolean;
}

/** Searches space and time for ways over dangerous tiles, from safe ground to safe ground, that take no harm. */
export class CrossingSearch {
  private readonly queue: (Footfall[] | undefined)[] = [];
  private readonly seen = new Set<number>();
  private found: Footfall | undefined;

  constructor(
    private readonly hazards: Hazards,
    private readonly stride: Stride,
    private readonly query: CrossingQuery,
  ) {}

  /** The arrival that ended the search, if one did. */
  run(): Footfall | undefined {
    const { footing } = this.hazards;
    const { starts, errand } = this.query;
    for (let beat = 0; beat < HORIZON; beat++) {
      for (const footfall of this.queue[beat] ?? NOBODY) {
        if (footing[footfall.tile] === Footing.safe) this.arrive(footfall);
        else this.leave(footfall);
        if (this.found) return this.found;
      }
      for (const tile of starts) {
        if (beat > 0 && footing[tile] !== Footing.safe) continue;
        this.leave({ tile, beat, move: 'start', done: !errand, before: undefined });
      }
    }
    return this.found;
  }

  private arrive(footfall: Footfall): void {
    if (!this.found && footfall.done && this.query.arrive(footfall)) this.found = footfall;
  }

  private leave(from: Footfall): void {
    const { footing, map } = this.hazards;
    const { beat } = this.stride;
    const now = this.query.tick + from.beat * beat;
    const onSafe = footing[from.tile] === Footing.safe;
    if (!onSafe && !this.isClear(from.tile, now, now + beat, from, false)) return;
    for (let way = 0; way < 4 && !this.found; way++) {
      const side = map.sides[way] as number;
      const next = from.tile + side;
      const ground = footing[next];
      if (ground === Footing.blocked || (onSafe && ground === Footing.safe) || this.query.shut?.(next)) continue;
      if (ground !== Footing.pit && this.isClear(next, now, now + beat, from, false)) this.reach(from, next, 'step');
      if (ground !== Footing.safe && this.hazards.isWorthJumping(next)) this.leap(from, side, now);
    }
    if (!onSafe) this.reach(from, from.tile, 'wait');
  }

  private leap(from: Footfall, side: number, now: number): void {
    const { footing } = this.hazards;
    const { beat, air, leap, jumpBeats } = this.stride;
    if (!this.isClear(from.tile, now, now + air / 2, from, false)) return;
    for (let span = 2, over = from.tile + side; span <= leap; span++, over += side) {
      if (footing[over] === Footing.safe || !this.isClear(over, now, now + air, from, true)) return;
      const landing = over + side;
      if (footing[landing] === Footing.blocked || this.query.shut?.(landing)) return;
      const firm = footing[landing] !== Footing.pit;
      if (firm && this.isClear(landing, now + air / 2, now + jumpBeats * beat, from, false))
        this.reach(from, landing, 'jump');
    }
  }

  private reach(before: Footfall, tile: number, move: Footfall['move']): void {
    const { errand } = this.query;
    const beat = before.beat + (move === 'jump' ? this.stride.jumpBeats : 1);
    const done = before.done || (!!errand && (move === 'wait' || !errand.pause) && errand.tiles.includes(tile));
    // Nothing can come sooner than a step onto safe ground, so that need not wait its turn.
    if (move === 'step' && this.hazards.footing[tile] === Footing.safe) {
      this.arrive({ tile, beat, move, done, before });
      return;
    }
    const known = this.seen.size;
    if (beat >= HORIZON || this.seen.add((tile * HORIZON + beat) * 2 + +done).size === known) return;
    this.queue[beat] ??= [];
    this.queue[beat].push({ tile, beat, move, done, before });
  }

  private isClear(tile: number, from: number, to: number, path: Footfall, airborne: boolean): boolean {
    for (const danger of this.hazards.dangersAt(tile)) {
      if (airborne && danger.low) continue;
      if (!(danger.timed ? missesTimed(danger, from, to) : this.outruns(danger, from, to, path))) return false;
    }
    return true;
  }

  /** A trap that the hero sets off is safe until its warning, counted from the first touch, runs out. */
  private outruns({ id, period, from: warning }: Danger, from: number, to: number, path: Footfall): boolean {
    const { beat } = this.stride;
    const firedAt = this.query.firedAt?.(id) ?? NEVER;
    let touched = from < firedAt + period ? firedAt : from;
    for (let at: Footfall | undefined = path; at?.before; at = at.before) {
      if (this.query.tick + (at.beat + 2) * beat < from - period) break;
      if (this.touches(at, at.before, id)) touched = Math.min(touched, this.query.tick + at.before.beat * beat);
    }
    return to <= touched + warning;
  }

  private touches(to: Footfall, from: Footfall, id: number): boolean {
    const { map } = this.hazards;
    const gap = to.tile - from.tile;
    const step = Math.abs(gap) >= map.width ? Math.sign(gap) * map.width : Math.sign(gap);
    for (let tile = from.tile + step; ; tile += step) {
      const landed = tile === to.tile;
      if (this.hazards.dangersAt(tile).some((danger) => danger.id === id && (landed || !danger.low))) return true;
      if (landed) return false;
    }
  }
}
