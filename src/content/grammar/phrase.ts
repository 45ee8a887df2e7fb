import { trapKind } from '../../config/kinds.ts';
import type { GrammarConfig } from '../../config/types.ts';
import type { Point } from '../../core/geometry.ts';
import type { Tier } from '../../core/names.ts';
import type { Random } from '../../core/random.ts';
import type { Entity } from '../../floor/entities.ts';
import { Cell } from '../../floor/tile-map.ts';
import type { Area } from '../area.ts';
import type { Draft } from '../draft.ts';
import { type Row, tracksOf } from '../patterns/track.ts';
import { canMount } from '../patterns/walls.ts';
import { delayed, makeThing, makeTrap, rollCycle } from '../things.ts';
import { pitScore } from '../weights.ts';
import { type Beat, compose } from './beats.ts';
import { isObstacle } from './sentence.ts';

/** The `rule` of what a phrase places. */
export const GRAMMAR_RULE = 'grammar';
/** Ticks by which each row of an obstacle to be avoided follows the one before. */
const ROW_DELAY = 14;

/** Lays beats on the rows of one corridor or hall. */
class Stage {
  private batch = {};
  private side: number;

  constructor(
    private readonly draft: Draft,
    private readonly area: Area,
    private readonly random: Random,
  ) {
    this.side = random.int(0, 1);
  }

  private put(entity: Entity | undefined, onWall = false): void {
    const { draft, area } = this;
    if (!entity) return;
    const tile = draft.map.index(entity);
    if (onWall ? draft.isTaken(tile) : !draft.isFree(area, tile)) return;
    const { counts } = draft.setting.config.limits;
    const tooMany = draft.countOfKind(entity.kind) >= (counts[entity.kind]?.max ?? Number.POSITIVE_INFINITY);
    if (tooMany || (entity.class === 'trap' && !draft.admitsTrap(area, entity.kind))) return;
    entity.rule = GRAMMAR_RULE;
    draft.add(area, entity);
    draft.reasons.set(entity, { by: 'grammar', chance: 1, batch: this.batch });
  }

  thing(kind: string, at: Point | undefined): void {
    this.put(at && makeThing(kind, at, this.draft.setting.config, this.random));
  }

  play({ things, action }: Beat, rows: Row[]): void {
    this.batch = {};
    for (const kind of things) {
      if (kind === 'pit') this.pit(rows);
      else if (trapKind(this.draft.setting.config, kind))
        this.traps(kind, rows, things.length > 1 || action === 'avoid');
      // What must be broken stands to one side, so that it never bars the way.
      else this.thing(kind, action === 'take' ? rows[0]?.tiles.at(this.side - 1) : rows[0]?.middle);
    }
    this.side = 1 - this.side;
  }

  private pit(rows: Row[]): void {
    const { draft } = this;
    const tiles = rows.flatMap((row) => row.tiles).map((at) => draft.map.index(at));
    if (tiles.some((tile) => draft.isTaken(tile))) return;
    for (const tile of tiles) draft.map.cells[tile] = Cell.pit;
    draft.score += pitScore(rows.length, draft.setting.config);
  }

  private traps(kind: string, rows: Row[], ripple: boolean): void {
    const { draft, area } = this;
    const trap = trapKind(draft.setting.config, kind);
    if (!trap) return;
    const shared = rollCycle(trap, this.random);
    for (const [index, row] of rows.entries()) {
      const cycle = delayed(shared, ripple ? index * ROW_DELAY : 0);
      const wall = row.wall(this.side + (trap.behaviour === 'darts' ? index : 0));
      if (trap.behaviour === 'darts' || trap.behaviour === 'wall-spikes') {
        if (canMount(draft, area, wall, trap.reach)) this.put(makeTrap(kind, trap, wall, wall.facing, cycle), true);
        continue;
      }
      const { tiles } = row;
      const pitch = trap.behaviour === 'blade' ? 2 * trap.reach + 1 : 1;
      for (let across = pitch >> 1; across < tiles.length; across += pitch) {
        const at = tiles[across];
        if (at) this.put(makeTrap(kind, trap, at, wall.facing, cycle));
      }
    }
  }
}

export function takesPhrase(draft: Draft, area: Area): boolean {
  if (area.room) return area.room.special === 'hall';
  return draft.in(area).every((entity) => entity.class !== 'trap' || entity.rule === GRAMMAR_RULE);
}

/** Fills a corridor or a trap hall from the grammar. The phrase starts and ends on safe ground. */
export function writePhrase(
  draft: Draft,
  area: Area,
  grammar: GrammarConfig,
  tier: Tier,
  pits: boolean,
  random: Random,
) {
  const tracks = tracksOf(draft, area).map(({ rows }) => rows.filter((row) => row.standable));
  const most = tracks.reduce((total, rows) => total + rows.length, 0);
  draft.phrases[area.index] = undefined;
  if (most === 0) return;
  // A hall exists for its traps, so it always gets the busiest table.
  const style = area.room ? 'hard' : tier;
  const { pattern, rhythm, beats } = compose({ grammar, setting: draft.setting, tier: style, pits, most }, random);
  const stage = new Stage(draft, area, random);
  const sentence: string[] = [];
  const coins: (Row | undefined)[] = [];
  for (const rows of tracks) {
    for (
      let at = 0, beat = beats[sentence.length];
      beat && at + beat.rows <= rows.length;
      beat = beats[sentence.length]
    ) {
      stage.play(beat, rows.slice(at, at + beat.rows));
      if (isObstacle(beat.action) && beat.action !== 'avoid')
        coins.push(at > 0 ? rows[at - 1] : undefined, rows[at + beat.rows]);
      sentence.push(beat.action);
      at += beat.rows + beat.gap;
    }
  }
  // Coins trace each jump: one where it leaves the ground and one where it lands.
  for (const row of coins) stage.thing('coin', row?.middle);
  if (sentence.length > 0)
    draft.phrases[area.index] = { region: area.id, pattern, rhythm, sentence: sentence.join(' ') };
}
