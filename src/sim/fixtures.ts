import { distance, middleOf, type Point } from '../core/geometry.ts';
import { isBarrier } from '../floor/entities.ts';
import { spot } from './aim.ts';
import { reveal } from './enemies/wounds.ts';
import { dropLoot, heal } from './pickups.ts';
import type { FixtureState } from './state.ts';
import type { World } from './world.ts';

/** From the hero's middle to that of a door or a shrine. */
const TOUCH = 1.15;
/** Gates drop only once everyone is this far from them. */
const GATE_CLEARANCE = 2;

function setOpen(world: World, fixtures: readonly FixtureState[], open: boolean): void {
  for (const fixture of fixtures) {
    fixture.open = open;
    fixture.changedAt = world.state.tick;
  }
}

/** The fixtures that open and close as one with this: all the tiles of a barrier, or else itself. */
export function partsOf({ state }: World, fixture: FixtureState): FixtureState[] {
  const { entity } = fixture;
  if (!isBarrier(entity)) return [fixture];
  const { lock } = entity;
  return state.fixtures.filter(
    (other) => other.entity.kind === entity.kind && isBarrier(other.entity) && other.entity.lock === lock,
  );
}

/** A blow lands on a closed fixture. Returns whether it gave way. */
export function strikeFixture(world: World, fixture: FixtureState): boolean {
  const { id, entity } = fixture;
  const at = middleOf(entity);
  if (entity.kind === 'chest' || entity.kind === 'pot') {
    setOpen(world, [fixture], true);
    world.emit({ type: entity.kind === 'chest' ? 'chest-opened' : 'pot-smashed', id, ...at });
    dropLoot(world, entity.loot, at);
  } else if (entity.kind === 'cracked-wall') {
    setOpen(world, partsOf(world, fixture), true);
    world.emit({ type: 'wall-broken', id, ...at });
  }
  return fixture.open;
}

/** Doors, shrines and the gates of arenas: what answers to the hero's being there. */
export class Fixtures {
  private readonly touchable: FixtureState[];
  private readonly arenas = new Map<number, FixtureState[]>();
  private rattled = false;

  constructor(private readonly world: World) {
    const { fixtures } = world.state;
    this.touchable = fixtures.filter(({ entity }) => entity.kind === 'door' || entity.kind === 'shrine');
    for (const gate of fixtures)
      if (gate.entity.kind === 'gate') this.arenas.set(gate.entity.lock, partsOf(world, gate));
  }

  step(): void {
    const { hero } = this.world.state;
    let atLockedDoor = false;
    for (const fixture of this.touchable) {
      const { entity, open } = fixture;
      if (open || Math.abs(entity.x - hero.x) > 2 || distance(middleOf(entity), hero) > TOUCH) continue;
      if (!this.touch(fixture, middleOf(entity), atLockedDoor)) atLockedDoor = true;
    }
    this.rattled = atLockedDoor;
    for (const [room, gates] of this.arenas) this.mindArena(room, gates);
  }

  /** Returns false at a door that stays locked. */
  private touch(fixture: FixtureState, at: Point, told: boolean): boolean {
    const { world } = this;
    const { hero, carry } = world.state;
    const { id, entity } = fixture;
    if (!isBarrier(entity)) {
      if (carry.hearts === carry.maxHearts || hero.action === 'dead') return true;
      setOpen(world, [fixture], true);
      world.emit({ type: 'shrine-used', id, ...at });
      heal(world, carry.maxHearts);
    } else if (hero.keys.includes(entity.lock)) {
      setOpen(world, partsOf(world, fixture), true);
      world.emit({ type: 'door-opened', id, ...at });
      const used = !this.touchable.some(
        (door) => !door.open && isBarrier(door.entity) && door.entity.lock === entity.lock,
      );
      if (used) hero.keys.splice(hero.keys.indexOf(entity.lock), 1);
    } else if (!this.rattled && !told) {
      world.emit({ type: 'door-locked', id, ...at });
    }
    return fixture.open;
  }

  private mindArena(room: number, gates: FixtureState[]): void {
    const { world } = this;
    const { hero } = world.state;
    const open = gates[0]?.open;
    const inside = world.roomAt(hero)?.id === room && hero.action !== 'dead';
    if (open && !inside) return;
    const foes = world.creatures.filter((creature) => creature.mode !== 'dead' && world.roomAt(creature)?.id === room);
    const isClear = (body: Point, gap: number) => gates.every(({ entity }) => distance(middleOf(entity), body) > gap);
    if (!open && (!inside || foes.length === 0)) {
      setOpen(world, gates, true);
      world.emit({ type: 'gates-opened', ...spot(hero) });
    } else if (
      open &&
      foes.length > 0 &&
      isClear(hero, GATE_CLEARANCE) &&
      world.awake.every((creature) => isClear(creature, 1))
    ) {
      setOpen(world, gates, false);
      // A hidden enemy would leave the hero shut in with no idea why.
      for (const foe of foes) reveal(world, foe);
      world.emit({ type: 'gates-closed', ...spot(hero) });
    }
  }
}
