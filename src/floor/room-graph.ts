export interface Link {
  from: number;
  to: number;
}

/** Rooms, by id, and the corridors between them. */
export class RoomGraph<Edge extends Link = Link> {
  private readonly edges = new Map<number, Edge[]>();

  constructor(rooms: readonly { id: number }[], corridors: readonly Edge[]) {
    for (const { id } of rooms) this.edges.set(id, []);
    for (const corridor of corridors) {
      this.edges.get(corridor.from)?.push(corridor);
      if (corridor.to !== corridor.from) this.edges.get(corridor.to)?.push(corridor);
    }
  }

  corridorsOf(room: number): readonly Edge[] {
    return this.edges.get(room) ?? [];
  }

  /** Corridors walked from the nearest of some rooms to each that can be reached, or to those no farther than `until`. */
  distancesFrom(rooms: readonly number[], until?: number): Map<number, number> {
    const distances = new Map(rooms.map((room) => [room, 0]));
    for (const [room, distance] of distances) {
      if (room === until) break;
      for (const corridor of this.corridorsOf(room)) {
        const other = otherEnd(corridor, room);
        if (!distances.has(other)) distances.set(other, distance + 1);
      }
    }
    return distances;
  }

  /** A way through the fewest corridors; empty if there is none. */
  route(from: number, to: number): Edge[] {
    const distances = this.distancesFrom([to], from);
    const route: Edge[] = [];
    let room = from;
    for (let left = distances.get(from) ?? 0; left > 0; left--) {
      const corridor = this.corridorsOf(room).find((edge) => distances.get(otherEnd(edge, room)) === left - 1);
      if (!corridor) break;
      route.push(corridor);
      room = otherEnd(corridor, room);
    }
    return route;
  }

  /** The share of rooms that lie on a loop: 0 for a tree. */
  branching(): number {
    return this.edges.size === 0 ? 0 : this.roomsOnLoops().size / this.edges.size;
  }

  roomsOnLoops(): Set<number> {
    // Every corridor outside a spanning tree closes a loop, which runs up the tree from both of its ends.
    const onLoop = new Set<number>();
    const tree = new Map<number, { parent: number; depth: number; by?: Edge }>();
    for (const root of this.edges.keys()) {
      if (tree.has(root)) continue;
      tree.set(root, { parent: root, depth: 0 });
      const queue = [root];
      for (const room of queue) {
        const { depth, by } = tree.get(room) ?? { depth: 0 };
        for (const corridor of this.corridorsOf(room)) {
          const other = otherEnd(corridor, room);
          const known = tree.get(other);
          if (!known) {
            tree.set(other, { parent: room, depth: depth + 1, by: corridor });
            queue.push(other);
          } else if (corridor !== by && corridor !== known.by && other !== room) {
            markLoop(tree, room, other, onLoop);
          }
        }
      }
    }
    return onLoop;
  }
}

function otherEnd({ from, to }: Link, room: number): number {
  return from === room ? to : from;
}

function markLoop(tree: Map<number, { parent: number; depth: number }>, a: number, b: number, onLoop: Set<number>) {
  let [deeper, other] = [a, b];
  while (deeper !== other) {
    if ((tree.get(deeper)?.depth ?? 0) < (tree.get(other)?.depth ?? 0)) [deeper, other] = [other, deeper];
    onLoop.add(deeper);
    deeper = tree.get(deeper)?.parent ?? other;
  }
  onLoop.add(deeper);
}
