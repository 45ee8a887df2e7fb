import { groupOf, kindsOfRule } from '../../config/kinds.ts';
import type { Config } from '../../config/types.ts';
import type { RollStep } from '../../content/placer.ts';
import type { RepairStep } from '../../content/repair.ts';
import type { EvolutionStep } from '../../difficulty/evolution.ts';
import { type GenerationStep, generate, type PlacedStep } from '../../difficulty/generate.ts';
import type { Entity } from '../../floor/entities.ts';
import type { Floor, FloorRequest } from '../../floor/floor.ts';
import { Cell, TileMap } from '../../floor/tile-map.ts';
import type { LayoutStep } from '../../layout/plan.ts';

export type Cut = Extract<LayoutStep, { type: 'cut' }>;
export type TileStage = Extract<LayoutStep, { type: 'tiles' }>['stage'];
export type Reason = Omit<PlacedStep, 'type' | 'entity'>;

/** The tiles that a step changed, by index, and what each became. */
export interface Changes {
  tiles: Int32Array;
  cells: Uint8Array;
}

export type Step =
  | Cut
  | EvolutionStep
  | RepairStep
  | { type: 'tiles'; stage: TileStage; changes: Changes }
  | { type: 'rule'; rule: string; rolls: RollStep[] }
  | { type: 'structure' }
  | { type: 'grammar' | 'done'; changes: Changes };

/** A floor, and how the generator came to it. */
export interface Trace {
  floor: Floor;
  steps: Step[];
  /** For each of the floor's entities, why it is there and the step from which it shows. */
  things: { reason: Reason | undefined; step: number }[];
}

const placeOf = ({ kind, x, y }: Entity) => `${kind} ${x} ${y}`;

/** Brings `seen` up to date with `cells`, and returns what that took. */
function catchUp(seen: Uint8Array, cells: Uint8Array): Changes {
  const tiles: number[] = [];
  for (let tile = 0; tile < cells.length; tile++) if (cells[tile] !== seen[tile]) tiles.push(tile);
  seen.set(cells);
  return { tiles: Int32Array.from(tiles), cells: Uint8Array.from(tiles, (tile) => cells[tile] ?? Cell.void) };
}

/** The generator does not report the grammar, which writes after the rules for traps. */
function grammarIndex(steps: readonly Step[], config: Config): number {
  const isEarlier = (step: Step) => {
    const rule = step.type === 'rule' ? config.spawns[step.rule] : undefined;
    const group = step.type === 'rule' && rule && groupOf(config, kindsOfRule(step.rule, rule)[0] ?? '');
    return step.type === 'structure' || group === 'item' || group === 'trap';
  };
  return steps.findLastIndex(isEarlier) + 1;
}

function firstShown(steps: readonly Step[], { rule }: Entity, reason: Reason | undefined): number {
  const index = steps.findLastIndex((step) => {
    if (!reason) return step.type === 'structure';
    if (reason.by === 'grammar') return step.type === 'grammar';
    if (reason.by === 'evolution') return step.type === 'evolved';
    return step.type === 'rule' && step.rule === rule;
  });
  return index < 0 ? steps.length - 1 : index;
}

export function traceFloor(config: Config, request: FloorRequest): Trace {
  const steps: Step[] = [];
  const reasons = new Map<string, Reason>();
  let seen = new Uint8Array(0);
  const observe = (step: GenerationStep) => {
    const last = steps.at(-1);
    if (step.type === 'tiles') {
      if (seen.length === 0) seen = new Uint8Array(step.map.cells.length).fill(Cell.void);
      steps.push({ type: 'tiles', stage: step.stage, changes: catchUp(seen, step.map.cells) });
      if (step.stage === 'walls') steps.push({ type: 'structure' });
    } else if (step.type === 'placed') {
      reasons.set(placeOf(step.entity), { by: step.by, chance: step.chance, roll: step.roll });
    } else if (step.type === 'roll') {
      if (last?.type === 'rule' && last.rule === step.rule) last.rolls.push(step);
      else steps.push({ type: 'rule', rule: step.rule, rolls: [step] });
    } else if (step.type === 'cut' || step.type === 'evolved' || step.type === 'repair') steps.push(step);
  };
  const floor = generate(config, request, observe);
  const { cells } = new TileMap(floor);
  if (floor.phrases.length > 0) {
    const withPits = seen.map((cell, tile) => (cells[tile] === Cell.pit ? Cell.pit : cell));
    steps.splice(grammarIndex(steps, config), 0, { type: 'grammar', changes: catchUp(seen, withPits) });
  }
  steps.push({ type: 'done', changes: catchUp(seen, cells) });
  const things = floor.entities.map((entity) => {
    const reason = reasons.get(placeOf(entity));
    return { reason, step: firstShown(steps, entity, reason) };
  });
  return { floor, steps, things };
}

/** The tiles as they stood after a step. */
export function tilesAt({ floor: { width, height }, steps }: Trace, last: number): TileMap {
  const map = new TileMap({ width, height });
  for (const step of steps.slice(0, last + 1)) {
    if (!('changes' in step)) continue;
    for (const [index, tile] of step.changes.tiles.entries()) map.cells[tile] = step.changes.cells[index] ?? Cell.void;
  }
  return map;
}

export function thingsAt({ floor, things }: Trace, last: number): Entity[] {
  return floor.entities.filter((_, index) => (things[index]?.step ?? 0) <= last);
}
