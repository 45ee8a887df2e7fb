import { enemyKind } from '../../config/kinds.ts';
import { distance, middleOf, moved } from '../../core/geometry.ts';
import { minBy, TICKS_PER_SECOND } from '../../core/maths.ts';
import { face } from '../aim.ts';
import { makeCreature } from '../enemies/creature.ts';
import type { GameEvent } from '../events.ts';
import { partsOf } from '../fixtures.ts';
import { Simulation } from '../simulation.ts';
import type { Actor, State } from '../state.ts';
import type { Replay } from './format.ts';
import { ACTIONS, ENEMY_FIELDS, FRAME_TICKS, HERO_FIELDS, MODES, SCALE, type TrackEvent } from './track.ts';

/** Farther than this between two frames is a jump in place, as at a respawn, and is not smoothed. */
const TELEPORT = 3 * SCALE;

function enemiesIn(frame: readonly number[]): Map<number, number[]> {
  const enemies = new Map<number, number[]>();
  for (let at = HERO_FIELDS; at < frame.length; at += ENEMY_FIELDS)
    enemies.set(frame[at] ?? 0, frame.slice(at + 1, at + ENEMY_FIELDS));
  return enemies;
}

function glide(
  actor: Actor,
  [x = 0, y = 0]: readonly number[],
  [toX = x, toY = y]: readonly number[],
  share: number,
): void {
  const [dx, dy] = Math.abs(toX - x) + Math.abs(toY - y) > TELEPORT ? [0, 0] : [toX - x, toY - y];
  const perSecond = TICKS_PER_SECOND / FRAME_TICKS / SCALE;
  Object.assign(actor, {
    x: (x + dx * share) / SCALE,
    y: (y + dy * share) / SCALE,
    vx: dx * perSecond,
    vy: dy * perSecond,
  });
  face(actor, dx, dy);
}

/** Acts a replay out from its track of positions and events, with no rules at all: so it outlives any change to them. */
export class Puppet {
  readonly state: State;
  played = 0;
  readonly divergedAt = undefined;
  private readonly simulation: Simulation;
  private nextEvent = 0;

  constructor(private readonly replay: Replay) {
    this.simulation = new Simulation(replay.floor, replay.config, replay.options);
    this.state = this.simulation.state;
  }

  step(): readonly GameEvent[] {
    const { state, replay } = this;
    if (this.played >= replay.ticks) return [];
    this.played++;
    state.tick++;
    const events: GameEvent[] = [];
    for (
      let next = replay.track.events[this.nextEvent];
      next && next[0] <= this.played;
      next = replay.track.events[++this.nextEvent]
    ) {
      this.apply(next[1]);
      events.push(next[1].type === 'floor-cleared' ? { ...next[1], tier: next[1].tier } : next[1]);
    }
    this.pose();
    this.rollBoulders();
    return events;
  }

  private pose(): void {
    const { state, played } = this;
    const { frames } = this.replay.track;
    const last = played === this.replay.ticks;
    const from = (last ? frames.at(-1) : frames[Math.floor(played / FRAME_TICKS)]) ?? [];
    const to = (last ? undefined : frames[Math.floor(played / FRAME_TICKS) + 1]) ?? from;
    const share = (played % FRAME_TICKS) / FRAME_TICKS;
    const [, , z = 0, actionIndex = 0, hearts = 0, lives = 0, score = 0, coins = 0] = from;
    const { hero } = state;
    const action = ACTIONS[actionIndex] ?? 'idle';
    glide(hero, from, to, share);
    Object.assign(hero, {
      z: (z + ((to[2] ?? z) - z) * share) / SCALE,
      action,
      actionTicks: action === hero.action ? hero.actionTicks + 1 : 0,
    });
    Object.assign(state.carry, { hearts, lives, score, coins });
    if (played % FRAME_TICKS === 0) this.simulation.lookAround();

    const [now, next] = [enemiesIn(from), enemiesIn(to)];
    for (const enemy of state.enemies) {
      const values = now.get(enemy.id);
      enemy.modeTicks++;
      if (!values || enemy.mode === 'dead') continue;
      const mode = MODES[values[2] ?? 0] ?? 'idle';
      glide(enemy, values, next.get(enemy.id) ?? values, share);
      Object.assign(enemy, {
        mode,
        modeTicks: mode === enemy.mode ? enemy.modeTicks : 0,
        health: values[3],
        z: mode === 'hidden' ? enemy.z : 0,
      });
    }
    state.enemies = state.enemies.filter(({ mode, modeTicks }) => mode !== 'dead' || modeTicks < 3 * FRAME_TICKS);
  }

  private rollBoulders(): void {
    for (const boulder of this.state.boulders) {
      const { entity, mode } = boulder;
      if (mode !== 'waiting') boulder.modeTicks++;
      if (mode === 'rumbling' && boulder.modeTicks >= entity.warn)
        Object.assign(boulder, { mode: 'rolling', modeTicks: 0, z: 0 });
      if (mode !== 'rolling') continue;
      boulder.rolled += entity.speed / TICKS_PER_SECOND;
      Object.assign(boulder, moved(middleOf(entity), entity.facing, boulder.rolled));
    }
  }

  private apply(event: TrackEvent): void {
    const { state, simulation } = this;
    const byId = <T extends { id: number }>(things: T[]) => things.find(({ id }) => 'id' in event && id === event.id);
    const [fixture, boulder, trap, enemy] = [
      byId(state.fixtures),
      byId(state.boulders),
      byId(state.traps),
      byId(state.enemies),
    ];
    const gates = event.type === 'gates-closed' || event.type === 'gates-opened';
    const allGates = gates ? state.fixtures.filter(({ entity }) => entity.kind === 'gate') : [];
    const moving = fixture ?? minBy(allGates, ({ entity }) => distance(entity, event));
    const changed = moving ? partsOf(simulation.world, moving) : [];
    for (const part of changed) Object.assign(part, { open: event.type !== 'gates-closed', changedAt: state.tick });
    if (boulder) Object.assign(boulder, { mode: event.type === 'boulder-broke' ? 'broken' : 'rumbling', modeTicks: 0 });
    if (trap) trap.firedAt = state.tick;
    if (event.type === 'picked-up') state.pickups = state.pickups.filter(({ id }) => id !== event.id);
    else if (event.type === 'exit-opened') state.exitOpen = true;
    else if (event.type === 'floor-cleared') state.outcome = { type: 'exit', tier: event.tier };
    else if (event.type === 'game-over') state.outcome = { type: 'game-over', cause: event.cause };
    else if (event.type === 'enemy-died' && enemy)
      Object.assign(enemy, { mode: 'dead', modeTicks: 0, modeLength: 3 * FRAME_TICKS });
    else if (event.type === 'enemy-appeared' && !enemy) {
      const rules = enemyKind(simulation.config, event.kind);
      if (rules) state.enemies.push(makeCreature(event, rules, simulation.config));
    }
  }
}
