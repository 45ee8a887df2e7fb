import type { Config } from '../config/types.ts';
import { Hasher } from '../core/hash.ts';
import type { Floor } from '../floor/floor.ts';
import { Boulders } from './boulders.ts';
import { Horde } from './enemies/horde.ts';
import type { GameEvent } from './events.ts';
import { Explorer } from './exploring.ts';
import { Fixtures } from './fixtures.ts';
import { Arms } from './hero/arms.ts';
import { Legs } from './hero/legs.ts';
import { type Input, NO_INPUT, packInput, unpackInput } from './input.ts';
import { Pickups } from './pickups.ts';
import { stepProjectiles } from './projectiles.ts';
import { Stairs } from './stairs.ts';
import type { State } from './state.ts';
import { Traps } from './traps.ts';
import { type SimulationOptions, World } from './world.ts';

/** Goes up whenever the same floor and inputs would play out differently. Older replays then play from their track. */
export const RULES_VERSION = 1;

/** One floor in play: a pure function of the floor, the config and the inputs, at 60 steps a second. */
export class Simulation {
  readonly state: State;
  /** For bots, which read it. */
  readonly world: World;
  private readonly legs: Legs;
  private readonly arms: Arms;
  private readonly horde: Horde;
  private readonly traps: Traps;
  private readonly boulders: Boulders;
  private readonly fixtures: Fixtures;
  private readonly pickups: Pickups;
  private readonly stairs: Stairs;
  private readonly explorer: Explorer;
  private readonly input = { ...NO_INPUT };
  private heroTile = -1;

  constructor(
    readonly floor: Floor,
    readonly config: Config,
    readonly options: SimulationOptions = {},
  ) {
    const world = new World(floor, config, options);
    this.world = world;
    this.state = world.state;
    this.legs = new Legs(world);
    this.arms = new Arms(world);
    this.horde = new Horde(world, options.noEnemies ?? false);
    this.traps = new Traps(world);
    this.boulders = new Boulders(world);
    this.fixtures = new Fixtures(world);
    this.pickups = new Pickups(world);
    this.stairs = new Stairs(world);
    this.explorer = new Explorer(world);
    this.lookAround();
  }

  /** Adds what the hero can now see to the map. */
  lookAround(): void {
    const { map } = this.world;
    if (map.isOpen(this.state.hero.x, this.state.hero.y)) this.explorer.look(map.index(this.state.hero));
  }

  step(input: Input): readonly GameEvent[] {
    const { world, state } = this;
    if (state.outcome) return [];
    world.events = [];
    state.tick++;
    unpackInput(packInput(input), this.input);
    this.legs.drive(this.input, !this.arms.holdsAim);
    this.arms.step(this.input);
    this.horde.step();
    world.physics.step();
    this.legs.settle();
    this.followHero();
    this.traps.step();
    this.boulders.step();
    stepProjectiles(world);
    this.fixtures.step();
    if (world.events.some(({ type }) => type === 'wall-broken')) this.lookAround();
    this.pickups.step();
    this.stairs.step(this.heroTile, this.input);
    return world.events;
  }

  private followHero(): void {
    const tile = this.world.map.index(this.state.hero);
    if (tile === this.heroTile) return;
    this.heroTile = tile;
    this.traps.heroMoved();
    this.boulders.heroMoved(tile);
    this.lookAround();
  }

  /** A checksum of the state, the same in every engine. */
  hash(): string {
    const { tick, hero, carry, tally, enemies, pickups, fixtures, traps, boulders, projectiles } = this.state;
    const hasher = new Hasher()
      .numbers(tick, hero.x, hero.y, hero.z, hero.vx, hero.vy, hero.faceX, hero.faceY, hero.safeTicks, ...hero.keys)
      .numbers(carry.hearts, carry.lives, carry.score, carry.coins, carry.gold, carry.knives, tally.damage, tally.kills)
      .text(hero.action);
    for (const { id, x, y, health, modeTicks, mode } of enemies) hasher.numbers(id, x, y, health, modeTicks).text(mode);
    for (const { id, x, y } of [...pickups, ...boulders, ...projectiles]) hasher.numbers(id, x, y);
    for (const { open } of fixtures) hasher.numbers(+open);
    for (const { firedAt } of traps) hasher.numbers(firedAt);
    return hasher.hex();
  }
}
