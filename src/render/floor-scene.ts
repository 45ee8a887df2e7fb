import type { Config } from '../config/types.ts';
import { STEP } from '../core/geometry.ts';
import { clamp } from '../core/maths.ts';
import { ITEM_KINDS, LOOT_KINDS } from '../core/names.ts';
import { type Exit, isWallMounted, type Start } from '../floor/entities.ts';
import { cycleTick, type TrapPose, trapPose } from '../floor/trap-cycle.ts';
import type { GameEvent } from '../sim/events.ts';
import type { State, TrapState } from '../sim/state.ts';
import { Particles } from './effects/particles.ts';
import { EFFECT_SPRITES, react } from './effects/reactions.ts';
import { Slash } from './effects/slash.ts';
import { Motion } from './motion.ts';

import { drawGround } from './scenery/ground.ts';
import { PropPainter } from './scenery/props.ts';
import { drawWalls } from './scenery/walls.ts';
import type { Stage } from './stage.ts';
import { drawEnemy, packEnemies } from './things/enemies.ts';
import { drawFixture } from './things/fixtures.ts';
import { drawCrumble, drawFlame, drawFloorSpikes } from './things/floor-traps.ts';
import { standClear } from './things/footing.ts';
import { drawBlade, drawBoulder } from './things/hanging-traps.ts';
import { drawHero } from './things/hero.ts';
import { drawStairs, drawStart } from './things/markers.ts';
import { drawProjectile, drawShockwave, drawStrike } from './things/missiles.ts';
import { drawPickup } from './things/pickups.ts';
import { drawWallTrap } from './things/wall-traps.ts';

const HERO_ID = -1;
const HERO_CLEARANCE = 0.52;
const RIPPLES_PER_SECOND = 3;
const UNBARRING_SECONDS = 0.6;

/** Turns the state of one floor into the quads of a frame. It knows nothing of WebGL, so it also runs in Node. */
export class FloorScene {
  private readonly motion = new Motion();
  private readonly props: PropPainter;
  private readonly particles: Particles;
  private readonly slash: Slash;
  private readonly markers: (Start | Exit)[];
  private readonly pose: TrapPose = { stage: 'ready', progress: 0 };
  /** The frame of the liquids in the merged ground, or -1 when that must be merged afresh. */
  private ripple = -1;
  private barred = 0;
  private justCut = true;

  constructor(
    readonly stage: Stage,
    private readonly config: Config,
    state: State,
  ) {
    this.props = new PropPainter(stage, stage.dressing.props);
    this.particles = new Particles(stage);
    this.slash = new Slash(stage);
    this.markers = stage.floor.entities.filter((entity) => entity.class === 'marker');
    // Painting a sprite takes a moment, which is better spent now than in the middle of a fight.
    for (const name of ['hero', ...EFFECT_SPRITES, ...ITEM_KINDS, ...LOOT_KINDS]) stage.atlas.sheet(name);
    packEnemies(stage.atlas, state.enemies, config);
    this.cut(state);
  }

  /** Forgets motion and effects, as after a seek. */
  cut(state: State): void {
    this.motion.clear();
    this.particles.clear();
    this.slash.clear();
    this.barred = state.exitOpen ? 0 : 1;
    this.justCut = true;
    this.remember(state);
  }

  /** Call when an option has changed how the ground looks. */
  refresh(): void {
    this.ripple = -1;
  }

  tick(state: State, events: readonly GameEvent[]): void {
    this.remember(state);
    for (const event of events) {
      if (event.type === 'enemy-alerted') this.stage.alertedAt.set(event.id, state.tick);
      if (this.stage.shows(event.x, event.y) || event.type === 'hero-respawned') {
        react(event, state, this.particles, this.slash);
      }
    }
  }

  /** Sets the time of the frame and places the hero, whom the camera then follows. */
  advance(state: State, alpha: number, seconds: number): void {
    const { stage } = this;
    stage.lag = state.outcome ? 0 : 1 - clamp(alpha, 0, 1);
    stage.tick = state.tick - stage.lag;
    stage.seconds = seconds;
    stage.clock += seconds;
    this.barred = clamp(this.barred + (state.exitOpen ? -seconds : seconds) / UNBARRING_SECONDS, 0, 1);
    const place = this.motion.at(HERO_ID, state.hero, stage.lag);
    standClear(stage.terrain, place, HERO_CLEARANCE);
    stage.hero.x = place.x;
    stage.hero.y = place.y;
    stage.hero.z = place.z;
    stage.hero.vx = state.hero.vx;
    stage.hero.vy = state.hero.vy;
  }

