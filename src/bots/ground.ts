import { distance, type Point } from '../core/geometry.ts';
import { CrossingSearch, type Errand, type Footfall } from '../floor/crossing.ts';
import { isBarrier } from '../floor/entities.ts';
import { Footing } from '../floor/hazards.ts';
import { findIslands, type Islands, type TrapGroup } from '../floor/islands.ts';
import { type Stride, strideOf } from '../floor/stride.ts';
import { isStanding } from '../sim/colliders.ts';
import type { World } from '../sim/world.ts';

/** A way over dangerous tiles from one safe tile to another. */
export interface Ford {
  from: number;
  to: number;
  /** The beats that it takes, waiting aside. */
  beats: number;
}

function fordOf(arrival: Footfall): Ford {
  let first = arrival;
  while (first.before) first = first.before;
  return { from: first.tile, to: arrival.tile, beats: arrival.beat - first.beat };
}

/** Beats for which the search goes on after the last island is reached, to find other lanes. */
const EXTRA_BEATS = 3;

/** What a bot knows of the ground: where it is safe, and how traps can be crossed. Worked out as it is needed. */
export class Ground {
  readonly stride: Stride;
  readonly islands: Islands;
  /** The groups of traps beside each safe tile. */
  private readonly groupsBeside = new Map<number, TrapGroup[]>();
  private readonly isShore: Uint8Array;
  private readonly fordsByTile = new Map<number, Ford[]>();
  private readonly fords = new Map<number[], Ford[]>();

  constructor(private readonly world: World) {
    this.stride = strideOf(world.config.hero);
    this.islands = findIslands(world.hazards, new Set());
    for (const group of this.islands.groups.filter(({ shores }) => shores.size > 1)) {
      for (const tile of [...group.shores.values()].flat())
        this.groupsBeside.set(tile, [...(this.groupsBeside.get(tile) ?? []), group]);
    }
    this.isShore = new Uint8Array(world.map.cells.length);
    for (const tile of this.groupsBeside.keys()) this.isShore[tile] = 1;
  }

  isShut(tile: number): boolean {
    const fixture = this.world.hazards.cover[tile] ? this.world.fixtureAt.get(tile) : undefined;
    return !!fixture && isBarrier(fixture.entity) && isStanding(fixture);
  }

  isSafe(tile: number): boolean {
    return this.world.hazards.footing[tile] === Footing.safe && !this.isShut(tile);
  }

  isDangerous(tile: number): boolean {
    return (this.world.hazards.footing[tile] ?? 0) > Footing.safe;
  }

  /** How far the hero can go along a direction, up to `most`, keeping `margin` from anything that is not safe. */
  clearRun(from: Point, way: Point, most: number, margin: number): number {
    const { width } = this.world.map;
    const own = this.world.map.index(from);
    for (let along = 0.25; along < most + 0.25; along += 0.25) {
      const [x, y] = [from.x + way.x * Math.min(along, most), from.y + way.y * Math.min(along, most)];
      for (let side = -1; side <= 1; side += 2) {
        const tile = Math.floor(y + way.x * margin * side) * width + Math.floor(x - way.y * margin * side);
        if (tile !== own && !this.isSafe(tile)) return along - 0.25;
      }
    }
    return most;
  }

  isClearLine(from: Point, to: Point): boolean {
    const apart = distance(from, to);
    return (
      apart < 0.01 ||
      this.clearRun(from, { x: (to.x - from.x) / apart, y: (to.y - from.y) / apart }, apart, 0.29) === apart
    );
  }

  fordsFrom(tile: number): Ford[] | undefined {
    const groups = this.isShore[tile] ? this.groupsBeside.get(tile) : undefined;
    if (!groups) return undefined;
    const island = this.islands.labels[tile] ?? 0;
    const fords =
      this.fordsByTile.get(tile) ??
      groups.flatMap((group) => this.survey(group, island).filter(({ from }) => from === tile));
    this.fordsByTile.set(tile, fords);
    return fords;
  }

  private survey({ shores, isElsewhere: shut }: TrapGroup, island: number): Ford[] {
    const starts = shores.get(island) ?? [];
    const known = this.fords.get(starts);
    if (known) return known;
    const fords: Ford[] = [];
    const reached = new Set([island]);
    let lastBeat = Number.POSITIVE_INFINITY;
    const arrive = (arrival: Footfall) => {
      const other = this.islands.labels[arrival.tile] ?? 0;
      if (other !== island && !fords.some(({ to }) => to === arrival.tile)) fords.push(fordOf(arrival));
      if (reached.add(other).size === shores.size) lastBeat = Math.min(lastBeat, arrival.beat + EXTRA_BEATS);
      return arrival.beat > lastBeat;
    };
    new CrossingSearch(this.world.hazards, this.stride, { starts, tick: 0, arrive, shut }).run();
    this.fords.set(starts, fords);
    return fords;
  }

  /** A safe tile on each island from which an errand among traps can be run. */
  basesFor(errand: Errand): number[] {
    const groups = new Set(
      errand.tiles.flatMap((tile) => this.islands.groups[-1 - (this.islands.labels[tile] ?? 0)] ?? []),
    );
    return [...groups].flatMap(({ shores }) =>
      [...shores.values()].flatMap((starts) => {
        const arrival = new CrossingSearch(this.world.hazards, this.stride, {
          starts,
          tick: 0,
          errand,
          arrive: () => true,
        }).run();
        return arrival ? [fordOf(arrival).from] : [];
      }),
    );
  }
}
