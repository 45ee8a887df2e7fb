import { type Item, isDoor, type Start } from './entities.ts';
import { type Fault, fault } from './fault.ts';
import { Footing, type Hazards } from './hazards.ts';
import type { Stride } from './stride.ts';

/** 1 for each tile that the hero can walk or jump to, traps aside, opening each door once its key is reached. */
function reachable({ map, footing, entities }: Hazards, { leap }: Stride, start: Start): Uint8Array {
  const reached = new Uint8Array(footing.length);
  const queue = new Int32Array(footing.length);
  const ground = footing.slice();
  const doors = entities.filter(isDoor);
  for (const door of doors) ground[map.index(door)] = Footing.blocked;
  const keys = entities.filter((entity): entity is Item => entity.kind === 'key');
  let size = 0;
  const visit = (tile: number) => {
    if (reached[tile] || !ground[tile] || ground[tile] === Footing.pit) return;
    reached[tile] = 1;
    queue[size++] = tile;
  };

  visit(map.index(start));
  for (let next = 0; next < size; ) {
    for (; next < size; next++) {
      for (let way = 0; way < 4; way++) {
        const side = map.sides[way] as number;
        let tile = (queue[next] as number) + side;
        for (let span = 1; ground[tile] === Footing.pit && span < leap; span++) tile += side;
        visit(tile);
      }
    }
    const held = new Set(keys.filter((key) => reached[map.index(key)]).map(({ lock }) => lock));
    for (const door of doors) {
      const tile = map.index(door);
      if (!held.has(door.lock)) continue;
      ground[tile] = Footing.safe;
      if (map.sides.some((side) => reached[tile + side])) visit(tile);
    }
  }
  return reached;
}

/** A key opens only its own lock and is never used up, so the order in which doors are opened cannot matter. */
export function reachFaults(hazards: Hazards, stride: Stride, start: Start): Fault[] {
  const { map, footing, entities } = hazards;
  const reached = reachable(hazards, stride, start);
  const faults: Fault[] = [];
  const furniture = new Map(
    entities.flatMap((entity, id) =>
      entity.kind === 'pot' || entity.kind === 'pillar' ? [[map.index(entity), id]] : [],
    ),
  );
  const blockers = (tile: number) => map.sides.flatMap((side) => furniture.get(tile + side) ?? []);

  for (const entity of entities) {
    if (entity.class !== 'item' && entity.kind !== 'exit' && entity.kind !== 'chest' && entity.kind !== 'door')
      continue;
    const tile = map.index(entity);
    if (footing[tile] === Footing.blocked ? map.sides.some((side) => reached[tile + side]) : reached[tile]) continue;
    const why = entity.kind === 'door' ? 'cannot be opened: it or its key is out of reach' : 'cannot be reached';
    faults.push(fault('reach', entity, `the ${entity.kind} ${why}`, blockers(tile)));
  }

  const lost: number[] = [];
  for (let tile = 0; tile < footing.length; tile++) {
    if (!reached[tile] && (footing[tile] === Footing.safe || footing[tile] === Footing.risky)) lost.push(tile);
  }
  const [first] = lost;
  if (first !== undefined) {
    const message =
      lost.length === 1 ? 'a floor tile cannot be reached' : `${lost.length} floor tiles cannot be reached`;
    faults.push(fault('reach', map.point(first), message, [...new Set(lost.slice(0, 200).flatMap(blockers))]));
  }
  return faults;
}
