import { distance, middleOf } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import { Random } from '../core/random.ts';
import type { Creature } from '../sim/enemies/creature.ts';
import { type Input, NO_INPUT } from '../sim/input.ts';
import type { Simulation } from '../sim/simulation.ts';
import type { World } from '../sim/world.ts';
import { Flight } from './flight.ts';
import { type Goal, Goals } from './goals.ts';
import { Ground } from './ground.ts';
import { ABILITY, type Persona, type Skill, WORTH } from './profiles.ts';
import { Progress } from './progress.ts';
import { type Route, Router } from './route.ts';
import { steer } from './steering.ts';
import { Swordplay } from './swordplay.ts';
import { Threats } from './threats.ts';
import { Traveller } from './traveller.ts';

const ANY = Number.POSITIVE_INFINITY;
/** Ticks between looks for something better to do. */
const RETHINK_TICKS = 20;
/** After this long with nothing gained, a goal is put aside for a while. */
const PATIENCE = 12 * TICKS_PER_SECOND;
const SHUN_TICKS = 40 * TICKS_PER_SECOND;
/** Ticks ahead at which the hero's drift is checked against dangerous ground. */
const DRIFT_TICKS = 4;

/**
 * Plays one floor through `Input` alone. It reads the simulation, as a player reads the screen, and knows only
 * the ground that the hero has seen.
 */
export class Bot {
  private readonly world: World;
  private readonly ground: Ground;
  private readonly goals: Goals;
  private readonly router: Router;
  private readonly traveller: Traveller;
  private readonly threats: Threats;
  private readonly swordplay: Swordplay;
  private readonly flight: Flight;
  private readonly progress: Progress;
  private route: Route | undefined;
  private choseAt = 0;
  /** The last search found nothing, so another at once would be wasted. */
  private aimless = false;
  private rethinkAt = 0;
  private pursuit = { id: -1, since: 0 };

  /** `attempt` gives the same bot other luck on the same floor. */
  constructor(
    simulation: Simulation,
    readonly persona: Persona,
    readonly skill: Skill,
    attempt = 0,
  ) {
    const { world, floor } = simulation;
    const ability = ABILITY[skill];
    const random = new Random(floor.seed).fork(floor.depth).fork(`${persona} ${skill} ${attempt}`);
    this.world = world;
    this.ground = new Ground(world);
    this.goals = new Goals(world, this.ground, WORTH[persona]);
    this.router = new Router(world, this.ground);
    this.traveller = new Traveller(world, this.ground, ability, random.fork('feet'));
    this.threats = new Threats(world, this.ground, ability, random.fork('eyes'));
    this.swordplay = new Swordplay(world, ability, random.fork('hands'));
    const nerves = random.fork('nerves');
    this.flight = new Flight(world, this.ground, () => Math.round(ability.reaction * (1 + Math.abs(nerves.normal()))));
    this.progress = new Progress(world);
  }

  /** It has got nowhere for a long time, and will not. */
  get stuck(): boolean {
    return this.progress.isStuck;
  }

  next(): Input {
    const { world, traveller, ground } = this;
    const { hero } = world.state;
    this.progress.note(this.route);
    const helpless = hero.action === 'dead' || hero.action === 'fall' || hero.action === 'hurt';
    if (traveller.crossing && (helpless || traveller.crossing.isOver)) this.forget();
    if (helpless) return NO_INPUT;
    if (traveller.crossing && !traveller.crossing.isWaiting) return traveller.crossing.input();

    const fleeing = this.flight.input();
    if (fleeing) this.forget();
    if (!fleeing && ground.isDangerous(world.map.index(hero))) return traveller.recover();
    const wanted = fleeing ?? this.pursueGoal();
    if (traveller.crossing && !traveller.crossing.isWaiting) return wanted;
    const dodge = fleeing ? undefined : this.threats.dodge(wanted);
    if (dodge) traveller.crossing = undefined;
    const running = dodge && (dodge.moveX !== 0 || dodge.moveY !== 0);
    const blow = running ? undefined : this.swordplay.act(this.route?.goal.enemy);
    const input = { ...wanted, ...dodge, ...blow };
    input.jump ||= this.threats.mustJump();
    return fleeing ? input : this.keptSafe(input);
  }

