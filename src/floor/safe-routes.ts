import { CrossingSearch, type Errand } from './crossing.ts';
import { type Entity, isDoor, type Start } from './entities.ts';
import { type Fault, fault } from './fault.ts';
import { Footing, type Hazards } from './hazards.ts';
import { findIslands, type Islands, type TrapGroup } from './islands.ts';
import { canStepInAndOut, canWalkOver } from './plain-crossings.ts';
import type { Stride } from './stride.ts';

/** What the hero must do to have an entity, or undefined if there is nothing to be had. */
export function errandFor(entity: Entity, { map, footing }: Hazards): Errand | undefined {
  if (entity.class === 'item') return { tiles: [map.index(entity)], pause: false };
  const { kind } = entity;
  if (kind !== 'chest' && kind !== 'shrine' && kind !== 'exit') return undefined;
  const tile = map.index(entity);
  const beside = map.sides.map((side) => tile + side);
  return {
    tiles: beside.filter((next) => footing[next] === Footing.safe || footing[next] === Footing.risky),
    pause: true,
  };
}

/**
 * The proof that traps never have to hurt. The hero can wait on safe ground for ever, so each group of traps is
 * searched by itself, and what remains is a small graph: every island must be reachable from the start and back.
 */
class RouteProof {
  private readonly islands: Islands;
  private readonly onward: number[][];
  private readonly backward: number[][];
  /** The lock of each island that is a door. */
  private readonly locks = new Map<number, number>();
  private home = new Set<number>();

  constructor(
    private readonly hazards: Hazards,
    private readonly stride: Stride,
  ) {
    const { map, barriers } = hazards;
    const doors = barriers.filter(isDoor);
    this.islands = findIslands(hazards, new Set(doors.map((door) => map.index(door))));
    this.onward = this.islands.samples.map(() => []);
    this.backward = this.islands.samples.map(() => []);
    for (const door of doors) {
      const island = this.labelAt(map.index(door));
      if (island <= 0) continue;
      this.locks.set(island, door.lock);
      for (const other of map.sides.map((side) => this.labelAt(map.index(door) + side)).filter((label) => label > 0)) {
        this.link(island, other);
        this.link(other, island);
      }
    }
    for (const group of this.islands.groups)
      if (group.shores.size > 1 && !this.linkStraight(group)) this.linkShores(group);
  }

  private labelAt(tile: number): number {
    return this.islands.labels[tile] ?? 0;
  }

  private link(from: number, to: number): void {
    this.onward[from]?.push(to);
    this.backward[to]?.push(from);
  }

  /** The usual case: a band of traps across a corridor. */
  private linkStraight({ shores }: TrapGroup): boolean {
    if (shores.size !== 2) return false;
    const [one = 0, other = 0] = shores.keys();
    const walks = (from: number, to: number) =>
      canWalkOver(this.hazards, this.stride, shores.get(from) ?? [], (tile) => this.labelAt(tile) === to);
    if (!walks(one, other) || !walks(other, one)) return false;
    this.link(one, other);
    this.link(other, one);
    return true;
  }

  /** If the first shore reaches all others, each of them need only reach one that is known to lead back. */
  private linkShores({ shores, isElsewhere: shut }: TrapGroup): void {
    const leadBack = new Set<number>();
    let fromFirst: Set<number> | undefined;
    for (const [island, starts] of shores) {
      const reached = new Set([island]);
      const arrive = ({ tile }: { tile: number }) => {
        const other = this.labelAt(tile);
        if (reached.has(other)) return false;
        reached.add(other);
        this.link(island, other);
        return reached.size === shores.size || (leadBack.has(other) && fromFirst?.size === shores.size);
      };
      const ended = new CrossingSearch(this.hazards, this.stride, { starts, tick: 0, arrive, shut }).run();
      if (ended || !fromFirst) leadBack.add(island);
      fromFirst ??= reached;
    }
  }

  private spread(from: number, links: number[][], keys: ReadonlySet<number>): Set<number> {
    const reached = new Set([from]);
    for (const island of reached) {
      for (const other of links[island] ?? []) {
        const lock = this.locks.get(other);
        if (lock === undefined || keys.has(lock)) reached.add(other);
      }
    }
    return reached;
  }

