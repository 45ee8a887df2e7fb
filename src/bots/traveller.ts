import { distance, middleOf, type Point } from '../core/geometry.ts';
import { minBy } from '../core/maths.ts';
import type { Random } from '../core/random.ts';
import { type Input, NO_INPUT } from '../sim/input.ts';
import type { World } from '../sim/world.ts';
import { type Attempt, CrossingRun } from './crossing-run.ts';
import type { Ground } from './ground.ts';
import type { Ability } from './profiles.ts';
import type { Route } from './route.ts';
import { glance, steer } from './steering.ts';

/** Tiles of a route looked along for a short cut. */
const SHORT_CUT = 5;
/** This near the middle of a tile, a crossing can start. */
const ON_THE_MARK = 0.15;
/** Ticks between searches for a crossing that is not open yet. It shares no factor with a beat, so all phases come up. */
const RETRY_TICKS = 7;

/** Follows a route: straight over safe ground, and by a timed plan over traps. */
export class Traveller {
  crossing: CrossingRun | undefined;
  private retryAt = 0;

  constructor(
    private readonly world: World,
    private readonly ground: Ground,
    private readonly ability: Ability,
    private readonly random: Random,
  ) {}

  private middle(tile: number): Point {
    return middleOf(this.world.map.point(tile));
  }

  private cross(attempt: Pick<Attempt, 'accepts' | 'goal'>): Input | undefined {
    const { world, random } = this;
    const { timing } = this.ability;
    if (world.state.tick < this.retryAt) return undefined;
    const error = {
      misjudges: Math.round(random.normal() * timing * 1.5),
      late: Math.floor((Math.abs(random.normal()) * timing) / 3),
    };
    this.crossing = CrossingRun.plan(world, this.ground, { ...attempt, ...error });
    if (!this.crossing) this.retryAt = world.state.tick + RETRY_TICKS;
    return this.crossing?.input();
  }

  /** Off dangerous ground, onto which a blow or a misstep has put the hero. */
  recover(): Input {
    const { world, ground } = this;
    const { map, state } = world;
    const here = map.index(state.hero);
    const planned = map.isGround(state.hero.x, state.hero.y) ? this.cross({ accepts: () => true }) : undefined;
    if (planned) return planned;
    const near = [1, 2]
      .flatMap((out) => map.around.map((way) => here + way * out))
      .filter((tile) => ground.isSafe(tile));
    const refuge = minBy(near, (tile) => distance(this.middle(tile), state.hero));
    return refuge === undefined ? NO_INPUT : steer(world, this.middle(refuge), 2);
  }

  /** Undefined if the hero has strayed from the route. */
  follow({ goal, tiles }: Route): Input | undefined {
    const { world, ground } = this;
    const { map, state } = world;
    const { hero } = state;
    const here = map.index(hero);
    const isStep = (index: number) => map.sides.includes((tiles[index] ?? 0) - (tiles[index - 1] ?? 0));
    let run = 1;
    while (run < Math.min(SHORT_CUT + 1, tiles.length) && isStep(run)) run++;
    // Drop the tiles that the hero has passed or cut across.
    const passed = tiles
      .slice(0, run)
      .findLastIndex(
        (tile) => tile === here || (map.sides.includes(tile - here) && distance(this.middle(tile), hero) < 0.9),
      );
    if (passed > 0 && (passed < run - 1 || tiles[passed] === here)) {
      tiles.splice(0, passed);
      return this.follow({ goal, tiles });
    }

    const [first = here, next] = tiles;
    if (run === 1 && first === here) {
      const crosses = next !== undefined || goal.errand;
      if (!crosses) return this.arrive({ goal, tiles });
      // Elsewhere on the same island is not good enough: the way on from there may lead straight back over.
      const accepts = (tile: number) => next === undefined || tile === next || map.sides.includes(tile - next);
      const ready = distance(hero, this.middle(here)) < ON_THE_MARK && hero.z === 0;
      return (
        (ready && this.cross({ accepts, goal: next === undefined ? goal : undefined })) ||
        steer(world, this.middle(here), 3)
      );
    }
    for (let index = run - 1; index >= 0; index--) {
      const to = this.middle(tiles[index] ?? here);
      if (tiles[index] !== here && ground.isClearLine(hero, to)) return steer(world, to, 3);
    }
    // Hard by a corner no line is clear, but from the middle of the tile the next one is.
    const beside = tiles.slice(0, run).some((tile) => tile === here || map.sides.includes(tile - here));
    return beside ? steer(world, this.middle(here), 3) : undefined;
  }

  private arrive({ goal: { deed, at } }: Route): Input {
    const { world } = this;
    const { hero, tick } = world.state;
    if (deed === 'touch') return steer(world, at, 3);
    const input = steer(world, this.middle(world.map.index(hero)), 3);
    const strikes = deed === 'strike' && distance(hero, at) < 1.25 && tick % 2 === 0;
    return strikes ? { ...input, ...glance(at.x - hero.x, at.y - hero.y), attack: true } : input;
  }
}
