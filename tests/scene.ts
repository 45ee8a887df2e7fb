import { loadPreset } from '../src/config/load.ts';
import type { Config } from '../src/config/types.ts';
import { defaultEntity } from '../src/content/defaults.ts';
import { toTicks } from '../src/core/maths.ts';
import type { Entity } from '../src/floor/entities.ts';
import type { Floor } from '../src/floor/floor.ts';
import type { EventOf, GameEvent } from '../src/sim/events.ts';
import { type Input, NO_INPUT } from '../src/sim/input.ts';
import { firstCarry } from '../src/sim/perks.ts';
import { Simulation } from '../src/sim/simulation.ts';
import type { Carry } from '../src/sim/state.ts';

// biome-ignore format: a table
const KINDS: Record<string, string> = {
  '@': 'start', '>': 'exit', $: 'coin', '*': 'gem', '!': 'potion', C: 'chest', o: 'pot', I: 'pillar', k: 'key',
  '+': 'door', '%': 'cracked-wall', '|': 'gate', '&': 'shrine', '~': 'water', '=': 'ice',
  '^': 'floor-spikes', W: 'wall-spikes', D: 'darts', O: 'boulder', B: 'blade', F: 'flame', x: 'crumble',
  c: 'crab', g: 'goblin',
};
const ON_WALL = 'WD';

export interface SceneOptions {
  config?: Config;
  /** For a glyph: another kind, or details in place of the defaults. */
  legend?: Record<string, string | object>;
  carry?: Partial<Carry>;
}

/** A floor of one room, drawn in ASCII. */
export function drawFloor(drawing: string, { config = loadPreset('standard'), legend = {} }: SceneOptions = {}): Floor {
  const lines = drawing.split('\n').filter((line) => line.trim() !== '');
  const indent = Math.min(...lines.map((line) => line.search(/\S/)));
  const width = Math.max(...lines.map((line) => line.length)) - indent;
  const rows = lines.map((line) => line.slice(indent).padEnd(width));
  const floor: Floor = {
    format: 'hollowdeep-floor',
    version: 1,
    seed: 'scene',
    depth: 1,
    width,
    height: rows.length,
    algorithm: 'bsp',
    look: 'ruins',
    origin: { generator: 0, preset: config.preset, fingerprint: 'drawn' },
    tiles: rows.map((row) => row.replace(/[^ #_]/g, (glyph) => (ON_WALL.includes(glyph) ? '#' : '.'))),
    rooms: [{ id: 50, x: 1, y: 1, w: width - 2, h: rows.length - 2, role: 'normal' }],
    corridors: [],
    entities: [],
    phrases: [],
    difficulty: { classic: 0, score: 0, rigor: 0, branching: 0 },
  };
  for (const [y, row] of rows.entries()) {
    for (const [x, glyph] of [...row].entries()) {
      if (' #._'.includes(glyph)) continue;
      const entry = legend[glyph];
      const details = typeof entry === 'string' ? { kind: entry } : { kind: KINDS[glyph], ...entry };
      const entity = defaultEntity(details.kind ?? glyph, { x, y }, floor, config);
      if (!entity) throw new Error(`the scene has an unknown glyph: ${glyph}`);
      floor.entities.push({ ...entity, ...details } as Entity);
    }
  }
  return floor;
}

/** A drawn floor in play, which keeps its events. */
export class Scene {
  readonly simulation: Simulation;
  private readonly log: (GameEvent & { tick: number })[] = [];

  constructor(drawing: string, options: SceneOptions) {
    const { config = loadPreset('standard'), carry } = options;
    this.simulation = new Simulation(drawFloor(drawing, options), config, {
      carry: { ...firstCarry(config), ...carry },
    });
  }

  get state() {
    return this.simulation.state;
  }

  get hero() {
    return this.state.hero;
  }

  press(input: Partial<Input>): this {
    for (const event of this.simulation.step({ ...NO_INPUT, ...input }))
      this.log.push({ ...event, tick: this.state.tick });
    return this;
  }

  hold(input: Partial<Input>, seconds: number): this {
    for (let left = toTicks(seconds); left > 0; left--) this.press(input);
    return this;
  }

  wait(seconds: number): this {
    return this.hold({}, seconds);
  }

  /** Holds an input until something is so, which must be within a minute. */
  until(done: (scene: this) => unknown, input: Partial<Input> = {}): this {
    for (let left = toTicks(60); !done(this); left--) {
      if (left === 0) throw new Error(`it never came to pass: ${done}`);
      this.press(input);
    }
    return this;
  }

  /** Walks east to the middle of a column, and stops. */
  walkTo(column: number): this {
    return this.until(({ hero }) => hero.x >= column + 0.4, { moveX: 1 }).wait(0.05);
  }

  events<Type extends GameEvent['type']>(type: Type): (EventOf<Type> & { tick: number })[] {
    return this.log.filter((event): event is EventOf<Type> & { tick: number } => event.type === type);
  }

  saw(type: GameEvent['type']): boolean {
    return this.events(type).length > 0;
  }
}

export function scene(drawing: string, options: SceneOptions = {}): Scene {
  return new Scene(drawing, options);
}
