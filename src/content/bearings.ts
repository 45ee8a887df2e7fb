import type { Role } from '../core/names.ts';
import type { Corridor, Room } from '../floor/floor.ts';
import { RoomGraph } from '../floor/room-graph.ts';
import type { Area } from './area.ts';

export const FAR = 1_000_000;
/** What a distance can be counted from: the rooms of a role, or the shortest route from entrance to exit. */
type Landmark = Role | 'route';

/** Where areas lie in the graph of rooms. Nothing is worked out until a rule asks. */
export class Bearings {
  private graph: RoomGraph<Corridor> | undefined;
  private route: Set<number> | undefined;
  private readonly distances = new Map<Landmark, Map<number, number>>();

  constructor(
    private readonly rooms: readonly Room[],
    private readonly corridors: readonly Corridor[],
  ) {}

  /** Corridors between an area and the nearest such landmark. */
  distance({ id, corridor }: Area, landmark: Landmark): number {
    const known =
      this.distances.get(landmark) ??
      this.rooted().distancesFrom(landmark === 'route' ? [...this.routeIds()] : this.withRole(landmark));
    this.distances.set(landmark, known);
    return Math.min(known.get(corridor?.from ?? id) ?? FAR, known.get(corridor?.to ?? id) ?? FAR);
  }

  isOnRoute({ id }: Area): boolean {
    return this.routeIds().has(id);
  }

  private rooted(): RoomGraph<Corridor> {
    this.graph ??= new RoomGraph(this.rooms, this.corridors);
    return this.graph;
  }

  private withRole(role: Role): number[] {
    return this.rooms.filter((room) => room.role === role).map(({ id }) => id);
  }

  private routeIds(): Set<number> {
    if (this.route) return this.route;
    const [[entrance = 0], [exit = 0]] = [this.withRole('entrance'), this.withRole('exit')];
    this.route = new Set([
      entrance,
      ...this.rooted()
        .route(entrance, exit)
        .flatMap(({ id, from, to }) => [id, from, to]),
    ]);
    return this.route;
  }
}
