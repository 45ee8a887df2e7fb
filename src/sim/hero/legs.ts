import { length, middleOf, type Point } from '../../core/geometry.ts';
import { TICKS_PER_SECOND, toTicks } from '../../core/maths.ts';
import { Footing } from '../../floor/hazards.ts';
import { cycleTick, isActive, NEVER } from '../../floor/trap-cycle.ts';
import { accelerate, face, spot } from '../aim.ts';
import { Blocks } from '../colliders.ts';
import type { Input } from '../input.ts';
import type { Mover } from '../physics.ts';
import type { World } from '../world.ts';
import { burst, HERO_RADIUS, setAction, takeHearts } from './harm.ts';

/** The most that speed changes in a tick, in tiles a second. */
const GRIP = { stone: 1.9, water: 1.9, ice: 0.3, air: 1.5, reeling: 0.5 } as const;
const WATER_SPEED = 0.65;
/** A jump pressed this many ticks before landing still counts. */
const JUMP_BUFFER = 8;
/** Ticks over a pit in which the hero can still jump. */
const LEDGE_GRACE = 5;
const HURT_TICKS = 12;
const FALL_TICKS = 32;
const DEATH_TICKS = 75;
/** A fall this soon after a hit was caused by it, and costs nothing more. */
const KNOCKED_IN_TICKS = 30;
/** Above this the hero passes over enemies. */
const VAULT_HEIGHT = 0.55;
const STRIDE_LENGTH = 1.5;

/** Moves the hero: running, jumping, falling, dying and coming back. */
export class Legs {
  private readonly mover: Mover;
  private lastSafe: Point;
  private jumpHeld = false;
  private jumpWanted = 0;
  private airJumps = 0;
  private ticksOverPit = 0;
  private knockedIn = false;
  private walked = 0;

  constructor(private readonly world: World) {
    this.mover = world.physics.add(world.state.hero, HERO_RADIUS, 1, 0);
    this.lastSafe = world.start;
  }

  /** Before the physics step. `turns` is false while a swing holds the hero's aim. */
  drive(input: Input, turns: boolean): void {
    const { hero } = this.world.state;
    hero.actionTicks++;
    hero.safeTicks = Math.max(0, hero.safeTicks - 1);
    hero.starTicks = Math.max(0, hero.starTicks - 1);
    this.jumpWanted = input.jump && !this.jumpHeld ? JUMP_BUFFER : Math.max(0, this.jumpWanted - 1);
    this.jumpHeld = input.jump;
    const grounded = hero.z < VAULT_HEIGHT && hero.action !== 'dead' && hero.action !== 'fall';
    this.mover.mask = Blocks.wall | Blocks.fixture | (grounded ? Blocks.actor : 0);

    if (hero.action === 'fall') this.fall();
    else if (hero.action === 'dead') this.lieDead();
    else if (hero.action === 'hurt' && hero.actionTicks < HURT_TICKS) accelerate(hero, 0, 0, GRIP.reeling);
    else this.steer(input, turns);
    if (hero.action !== 'fall') this.rise();
  }

  /** After the physics step. */
  settle(): void {
    const { state, map, hazards } = this.world;
    const { hero } = state;
    if (hero.z !== 0 || hero.action === 'dead' || hero.action === 'fall') return;
    const tile = map.index(hero);
    if (hazards.footing[tile] === Footing.safe) this.lastSafe = middleOf(map.point(tile));
    const hole = this.holeAt(tile);
    this.ticksOverPit = hole ? this.ticksOverPit + 1 : 0;
    if (this.ticksOverPit <= LEDGE_GRACE) return;
    this.knockedIn = hero.safeTicks > toTicks(this.world.config.hero.safeTime) - KNOCKED_IN_TICKS;
    setAction(hero, 'fall');
    this.world.emit({ type: 'hero-fell', ...spot(hero) });
  }

  /** The cause of a fall at this tile, if there is nothing to stand on. */
  private holeAt(tile: number): string | undefined {
    const { hazards, trapById, state } = this.world;
    if (hazards.footing[tile] === Footing.pit) return 'pit';
    return hazards
      .dangersAt(tile)
      .find(
        ({ id, trap }) =>
          trap.behaviour === 'crumble' &&
          isActive(trap, cycleTick(trap, state.tick, trapById.get(id)?.firedAt ?? NEVER)),
      )?.trap.kind;
  }

