import { loadPreset } from '../../src/config/load.ts';
import { defaultEntity } from '../../src/content/defaults.ts';
import type { Point } from '../../src/core/geometry.ts';
import { generate } from '../../src/difficulty/generate.ts';
import type { Floor, Room } from '../../src/floor/floor.ts';
import type { CameraInput } from '../../src/render/camera/rig.ts';
import { type Batch, VERTEX_FLOATS } from '../../src/render/gpu/batch.ts';
import { Presenter } from '../../src/render/presenter.ts';
import type { ViewOptions } from '../../src/render/stage.ts';
import { type Input, NO_INPUT } from '../../src/sim/input.ts';
import { Simulation } from '../../src/sim/simulation.ts';

export const CONFIG = loadPreset('standard');
export const STILL: CameraInput = { turn: 0, pitch: 0, zoom: 0, fly: { right: 0, forward: 0, up: 0 } };
export const OPTIONS: ViewOptions = {
  quality: 'high',
  shake: true,
  flashes: true,
  smoothing: true,
  highContrast: false,
};

const KINDS: Record<string, string> = {
  '@': 'start',
  '>': 'exit',
  $: 'coin',
  x: 'cracked-wall',
  c: 'crab',
  O: 'boulder',
};

/** A floor from a plan in which `-` is void. Without `rooms` it is all one room. */
export function drawn(plan: string, rooms?: Room[]): Floor {
  const rows = plan.trim().split(/\s+/);
  const [width, height] = [rows[0]?.length ?? 0, rows.length];
  const floor: Floor = {
    ...generate(CONFIG, { seed: 'drawn', depth: 1 }),
    width,
    height,
    tiles: rows.map((row) => row.replace(/[^#_-]/g, '.').replaceAll('-', ' ')),
    rooms: rooms ?? [{ id: 50, x: 1, y: 1, w: width - 2, h: height - 2, role: 'normal' }],
    corridors: [],
    entities: [],
  };
  floor.entities = rows.flatMap((row, y) =>
    [...row].flatMap((glyph, x) => (KINDS[glyph] && defaultEntity(KINDS[glyph], { x, y }, floor, CONFIG)) || []),
  );
  return floor;
}

/** A simulation and its view, without a browser. */
export function showing(floor: Floor, from?: Point, presenter = new Presenter()) {
  const simulation = new Simulation(floor, CONFIG, { from: from && { ...from, tick: 0 } });
  const { state } = simulation;
  presenter.show(floor, state, CONFIG);
  const stage = presenter.scene?.stage;
  if (!stage) throw new Error('The floor was not shown');
  const frame = (alpha = 1, seconds = 1 / 60, camera: Partial<CameraInput> = {}) =>
    presenter.compose(state, alpha, seconds, { ...STILL, ...camera });
  const play = (ticks: number, input: Partial<Input> = {}) => {
    for (let tick = 0; tick < ticks; tick++) {
      presenter.tick(state, simulation.step({ ...NO_INPUT, ...input }));
      frame();
    }
  };
  frame();
  return { simulation, state, presenter, stage, layers: presenter.layers, frame, play };
}

export function written(batch: Batch): Float32Array {
  return batch.data.subarray(0, batch.vertices * VERTEX_FLOATS);
}

/** Where a batch's vertices are on the floor plan. */
export function places(batch: Batch): Point[] {
  const data = written(batch);
  return Array.from({ length: batch.vertices }, (_, at) => ({
    x: data[at * VERTEX_FLOATS] ?? 0,
    y: data[at * VERTEX_FLOATS + 2] ?? 0,
  }));
}