  private groupsOf({ tiles }: Errand): TrapGroup[] {
    return [...new Set(tiles.map((tile) => this.labelAt(tile)))].flatMap(
      (label) => this.islands.groups[-1 - label] ?? [],
    );
  }

  private canRun(errand: Errand): boolean {
    for (const tile of errand.tiles) if (this.home.has(this.labelAt(tile))) return true;
    return this.canRunAmongTraps(errand);
  }

  private canRunAmongTraps(errand: Errand): boolean {
    const isHome = (tile: number) => this.home.has(this.labelAt(tile));
    if (canStepInAndOut(this.hazards, this.stride, errand, isHome)) return true;
    const { map } = this.hazards;
    const runsFrom = (starts: number[]) =>
      starts.length > 0 &&
      !!new CrossingSearch(this.hazards, this.stride, {
        starts,
        tick: 0,
        errand,
        arrive: ({ tile }) => isHome(tile),
      }).run();
    // The tiles beside it are far less to search than the whole shore.
    const beside = map.sides.map((side) => (errand.tiles[0] ?? 0) + side).filter(isHome);
    return (
      runsFrom(beside) ||
      this.groupsOf(errand).some(({ shores }) => runsFrom([...shores.values()].flat().filter(isHome)))
    );
  }

  /** Grows `home`, the islands that the hero can come and go from, as each key found opens its door. */
  private explore(start: Start): void {
    const { entities, map } = this.hazards;
    const first = this.labelAt(map.index(start));
    const keys = new Set<number>();
    for (let held = -1; keys.size > held; ) {
      held = keys.size;
      const back = this.spread(first, this.backward, keys);
      this.home = new Set([...this.spread(first, this.onward, keys)].filter((island) => back.has(island)));
      for (const key of this.locks.size > 0 ? entities : []) {
        if (key.class !== 'item' || key.lock === undefined || keys.has(key.lock)) continue;
        if (this.canRun({ tiles: [map.index(key)], pause: false })) keys.add(key.lock);
      }
    }
  }

  private cutsOff({ shores }: TrapGroup): boolean {
    const islands = [...shores.keys()];
    return (
      islands.some((island) => this.home.has(island)) &&
      islands.some((island) => !this.home.has(island) && !this.locks.has(island))
    );
  }

  private trapsOf(groups: TrapGroup[]): number[] {
    const tiles = groups.flatMap((group) => group.tiles);
    return [...new Set(tiles.flatMap((tile) => this.hazards.dangersAt(tile).map(({ id }) => id)))];
  }

  /** Whether the hero comes and goes from every island, and can walk from one onto every trap. */
  coversAll(): boolean {
    const { samples, groups } = this.islands;
    const { footing } = this.hazards;
    const isUniform = (tiles: number[]) => tiles.every((tile) => footing[tile] === footing[tiles[0] as number]);
    return (
      this.home.size === samples.length - 1 && groups.every(({ shores, tiles }) => shores.size > 0 && isUniform(tiles))
    );
  }

  faults(start: Start): Fault[] {
    const { entities, map } = this.hazards;
    this.explore(start);
    const faults: Fault[] = [];
    const everywhere = this.home.size === this.islands.samples.length - 1;
    for (const group of this.islands.groups) {
      if (!everywhere && this.cutsOff(group)) {
        const where = map.point(group.tiles[0] ?? 0);
        faults.push(fault('route', where, 'these traps cannot be passed unharmed both ways', this.trapsOf([group])));
      }
    }
    // What lies beyond an impassable group would only repeat its fault.
    if (faults.length > 0) return faults;
    for (const entity of entities) {
      const errand = errandFor(entity, this.hazards);
      if (!errand || this.canRun(errand)) continue;
      const traps = this.trapsOf(this.groupsOf(errand));
      faults.push(fault('route', entity, `the ${entity.kind} cannot be reached and left unharmed`, traps));
    }
    return faults;
  }
}

export function proveRoutes(hazards: Hazards, stride: Stride, start: Start): { faults: Fault[]; coversAll: boolean } {
  const proof = new RouteProof(hazards, stride);
  const faults = proof.faults(start);
  return { faults, coversAll: faults.length === 0 && proof.coversAll() };
}
