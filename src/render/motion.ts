import type { Point } from '../core/geometry.ts';
import { mix } from './curves.ts';

interface Moving extends Point {
  z?: number;
}

export interface Place extends Point {
  z: number;
}

interface Track {
  before: Place;
  now: Place;
  tick: number;
}

/** A move longer than this in one tick is a leap through space, not a motion to smooth. */
const TELEPORT = 1.5;
const SWEEP_TICKS = 120;

function copy(from: Moving, into: Place): void {
  into.x = from.x;
  into.y = from.y;
  into.z = from.z ?? 0;
}

/** Remembers where things were a tick ago, to draw them between ticks. */
export class Motion {
  private readonly tracks = new Map<number, Track>();
  private readonly place: Place = { x: 0, y: 0, z: 0 };
  private tick = 0;

  /** Call before the tick's `record`s. */
  advance(): void {
    if (++this.tick % SWEEP_TICKS !== 0) return;
    for (const [id, track] of this.tracks) if (track.tick < this.tick - 1) this.tracks.delete(id);
  }

  record(id: number, thing: Moving): void {
    let track = this.tracks.get(id);
    if (!track) {
      track = { before: { x: 0, y: 0, z: 0 }, now: { x: 0, y: 0, z: 0 }, tick: -1 };
      this.tracks.set(id, track);
    }
    const near = Math.abs(thing.x - track.now.x) + Math.abs(thing.y - track.now.y) < TELEPORT;
    copy(near && track.tick === this.tick - 1 ? track.now : thing, track.before);
    copy(thing, track.now);
    track.tick = this.tick;
  }

  /** Where a thing was `lag` of a tick ago. The result is reused by the next call. */
  at(id: number, thing: Moving, lag: number): Place {
    const { place } = this;
    const track = this.tracks.get(id);
    copy(thing, place);
    if (track?.tick !== this.tick) return place;
    place.x = mix(place.x, track.before.x, lag);
    place.y = mix(place.y, track.before.y, lag);
    place.z = mix(place.z, track.before.z, lag);
    return place;
  }

  clear(): void {
    this.tracks.clear();
  }
}
