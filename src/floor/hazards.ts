import {
  type Barrier,
  type Blade,
  type Boulder,
  type CyclingTrap,
  type Entity,
  isBarrier,
  type WallTrap,
} from './entities.ts';
import { byteGrid, QUAD, Quads } from './quads.ts';
import { isOpenCell, openIn, pitsIn, stepped, type TileMap, tileNumbers } from './tile-map.ts';
import { bladeOffset } from './trap-cycle.ts';

/** How near a dart or a blade must come to the hero's middle to hurt, in tiles. */
export const DART_RADIUS = 0.35;
export const BLADE_RADIUS = 0.5;

/** When one trap can hurt a hero whose middle is on one tile. The simulation hurts at no other time or place. */
export interface Danger {
  /** The trap's index among the floor's entities. */
  id: number;
  trap: CyclingTrap;
  /** Ticks into the cycle: from `from` up to but not including `to`. */
  from: number;
  to: number;
  /** A jump clears it. */
  low: boolean;
  /** The trap's own timing, kept here because the search reads it so often. */
  timed: boolean;
  period: number;
  phase: number;
}

/** Ticks kept clear either side of a timed danger. */
const MARGIN = 2;

export function missesTimed({ period, phase, from: opens, to: closes }: Danger, from: number, to: number): boolean {
  const sinceOpened = (((from - MARGIN + phase - opens) % period) + period) % period;
  return sinceOpened >= closes - opens && sinceOpened + (to - from) + 2 * MARGIN <= period;
}

export const Footing = { blocked: 0, safe: 1, risky: 2, pit: 3 } as const;

export function isSolid(entity: Entity): boolean {
  return entity.class === 'fixture' && !isBarrier(entity);
}

/** Darts fly over pots, but nothing else that stands. */
export function stopsShots(entity: Entity): boolean {
  return entity.class === 'fixture' && entity.kind !== 'pot';
}

const bladeWindows = new Map<string, [offset: number, from: number, to: number][]>();

function windowsOfBlade(blade: Blade): [offset: number, from: number, to: number][] {
  const key = `${blade.period} ${blade.reach}`;
  const known = bladeWindows.get(key);
  if (known) return known;
  const windows: [number, number, number][] = [];
  for (let offset = -blade.reach; offset <= blade.reach; offset++) {
    let from = -1;
    for (let tick = 0; tick <= blade.period; tick++) {
      const near = tick < blade.period && Math.abs(bladeOffset(blade, tick) - offset) < BLADE_RADIUS + 0.3;
      if (near && from < 0) from = tick;
      if (!near && from >= 0) windows.push([offset, from, tick]);
      if (!near) from = -1;
    }
  }
  bladeWindows.set(key, windows);
  return windows;
}

function footingOf({ cells, quads }: TileMap): Uint8Array {
  const footing = byteGrid(cells.length);
  const written = new Quads(footing);
  for (let tile = 0; tile < cells.length; tile += QUAD) {
    const quad = quads.at(tile);
    written.set(tile, openIn(quad) * Footing.safe + pitsIn(quad) * (Footing.pit - Footing.safe));
  }
  return footing;
}

/** Where the hero can stand on a floor, and when each trap makes that dangerous. Doors count as open. */
export class Hazards {
  /** A `Footing` for each tile. Stairs are blocked, since no route can go on past them. */
  readonly footing: Uint8Array;
  /** For each tile, where its dangers are in `lists`. */
  private readonly slots: Uint16Array | Uint32Array;
  private readonly lists: Danger[][] = [[]];
  /** For each trap by id, the tiles that it reaches. */
  readonly reach = new Map<number, number>();
  /** 1 where something stands that stops darts and boulders. */
  readonly cover: Uint8Array;
  readonly barriers: Barrier[] = [];
  readonly boulders: Boulder[] = [];

  constructor(
    readonly map: TileMap,
    readonly entities: readonly Entity[],
  ) {
    const { cells } = map;
    this.footing = footingOf(map);
    this.slots = tileNumbers(map);
    this.cover = new Uint8Array(cells.length);
    for (const entity of entities) {
      const family = entity.class;
      if (family !== 'fixture' && family !== 'marker') continue;
      if (isBarrier(entity)) this.barriers.push(entity);
      else if (entity.kind !== 'start') this.footing[map.index(entity)] = Footing.blocked;
      if (stopsShots(entity)) this.cover[map.index(entity)] = 1;
    }
    for (let id = 0; id < entities.length; id++) {
      const entity = entities[id] as Entity;
      if (entity.class !== 'trap') continue;
      if (entity.behaviour === 'boulder') this.boulders.push(entity);
      else this.addTrap(id, entity);
    }
  }

  dangersAt(tile: number): readonly Danger[] {
    return this.lists[this.slots[tile] ?? 0] as Danger[];
  }

  /** A jump is only of use over a pit or something low. */
  isWorthJumping(tile: number): boolean {
    return this.footing[tile] === Footing.pit || this.dangersAt(tile).some(({ low }) => low);
  }

  private add(tile: number, id: number, trap: CyclingTrap, from: number, to: number): void {
    if (!isOpenCell(this.map.cells[tile])) return;
    if (this.footing[tile] === Footing.safe) this.footing[tile] = Footing.risky;
    const { behaviour, trigger, period, phase } = trap;
    const low = behaviour === 'floor-spikes' || behaviour === 'crumble';
    const danger = { id, trap, from, to, low, timed: trigger === 'timed', period, phase };
    const slot = this.slots[tile];
    if (slot) this.lists[slot]?.push(danger);
    else this.slots[tile] = this.lists.push([danger]) - 1;
  }

  private addTrap(id: number, trap: CyclingTrap): void {
    const tile = this.map.index(trap);
    if (!('facing' in trap)) {
      this.add(tile, id, trap, trap.warn, trap.warn + trap.active);
      return;
    }
    const step = this.map.step(trap.facing);
    if (trap.behaviour !== 'blade') {
      this.addLine(id, trap, tile, step);
      return;
    }
    for (const [offset, from, to] of windowsOfBlade(trap)) this.add(stepped(tile, step, offset), id, trap, from, to);
    this.reach.set(id, trap.reach);
  }

  private addLine(id: number, trap: WallTrap, wall: number, step: number): void {
    const ticksPerTile = trap.active / trap.reach;
    let reach = 0;
    for (let tile = wall + step; reach < trap.reach; tile += step, reach++) {
      if (!isOpenCell(this.map.cells[tile]) || this.cover[tile]) break;
      const flies = trap.behaviour === 'darts';
      const from = flies ? Math.max(0, Math.floor((reach - DART_RADIUS) * ticksPerTile)) : 0;
      const to = flies ? Math.min(trap.active, Math.ceil((reach + 1 + DART_RADIUS) * ticksPerTile)) : trap.active;
      this.add(tile, id, trap, trap.warn + from, trap.warn + to);
    }
    this.reach.set(id, reach);
  }
}
