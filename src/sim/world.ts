import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';
import { length, middleOf, type Point } from '../core/geometry.ts';
import { Random } from '../core/random.ts';
import type { Exit, Terrain } from '../floor/entities.ts';
import { SANCTUARY } from '../floor/fairness.ts';
import type { Floor, Room } from '../floor/floor.ts';
import { Hazards } from '../floor/hazards.ts';
import { regionsOn } from '../floor/regions.ts';
import { isOpenCell, TileMap } from '../floor/tile-map.ts';
import { Colliders, isStanding } from './colliders.ts';
import type { Creature } from './enemies/creature.ts';
import type { GameEvent } from './events.ts';
import { firstState } from './first-state.ts';
import { firstCarry, type Perks, perksOf } from './perks.ts';
import { Physics } from './physics.ts';
import type { Carry, FixtureState, State, TrapState } from './state.ts';

export interface SimulationOptions {
  carry?: Carry | undefined;
  noEnemies?: boolean | undefined;
  /** Where and when to put the hero, as an F3 dump says. */
  from?: (Point & { tick: number }) | undefined;
}

/** The state of a floor in play, with the tables that the rules of the game look things up in. */
export class World {
  readonly map: TileMap;
  readonly regions: Uint16Array;
  readonly hazards: Hazards;
  readonly state: State;
  readonly perks: Perks;
  readonly physics: Physics;
  readonly random: Random;
  readonly start: Point;
  readonly fixtureAt = new Map<number, FixtureState>();
  readonly terrainAt = new Map<number, Terrain['kind']>();
  readonly exitAt = new Map<number, Exit>();
  readonly trapById = new Map<number, TrapState>();
  /** The enemies near enough to the hero to think and move. */
  awake: Creature[] = [];
  /** Every enemy: the same list as the state's. */
  readonly creatures: Creature[] = [];
  events: GameEvent[] = [];
  /** What last killed the hero. */
  lastCause = '';
  private readonly roomById: Map<number, Room>;
  private ids: number;

  constructor(
    readonly floor: Floor,
    readonly config: Config,
    { carry = firstCarry(config), from }: SimulationOptions,
  ) {
    const map = new TileMap(floor);
    const start = floor.entities.find(({ kind }) => kind === 'start');
    if (!start || !map.isGround(start.x, start.y)) throw new InputError('the floor has no start on its ground');
    this.map = map;
    this.start = middleOf(start);
    this.regions = regionsOn(map, floor);
    this.hazards = new Hazards(map, floor.entities);
    const resumes = from && map.isOpen(from.x, from.y);
    this.state = firstState(floor, config, this.hazards, carry, resumes ? from : this.start, from?.tick ?? 0);
    this.state.enemies = this.creatures;
    this.perks = perksOf(carry.relics, config);
    this.random = new Random(floor.seed).fork(floor.depth).fork('play');
    this.roomById = new Map(floor.rooms.map((room) => [room.id, room]));
    this.ids = floor.entities.length;
    for (const fixture of this.state.fixtures) this.fixtureAt.set(map.index(fixture.entity), fixture);
    for (const trap of this.state.traps) this.trapById.set(trap.id, trap);
    for (const entity of floor.entities) {
      if (entity.class === 'terrain') this.terrainAt.set(map.index(entity), entity.kind);
      if (entity.class === 'marker' && entity.kind === 'exit') this.exitAt.set(map.index(entity), entity);
    }
    this.physics = new Physics(map, new Colliders(map, this.fixtureAt));
  }

  emit(event: GameEvent): void {
    this.events.push(event);
  }

  newId(): number {
    return this.ids++;
  }

  roomAt(point: Point): Room | undefined {
    return this.roomById.get(this.regions[this.map.index(point)] ?? 0);
  }

  inSanctuary({ x, y }: Point): boolean {
    return length(x - this.start.x, y - this.start.y) <= SANCTUARY;
  }

  /** Whether enemies should bother with the hero at all. */
  isHeroPrey(): boolean {
    const { hero } = this.state;
    return hero.action !== 'dead' && hero.action !== 'fall' && !this.inSanctuary(hero);
  }

  /** Rock, or something standing that is taller than a pot. */
  stopsShot(tile: number): boolean {
    if (!isOpenCell(this.map.cells[tile])) return true;
    const fixture = this.hazards.cover[tile] ? this.fixtureAt.get(tile) : undefined;
    return !!fixture && isStanding(fixture);
  }

  /** Whether nothing that stops a shot lies between two points. What stands at either end does not count. */
  inSight(from: Point, to: Point): boolean {
    const { width } = this.map;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const [first, last] = [this.map.index(from), this.map.index(to)];
    const samples = Math.ceil(length(dx, dy) * 3);
    for (let sample = 1; sample < samples; sample++) {
      const tile = Math.floor(from.y + (dy * sample) / samples) * width + Math.floor(from.x + (dx * sample) / samples);
      if (tile !== first && tile !== last && this.stopsShot(tile)) return false;
    }
    return true;
  }
}