  private steer({ moveX, moveY, run }: Input, turns: boolean): void {
    const { state, config, map, terrainAt } = this.world;
    const { hero } = state;
    const airborne = hero.z > 0;
    const surface = terrainAt.get(map.index(hero)) ?? 'stone';
    const speed = (run ? config.hero.run : config.hero.walk) * (surface === 'water' && !airborne ? WATER_SPEED : 1);
    const push = length(moveX, moveY);
    const scale = speed / Math.max(1, push);
    accelerate(hero, moveX * scale, moveY * scale, GRIP[airborne ? 'air' : surface]);
    if (turns) face(hero, moveX, moveY);
    if (this.jumpWanted > 0 && (!airborne || this.airJumps > 0)) this.jump(airborne);

    const action = hero.z > 0 || hero.vz > 0 ? 'jump' : push === 0 ? 'idle' : run ? 'run' : 'walk';
    const busy = hero.action === 'attack' || hero.action === 'throw';
    if (!busy && hero.action !== action) setAction(hero, action);
    this.walked += airborne || push === 0 ? 0 : length(hero.vx, hero.vy) / TICKS_PER_SECOND;
    if (this.walked < STRIDE_LENGTH) return;
    this.walked = 0;
    this.world.emit({ type: 'hero-stepped', surface, ...spot(hero) });
  }

  private jump(airborne: boolean): void {
    const { state, config, perks } = this.world;
    this.airJumps = airborne ? this.airJumps - 1 : perks.airJumps;
    this.jumpWanted = 0;
    this.ticksOverPit = 0;
    state.hero.vz = (4 * config.hero.jumpHeight) / config.hero.jumpTime;
    state.tally.jumps++;
    this.world.emit({ type: 'hero-jumped', ...spot(state.hero) });
  }

  private rise(): void {
    const { state, config, perks } = this.world;
    const { hero } = state;
    if (hero.z === 0 && hero.vz === 0) return;
    const { jumpHeight, jumpTime } = config.hero;
    const slowing = (8 * jumpHeight) / (jumpTime * jumpTime * TICKS_PER_SECOND);
    hero.z += (hero.vz - slowing / 2) / TICKS_PER_SECOND;
    hero.vz -= slowing;
    if (hero.z > 1e-6) return;
    hero.z = 0;
    hero.vz = 0;
    if (hero.action === 'dead' || this.holeAt(this.world.map.index(hero))) return;
    this.world.emit({ type: 'hero-landed', stomp: perks.stomp > 0, ...spot(hero) });
    if (perks.stomp > 0) burst(this.world, perks.stomp, 1);
  }

  private fall(): void {
    const { state, map, config } = this.world;
    const { hero } = state;
    const middle = middleOf(map.point(map.index(hero)));
    hero.vx = (middle.x - hero.x) * 6;
    hero.vy = (middle.y - hero.y) * 6;
    hero.z = -0.003 * hero.actionTicks * hero.actionTicks;
    if (hero.actionTicks < FALL_TICKS) return;
    const cause = this.world.hazards.dangersAt(map.index(hero)).find(({ trap }) => trap.behaviour === 'crumble')
      ?.trap.kind;
    this.putAt(this.lastSafe);
    if (!this.knockedIn) takeHearts(this.world, cause ?? 'pit', config.traps[cause ?? '']?.damage ?? 1);
  }

  private lieDead(): void {
    const { state, start, lastCause, config } = this.world;
    const { hero, carry } = state;
    accelerate(hero, 0, 0, GRIP.reeling);
    if (hero.actionTicks < DEATH_TICKS) return;
    if (carry.lives <= 0) {
      state.outcome = { type: 'game-over', cause: lastCause };
      this.world.emit({ type: 'game-over', cause: lastCause, ...spot(hero) });
      return;
    }
    this.putAt(start);
    carry.hearts = carry.maxHearts;
    hero.safeTicks = toTicks(config.hero.safeTime);
    this.world.emit({ type: 'hero-respawned', ...spot(hero) });
  }

  private putAt({ x, y }: Point): void {
    const { hero } = this.world.state;
    Object.assign(hero, { x, y, z: 0, vx: 0, vy: 0, vz: 0 });
    this.ticksOverPit = 0;
    setAction(hero, 'idle');
  }
}