  draw(state: State): void {
    const { stage } = this;
    stage.layers.beginFrame();
    stage.sight.update(stage.view);
    const ripple = Math.floor(stage.clock * RIPPLES_PER_SECOND);
    if (stage.sight.changed || ripple !== this.ripple) drawGround(stage, ripple);
    this.ripple = ripple;
    drawWalls(stage, this.justCut ? 1 : stage.seconds);
    this.justCut = false;
    this.props.draw();
    this.drawFurniture(state);
    this.drawActors(state);
    this.slash.draw();
    this.particles.draw();
    stage.layers.endFrame();
  }

  private remember(state: State): void {
    const { motion } = this;
    if (this.stage.terrain.reveal(state.fixtures, state.hero)) this.refresh();
    motion.advance();
    motion.record(HERO_ID, state.hero);
    for (const enemy of state.enemies) if (this.stage.shows(enemy.x, enemy.y)) motion.record(enemy.id, enemy);
    for (const pickup of state.pickups) if (pickup.flightTicks !== undefined) motion.record(pickup.id, pickup);
    for (const boulder of state.boulders) motion.record(boulder.id, boulder);
    for (const shot of state.projectiles) motion.record(shot.id, shot);
  }

  private drawFurniture(state: State): void {
    const { stage, motion } = this;
    for (const marker of this.markers) {
      if (!stage.shows(marker.x, marker.y)) continue;
      if (marker.kind === 'start') drawStart(stage, marker);
      else drawStairs(stage, marker, this.barred, state.enemies);
    }
    for (const fixture of state.fixtures)
      if (stage.shows(fixture.entity.x, fixture.entity.y)) drawFixture(stage, fixture);
    for (const trap of state.traps) if (this.showsTrap(trap)) this.drawTrap(trap, state.tick);
    for (const boulder of state.boulders) {
      drawBoulder(stage, boulder, motion.at(boulder.id, boulder, stage.lag));
    }
  }

  /** A wall trap counts as in view if any of its line is. */
  private showsTrap({ entity, reach }: TrapState): boolean {
    if (!isWallMounted(entity)) return this.stage.shows(entity.x, entity.y);
    const step = STEP[entity.facing];
    for (let out = 1; out <= Math.max(1, reach); out++) {
      if (this.stage.shows(entity.x + step.x * out, entity.y + step.y * out)) return true;
    }
    return false;
  }

  private drawTrap({ entity, firedAt, reach }: TrapState, tick: number): void {
    const { stage } = this;
    const whole = cycleTick(entity, tick, firedAt);
    const ticksIn = entity.behaviour === 'blade' ? whole - stage.lag : Math.max(0, whole - stage.lag);
    const pose = trapPose(entity, ticksIn, this.pose);
    if (isWallMounted(entity)) drawWallTrap(stage, entity, pose, reach);
    else if (entity.behaviour === 'blade') drawBlade(stage, entity, ticksIn);
    else if (entity.behaviour === 'flame') drawFlame(stage, entity, pose);
    else if (entity.behaviour === 'crumble') drawCrumble(stage, entity, pose);
    else drawFloorSpikes(stage, entity, pose);
  }

  private drawActors(state: State): void {
    const { stage, motion } = this;
    const { lag } = stage;
    for (const pickup of state.pickups) {
      if (stage.shows(pickup.x, pickup.y)) drawPickup(stage, pickup, motion.at(pickup.id, pickup, lag));
    }
    for (const enemy of state.enemies) {
      if (stage.shows(enemy.x, enemy.y)) drawEnemy(stage, enemy, motion.at(enemy.id, enemy, lag), this.config);
    }
    drawHero(stage, state);
    for (const shot of state.projectiles) {
      if (stage.shows(shot.x, shot.y)) drawProjectile(stage, shot, motion.at(shot.id, shot, lag));
    }
    for (const wave of state.shockwaves) drawShockwave(stage, wave);
    for (const strike of state.strikes) drawStrike(stage, strike);
  }
}
