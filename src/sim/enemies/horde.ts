import { enemyKind } from '../../config/kinds.ts';
import { InputError } from '../../core/errors.ts';
import { middleOf } from '../../core/geometry.ts';
import { isFoe } from '../../floor/entities.ts';
import { Blocks } from '../colliders.ts';
import type { Mover } from '../physics.ts';
import type { World } from '../world.ts';
import { Brain } from './brain.ts';
import { type Creature, makeCreature, setMode } from './creature.ts';

/** Enemies within this many tiles of the hero are awake: a little more than the camera shows. */
const WAKE_RANGE = 14;
const ROLL_CALL_EVERY = 12;

/** All the enemies of a floor. Only those near the hero think, or have a body in the physics. */
export class Horde {
  private readonly brain: Brain;
  /** Kept out of the state, which stays plain data. */
  private readonly movers = new Map<Creature, Mover>();
  private ticksToRollCall = 0;

  constructor(
    private readonly world: World,
    noEnemies: boolean,
  ) {
    const { floor, config, creatures, state } = world;
    this.brain = new Brain(world);
    for (const [id, entity] of floor.entities.entries()) {
      if (noEnemies || !isFoe(entity)) continue;
      const { kind, elite, patrol } = entity;
      const rules = enemyKind(config, kind);
      if (!rules) throw new InputError(`the floor has a "${kind}", and the config has no such enemy`);
      const birth = {
        id,
        kind,
        ...middleOf(entity),
        boss: entity.class === 'boss',
        elite,
        patrol: patrol?.map(middleOf),
      };
      creatures.push(makeCreature(birth, rules, config));
    }
    state.exitOpen = !creatures.some(({ boss }) => boss);
  }

  step(): void {
    const { world } = this;
    if (this.ticksToRollCall-- === 0) this.rollCall();
    let buried = false;
    for (const creature of world.awake) {
      this.brain.step(creature);
      buried ||= isGone(creature);
      this.embody(creature);
    }
    if (buried) this.rollCall();
  }

  private embody(creature: Creature): void {
    const { mode, rules, z, attack } = creature;
    const mass = creature.boss ? 3 : 1.5;
    const mover = this.movers.get(creature) ?? this.world.physics.add(creature, creature.radius, mass, 0);
    this.movers.set(creature, mover);
    const ghostly = mode === 'dead' || z > 0 || (mode === 'attack' && attack?.type === 'lunge');
    mover.mask = Blocks.wall | Blocks.fixture | (rules.flies ? 0 : Blocks.pit) | (ghostly ? 0 : Blocks.actor);
  }

  private rollCall(): void {
    const { creatures, physics, state } = this.world;
    const { x, y } = state.hero;
    const isNear = (creature: Creature) =>
      Math.abs(creature.x - x) <= WAKE_RANGE && Math.abs(creature.y - y) <= WAKE_RANGE;
    const isAwake = (creature: Creature) => (creature.mode === 'dead' ? !isGone(creature) : isNear(creature));
    this.ticksToRollCall = ROLL_CALL_EVERY;
    for (const creature of this.world.awake.filter((candidate) => !isAwake(candidate))) {
      const mover = this.movers.get(creature);
      if (mover) physics.remove(mover);
      this.movers.delete(creature);
      creature.vx = 0;
      creature.vy = 0;
      if (isGone(creature)) creatures.splice(creatures.indexOf(creature), 1);
      else if (!['idle', 'patrol', 'hidden'].includes(creature.mode)) setMode(creature, 'return');
    }
    this.world.awake = creatures.filter(isAwake);
  }
}

function isGone({ mode, modeTicks, modeLength }: Creature): boolean {
  return mode === 'dead' && modeTicks >= modeLength;
}
