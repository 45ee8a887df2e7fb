import type { Config } from '../config/types.ts';
import { middleOf, type Point } from '../core/geometry.ts';
import { laneOf } from '../floor/boulder-lane.ts';
import { isFoe } from '../floor/entities.ts';
import type { Floor } from '../floor/floor.ts';
import type { Hazards } from '../floor/hazards.ts';
import { NEVER } from '../floor/trap-cycle.ts';
import { perksOf } from './perks.ts';
import type { Carry, State } from './state.ts';

/** The underside of a boulder on its gantry. */
export const GANTRY_HEIGHT = 2.2;

/** A floor as it stands before the first tick, but for its enemies. */
export function firstState(
  floor: Floor,
  config: Config,
  hazards: Hazards,
  carry: Carry,
  at: Point,
  tick: number,
): State {
  const perks = perksOf(carry.relics, config);
  const state: State = {
    tick,
    hero: {
      x: at.x,
      y: at.y,
      z: 0,
      vx: 0,
      vy: 0,
      vz: 0,
      faceX: 0,
      faceY: 1,
      action: 'idle',
      actionTicks: 0,
      safeTicks: 0,
      starTicks: 0,
      wards: perks.wards,
      keys: [],
      hasMap: perks.reveal > 0,
      hasCompass: perks.reveal > 0,
    },
    carry: { ...carry, relics: [...carry.relics] },
    enemies: [],
    pickups: [],
    fixtures: [],
    traps: [],
    boulders: [],
    projectiles: [],
    shockwaves: [],
    strikes: [],
    exitOpen: true,
    seen: new Uint8Array(floor.width * floor.height),
    seenCount: 0,
    visited: new Set(),
    tally: { damage: 0, deaths: 0, kills: 0, jumps: 0, treasure: 0, timeBonus: 0, damageBy: {}, deathsBy: {} },
    outcome: undefined,
  };
  for (const [id, entity] of floor.entities.entries()) {
    if (isFoe(entity)) continue;
    if (entity.class === 'item') {
      const kind = entity.full ? 'potion-full' : entity.kind;
      state.pickups.push({ id, kind, ...middleOf(entity), z: 0, lock: entity.lock, flightTicks: undefined });
    } else if (entity.class === 'fixture') {
      state.fixtures.push({ id, entity, open: entity.kind === 'gate', changedAt: NEVER });
    } else if (entity.class === 'trap' && entity.behaviour === 'boulder') {
      const { radius, length: range } = laneOf(entity, hazards);
      state.boulders.push({
        id,
        entity,
        ...middleOf(entity),
        z: GANTRY_HEIGHT,
        radius,
        range,
        mode: 'waiting',
        modeTicks: 0,
        rolled: 0,
      });
    } else if (entity.class === 'trap') {
      state.traps.push({ id, entity, firedAt: NEVER, reach: hazards.reach.get(id) ?? 1 });
    }
  }
  return state;
}
