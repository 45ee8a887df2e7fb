import { enemyKind, trapKind } from '../config/kinds.ts';
import type { Config } from '../config/types.ts';
import { kingDistance } from '../core/geometry.ts';
import { type Lane, laneOf, leavesEscape } from './boulder-lane.ts';
import { type Entity, isBarrier, type Start } from './entities.ts';
import { type Fault, fault } from './fault.ts';
import type { Floor, Room } from './floor.ts';
import { Footing, Hazards } from './hazards.ts';
import { doorwayTest, placementFaults, structureFaults } from './placement.ts';
import { reachFaults } from './reach.ts';
import { regionsOn } from './regions.ts';
import { proveRoutes } from './safe-routes.ts';
import { type Stride, strideOf } from './stride.ts';
import { TileMap, tileNumbers } from './tile-map.ts';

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

function entityFaults(hazards: Hazards, config: Config, start: Start, swept: ArrayLike<number>): Fault[] {
  const { map, entities, footing } = hazards;
  const faults: Fault[] = [];
  const trapsAt = (tile: number) => hazards.dangersAt(tile).map(({ id }) => id);
  const nearStart = squareAround(map, map.index(start), SANCTUARY).filter((tile) => hazards.dangersAt(tile).length > 0);
  if (nearStart.length > 0) {
    faults.push(fault('start', start, 'a trap reaches the start', [...new Set(nearStart.flatMap(trapsAt))]));
  }

  const blame = (id: number, rule: Fault['rule'], message: string) =>
    faults.push(fault(rule, entities[id] as Entity, message, [id]));
  for (let id = 0; id < entities.length; id++) {
    const entity = entities[id] as Entity;
    const { kind, class: family } = entity;
    if (family === 'enemy' || family === 'boss') {
      if (!enemyKind(config, kind)) blame(id, 'structure', `the config has no enemy called "${kind}"`);
      if (kingDistance(entity, start) <= SANCTUARY) blame(id, 'start', `the ${kind} is at the start`);
    } else if (family === 'trap') {
      if (!trapKind(config, kind)) blame(id, 'structure', `the config has no trap called "${kind}"`);
      // A timed blade is in plain sight all the time.
      const seen = entity.behaviour === 'blade' ? entity.trigger === 'timed' : entity.warn >= LEAST_WARNING_TICKS;
      if (!seen) blame(id, 'warning', `the ${kind} gives too little warning`);
    } else if (family === 'terrain') {
      const near = squareAround(map, map.index(entity), TERRAIN_CLEARANCE);
      if (near.some((tile) => (footing[tile] ?? 0) > Footing.safe || swept[tile])) {
        blame(id, 'placement', `the ${kind} is too near a trap`);
      }
    } else if ((kind === 'exit' || isBarrier(entity)) && trapsAt(map.index(entity)).length > 0) {
      faults.push(fault('placement', entity, `a trap reaches the ${kind}`, trapsAt(map.index(entity))));
    }
  }
  return faults;
}

/** Also gives, for each tile, the number of fair boulders that sweep it. */
function boulderFaults(hazards: Hazards, stride: Stride, start: Start): { faults: Fault[]; swept: ArrayLike<number> } {
  const { map, entities, boulders } = hazards;
  const barriers = new Set(hazards.barriers.map((barrier) => map.index(barrier)));
  const sanctuary = squareAround(map, map.index(start), SANCTUARY);
  const swept = tileNumbers(map, boulders.length);
  const count = ({ arrival }: Lane, change: number) => {
    for (const tile of arrival.keys()) (swept[tile] as number) += change;
  };
  const lanes = boulders.map((boulder) => laneOf(boulder, hazards));
  for (const lane of lanes) count(lane, 1);
  const faults: Fault[] = [];
  for (const [index, boulder] of boulders.entries()) {
    const lane = lanes[index] as Lane;
    const isShut = (tile: number) => barriers.has(tile) || (swept[tile] ?? 0) > +lane.arrival.has(tile);
    if (sanctuary.some((tile) => lane.arrival.has(tile))) {
      faults.push(fault('start', boulder, 'the boulder rolls over the start', [entities.indexOf(boulder)]));
    } else if (!leavesEscape(lane, hazards, stride, isShut)) {
      faults.push(fault('boulder', boulder, 'the boulder leaves no escape', [entities.indexOf(boulder)]));
    } else continue;
    // Of two that spoil each other, only one is to blame.
    count(lane, -1);
  }
  return { faults, swept };
}

/** Every fault of a floor's content, on tiles already known to be enclosed. */
export function contentFaults(
  map: TileMap,
  regions: Uint16Array,
  rooms: readonly Room[],
  entities: readonly Entity[],
  config: Config,
): Fault[] {
  const start = entities.find((entity): entity is Start => entity.kind === 'start');
  const misplaced = placementFaults(map, entities, doorwayTest(map, regions, rooms));
  if (!start || !map.isGround(start.x, start.y)) return misplaced;
  const stride = strideOf(config.hero);
  const hazards = new Hazards(map, entities);
  const proof = hazards.footing[map.index(start)] === Footing.safe ? proveRoutes(hazards, stride, start) : undefined;
  // Where the proof has itself been everywhere, a plain flood could add nothing.
  const unreachable = proof?.coversAll ? [] : reachFaults(hazards, stride, start);
  const boulders = boulderFaults(hazards, stride, start);
  return [
    ...misplaced,
    ...unreachable,
    ...boulders.faults,
    ...entityFaults(hazards, config, start, boulders.swept),
    ...(unreachable.length === 0 && proof ? proof.faults : []),
  ];
}

/** Everything that makes a floor unfair; an empty list is the proof that it is not. */
export function checkFloor(floor: Floor, config: Config): Fault[] {
  const map = new TileMap(floor);
  const broken = structureFaults(map, floor.entities);
  return broken.length > 0 ? broken : contentFaults(map, regionsOn(map, floor), floor.rooms, floor.entities, config);
}
