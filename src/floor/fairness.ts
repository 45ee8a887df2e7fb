import { enemyKind, trapKind } from '../config/kinds.ts';
import type { Config } from '../config/types.ts';
import { kingDistance } from '../core/geometry.ts';
import { laneOf, leavesEscape } from './boulder-lane.ts';
import { type Entity, isBarrier, isBoulder, isFoe, type Start } from './entities.ts';
import { type Fault, fault } from './fault.ts';
import type { Floor, Room } from './floor.ts';
import { Footing, Hazards } from './hazards.ts';
import { doorwayTest, placementFaults, structureFaults } from './placement.ts';
import { reachFaults } from './reach.ts';
import { regionsOn } from './regions.ts';
import { proveRoutes } from './safe-routes.ts';
import { type Stride, strideOf } from './stride.ts';
import { TileMap } from './tile-map.ts';

export type { Fault } from './fault.ts';

/** No trap reaches this near the start, and no enemy can hurt the hero here. */
export const SANCTUARY = 2;
/** The shortest warning that a person can act on. */
const LEAST_WARNING_TICKS = 15;
/** Water and ice change how the hero moves, so they keep this far from anything that was proved on plain ground. */
export const TERRAIN_CLEARANCE = 2;

function squareAround(map: TileMap, tile: number, radius: number): number[] {
  const tiles: number[] = [];
  for (let dy = -radius; dy <= radius; dy++)
    for (let dx = -radius; dx <= radius; dx++) tiles.push(tile + dy * map.width + dx);
  return tiles;
}

function* entityFaults(hazards: Hazards, config: Config, start: Start, swept: Set<number>): Generator<Fault> {
  const { map, entities, footing } = hazards;
  const trapsAt = (tile: number) => hazards.dangersAt(tile).map(({ id }) => id);
  const nearStart = [...new Set(squareAround(map, map.index(start), SANCTUARY).flatMap(trapsAt))];
  if (nearStart.length > 0) yield fault('start', start, 'a trap reaches the start', nearStart);

  for (let id = 0; id < entities.length; id++) {
    const entity = entities[id] as Entity;
    const { kind } = entity;
    if (isFoe(entity)) {
      if (!enemyKind(config, kind)) yield fault('structure', entity, `the config has no enemy called "${kind}"`, [id]);
      if (kingDistance(entity, start) <= SANCTUARY) yield fault('start', entity, `the ${kind} is at the start`, [id]);
    } else if (entity.class === 'trap') {
      if (!trapKind(config, kind)) yield fault('structure', entity, `the config has no trap called "${kind}"`, [id]);
      // A timed blade is in plain sight all the time.
      const seen = entity.behaviour === 'blade' ? entity.trigger === 'timed' : entity.warn >= LEAST_WARNING_TICKS;
      if (!seen) yield fault('warning', entity, `the ${kind} gives too little warning`, [id]);
    } else if (entity.class === 'terrain') {
      const near = squareAround(map, map.index(entity), TERRAIN_CLEARANCE);
      if (near.some((tile) => (footing[tile] ?? 0) > Footing.safe || swept.has(tile))) {
        yield fault('placement', entity, `the ${kind} is too near a trap`, [id]);
      }
    } else if ((kind === 'exit' || isBarrier(entity)) && trapsAt(map.index(entity)).length > 0) {
      yield fault('placement', entity, `a trap reaches the ${kind}`, trapsAt(map.index(entity)));
    }
  }
}

function* boulderFaults(hazards: Hazards, stride: Stride, start: Start, swept: Set<number>): Generator<Fault> {
  const { map, entities } = hazards;
  const boulders = entities
    .filter(isBoulder)
    .map((boulder) => ({ id: entities.indexOf(boulder), boulder, lane: laneOf(boulder, hazards) }));
  const shut = new Set(entities.filter(isBarrier).map((barrier) => map.index(barrier)));
  const sanctuary = squareAround(map, map.index(start), SANCTUARY);
  let lanes = boulders.map(({ lane }) => lane);
  for (const { id, boulder, lane } of boulders) {
    const others = lanes.filter((other) => other !== lane);
    if (sanctuary.some((tile) => lane.arrival.has(tile))) {
      yield fault('start', boulder, 'the boulder rolls over the start', [id]);
    } else if (!leavesEscape(lane, others, hazards, stride, shut)) {
      yield fault('boulder', boulder, 'the boulder leaves no escape', [id]);
    } else {
      for (const tile of lane.arrival.keys()) swept.add(tile);
      continue;
    }
    // Of two that spoil each other, only one is to blame.
    lanes = others;
  }
}

/** Every fault of a floor's content, on tiles already known to be enclosed. */
export function contentFaults(
  map: TileMap,
  regions: Int32Array,
  rooms: readonly Room[],
  entities: readonly Entity[],
  config: Config,
): Fault[] {
  const start = entities.find((entity): entity is Start => entity.kind === 'start');
  const misplaced = placementFaults(map, entities, doorwayTest(map, regions, rooms));
  if (!start || !map.isGround(start.x, start.y)) return misplaced;
  const stride = strideOf(config.hero);
  const hazards = new Hazards(map, entities);
  const swept = new Set<number>();
  const proof = hazards.footing[map.index(start)] === Footing.safe ? proveRoutes(hazards, stride, start) : undefined;
  // Where the proof has itself been everywhere, a plain flood could add nothing.
  const unreachable = proof?.coversAll ? [] : reachFaults(hazards, stride, start);
  return [
    ...misplaced,
    ...unreachable,
    ...boulderFaults(hazards, stride, start, swept),
    ...entityFaults(hazards, config, start, swept),
    ...(unreachable.length === 0 && proof ? proof.faults : []),
  ];
}

/** Everything that makes a floor unfair; an empty list is the proof that it is not. */
export function checkFloor(floor: Floor, config: Config): Fault[] {
  const map = new TileMap(floor);
  const broken = structureFaults(map, floor.entities);
  return broken.length > 0 ? broken : contentFaults(map, regionsOn(map, floor), floor.rooms, floor.entities, config);
}
