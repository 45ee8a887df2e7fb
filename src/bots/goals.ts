import { distance, middleOf, type Point } from '../core/geometry.ts';
import type { Errand } from '../floor/crossing.ts';
import { isBarrier } from '../floor/entities.ts';
import { errandFor } from '../floor/safe-routes.ts';
import { type Creature, isExposed } from '../sim/enemies/creature.ts';
import { isWanted } from '../sim/pickups.ts';
import type { FixtureState } from '../sim/state.ts';
import type { World } from '../sim/world.ts';
import type { Ground } from './ground.ts';
import type { Want } from './profiles.ts';

/** Something that a bot might go to. */
export interface Goal {
  /** What to do on getting there: walk into it, strike it, fight it, or nothing. */
  deed: 'touch' | 'strike' | 'fight' | 'look';
  at: Point;
  /** The most tiles that it is worth. */
  worth: number;
  /** The entity's id, if it is one. */
  id?: number;
  enemy?: Creature;
  /** Set if it lies among traps. */
  errand?: Errand | undefined;
  isDone(): boolean;
}

/** Goals by the safe tile from which each is taken. */
export type GoalMap = Map<number, Goal>;

const ANY = Number.POSITIVE_INFINITY;
const TREASURE = ['coin', 'gem', 'diamond'];
/** Tiles that a potion is worth for each heart missing. */
const WORTH_OF_A_HEART = 14;

/** Lists what a bot has seen and might want. */
export class Goals {
  private worth: Readonly<Record<Want, number>>;
  private readonly bases = new Map<number, number[]>();
  /** For things given up on, the tick at which they may be tried again. */
  private readonly shunned = new Map<number, number>();

  constructor(
    private readonly world: World,
    private readonly ground: Ground,
    private readonly taste: Readonly<Record<Want, number>>,
  ) {
    this.worth = taste;
  }

  shun(id: number, ticks: number): void {
    this.shunned.set(id, this.world.state.tick + ticks);
  }

  private isKnown(id: number, at: Point): boolean {
    const { state, map } = this.world;
    return state.seen[map.index(at)] === 1 && (this.shunned.get(id) ?? 0) <= state.tick;
  }

  /** A boss bars the stairs, and an arena's enemies its gates. */
  mustFight(enemy: Creature): boolean {
    const { world } = this;
    const room = world.roomAt(enemy)?.id;
    return (
      enemy.boss ||
      world.state.fixtures.some(({ entity, open }) => entity.kind === 'gate' && !open && entity.lock === room)
    );
  }

  /** For a bot that sees no other way on: whatever might open one, be it to its taste or not. */
  waysOn(): GoalMap {
    return this.wanted({ ...this.taste, secret: ANY });
  }

  wanted(worth = this.taste): GoalMap {
    this.worth = worth;
    const goals: GoalMap = new Map();
    const { state } = this.world;
    const healing = (state.carry.maxHearts - state.carry.hearts) * WORTH_OF_A_HEART;
    for (const pickup of state.pickups) {
      const { id, kind, flightTicks } = pickup;
      if (flightTicks !== undefined || !this.isKnown(id, pickup) || !isWanted(pickup, this.world)) continue;
      const heals = kind === 'potion' || kind === 'potion-full';
      const worth = heals
        ? healing
        : this.worth[TREASURE.includes(kind) ? 'treasure' : kind === 'key' ? 'secret' : 'supply'];
      const isDone = () =>
        !state.pickups.includes(pickup) || pickup.flightTicks !== undefined || !isWanted(pickup, this.world);
      this.add(goals, { deed: 'touch', at: pickup, worth, id, isDone });
    }
    for (const fixture of state.fixtures) {
      if (!fixture.open && this.isKnown(fixture.id, fixture.entity)) this.addFixture(goals, fixture, healing);
    }
    for (const enemy of this.world.creatures) if (this.isKnown(enemy.id, enemy)) this.addEnemy(goals, enemy);
    return goals;
  }

  /** The middle staircase, once it has been seen. */
  stairs(): GoalMap {
    const goals: GoalMap = new Map();
    const { exitAt, state, map } = this.world;
    const hasMedium = [...exitAt.values()].some(({ tier }) => tier === 'medium');
    for (const [tile, exit] of state.exitOpen ? exitAt : []) {
      if (!state.seen[tile] || (hasMedium && exit.tier !== 'medium')) continue;
      const goal: Goal = { deed: 'touch', at: middleOf(exit), worth: ANY, isDone: () => false };
      const beside = map.sides.map((side) => tile + side).filter((next) => this.ground.isSafe(next));
      if (beside.length === 0) this.add(goals, { ...goal, id: this.world.floor.entities.indexOf(exit) });
      for (const next of beside) goals.set(next, goal);
    }
    return goals;
  }

  private addFixture(goals: GoalMap, fixture: FixtureState, healing: number): void {
    const { id, entity } = fixture;
    const { hero, carry } = this.world.state;
    const locked = entity.kind === 'door' && !hero.keys.includes(entity.lock);
    const worth = {
      chest: Math.max(this.worth.treasure, this.worth.supply),
      pot: Math.min(4, this.worth.treasure - 3),
      shrine: healing > WORTH_OF_A_HEART ? 2 * healing : 0,
      door: locked ? 0 : this.worth.secret,
      'cracked-wall': this.worth.secret,
      gate: 0,
      pillar: 0,
    }[entity.kind];
    const deed = entity.kind === 'door' || entity.kind === 'shrine' ? 'touch' : 'strike';
    const isDone = () => fixture.open || (entity.kind === 'shrine' && carry.hearts === carry.maxHearts);
    const goal: Goal = { deed, at: middleOf(entity), worth, id, isDone };
    if (isBarrier(entity) || entity.kind === 'pot') this.addAround(goals, goal, this.world.map.sides);
    else this.add(goals, goal);
  }

  private addEnemy(goals: GoalMap, enemy: Creature): void {
    const { hero } = this.world.state;
    const aware = !['idle', 'patrol', 'return'].includes(enemy.mode) && distance(enemy, hero) < 10;
    if (!isExposed(enemy) || enemy.mode === 'hidden') return;
    const worth = this.mustFight(enemy) ? ANY : this.worth[aware ? 'pursuer' : 'enemy'];
    const goal: Goal = { deed: 'fight', at: enemy, worth, id: enemy.id, enemy, isDone: () => enemy.mode === 'dead' };
    this.addAround(goals, goal, [0, ...this.world.map.around]);
  }

  private addAround(goals: GoalMap, goal: Goal, offsets: readonly number[]): void {
    const tile = this.world.map.index(goal.at);
    for (const offset of offsets) this.put(goals, tile + offset, goal);
  }

  private add(goals: GoalMap, goal: Goal): void {
    const entity = this.world.floor.entities[goal.id ?? -1];
    const errand = goal.worth > 0 && entity ? errandFor(entity, this.world.hazards) : undefined;
    if (!errand || goal.id === undefined) return;
    const safe = errand.tiles.filter((tile) => this.ground.isSafe(tile));
    for (const tile of safe) this.put(goals, tile, goal);
    if (safe.length > 0) return;
    const bases = this.bases.get(goal.id) ?? this.ground.basesFor(errand);
    this.bases.set(goal.id, bases);
    for (const tile of bases) this.put(goals, tile, { ...goal, errand });
  }

  private put(goals: GoalMap, tile: number, goal: Goal): void {
    if (goal.worth > (goals.get(tile)?.worth ?? 0)) goals.set(tile, goal);
  }
}