  private forget(): void {
    this.traveller.crossing = undefined;
    this.route = undefined;
  }

  /** Brakes before momentum carries the hero onto a trap. */
  private keptSafe(input: Input): Input {
    const { map, state } = this.world;
    const { x, y, vx, vy } = state.hero;
    const ahead = { x: x + (vx * DRIFT_TICKS) / TICKS_PER_SECOND, y: y + (vy * DRIFT_TICKS) / TICKS_PER_SECOND };
    if (!this.ground.isDangerous(map.index(ahead))) return input;
    const { moveX, moveY } = steer(this.world, middleOf(map.point(map.index(state.hero))), 3);
    return { ...input, moveX, moveY };
  }

  private chooseRoute(): Route | undefined {
    const { router, goals } = this;
    const { unseen, room } = WORTH[this.persona];
    const wanted = goals.wanted();
    const stairs = goals.stairs();
    const found =
      stairs.size > 0 || (!this.world.state.exitOpen && [...wanted.values()].some(({ enemy }) => enemy?.boss));
    return (
      router.nearest(wanted, found ? unseen : ANY, room) ??
      router.nearest(stairs, 0, 0) ??
      router.nearest(goals.waysOn(), ANY, ANY)
    );
  }

  private pursueGoal(): Input {
    const { world, traveller } = this;
    const { tick } = world.state;
    if (traveller.crossing) return traveller.crossing.input();
    const old = this.route?.goal;
    if (old) this.mindPatience(old);
    // Ground comes into view long before it is reached, so a look is not given up the moment that it is done.
    const finished = !old || (old.isDone() && (old.deed !== 'look' || (this.route?.tiles.length ?? 0) < 3));
    if (
      (finished && old) ||
      tick >= this.rethinkAt ||
      (!old && tick >= this.choseAt + (this.aimless ? RETHINK_TICKS : 2))
    ) {
      this.route = this.chooseRoute();
      this.choseAt = tick;
      this.aimless = !this.route;
      // A long walk is seldom worth changing, and the search for it is the costly part of a bot.
      this.rethinkAt = tick + RETHINK_TICKS + Math.min(2 * RETHINK_TICKS, this.route?.tiles.length ?? 0);
    }
    const { route } = this;
    const input = route && ((route.goal.enemy && this.closeIn(route.goal.enemy)) ?? traveller.follow(route));
    if (!input) this.route = undefined;
    return input ?? NO_INPUT;
  }

  /** Puts aside a goal that has long given nothing, unless there is no going on without it. */
  private mindPatience({ id, enemy }: Goal): void {
    const { tick } = this.world.state;
    if (id === undefined || (enemy && this.goals.mustFight(enemy))) return;
    if (id !== this.pursuit.id) this.pursuit = { id, since: tick };
    if (Math.min(tick - this.pursuit.since, this.progress.ticksWithout) <= PATIENCE) return;
    this.goals.shun(id, SHUN_TICKS);
    this.pursuit.since = tick;
  }

  /** Comes to the edge of a swing's reach, if the ground there is clear. */
  private closeIn(enemy: Creature): Input | undefined {
    const { hero } = this.world.state;
    const apart = distance(hero, enemy);
    const gap = apart - (this.swordplay.reachOn(enemy) - ABILITY[this.skill].crowding);
    if (!this.world.inSight(hero, enemy) || apart > 8) return undefined;
    if (gap <= 0) return NO_INPUT;
    const to = { x: hero.x + ((enemy.x - hero.x) * gap) / apart, y: hero.y + ((enemy.y - hero.y) * gap) / apart };
    return this.ground.isClearLine(hero, to) ? steer(this.world, to, 3) : undefined;
  }
}
