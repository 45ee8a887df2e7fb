import { Body, Box, Sphere, Vec3, World } from 'cannon-es';
import { playFloor } from '../../src/bots/playtest.ts';
import { loadPreset } from '../../src/config/load.ts';
import type { Preset } from '../../src/core/names.ts';
import { Random } from '../../src/core/random.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { isFoe } from '../../src/floor/entities.ts';
import type { Floor } from '../../src/floor/floor.ts';
import { unpackInput } from '../../src/sim/input.ts';
import type { Replay } from '../../src/sim/replay/format.ts';
import { Simulation } from '../../src/sim/simulation.ts';
import { type Contender, race } from './sections.ts';

const FLOORS = 3;

/** Walls merged greedily into rectangles. */
function wallBoxes({ tiles }: Floor): Body[] {
  const left = tiles.map((row) => [...row].map((tile) => tile === '#'));
  return left.flatMap((row, y) =>
    row.flatMap((_, x) => {
      let [w, h] = [0, 0];
      while (row[x + w]) w++;
      for (; w > 0 && left[y + h]?.slice(x, x + w).every(Boolean); h++) left[y + h]?.fill(false, x, x + w);
      return w === 0
        ? []
        : new Body({ shape: new Box(new Vec3(w / 2, h / 2, 1)), position: new Vec3(x + w / 2, y + h / 2, 0) });
    }),
  );
}

/** A stock world that holds the floor's merged walls and all its enemies, walking about. */
function plainWorld(floor: Floor): World {
  const world = new World();
  const random = new Random('plain');
  for (const box of wallBoxes(floor)) world.addBody(box);
  for (const { x, y } of floor.entities.filter((entity) => isFoe(entity) || entity.kind === 'start')) {
    const velocity = new Vec3(random.between(-1, 1), random.between(-1, 1), 0);
    world.addBody(new Body({ mass: 1, shape: new Sphere(0.4), position: new Vec3(x + 0.5, y + 0.5, 0), velocity }));
  }
  return world;
}

/** Whole floors as a bot played them, fights included. The bot's own thinking is not timed. */
function playing(floors: Floor[], preset: Preset): Contender & { ticks: number } {
  const config = loadPreset(preset);
  const runs = floors.map((floor) => {
    const replay = playFloor(floor, config, { persona: 'explorer', skill: 'expert', lives: 99, record: true })
      .replay as Replay;
    return { replay, inputs: replay.inputs.flatMap(([packed, held]) => Array(held).fill(unpackInput(packed))) };
  });
  return {
    calls: 1,
    ticks: runs.reduce((total, { inputs }) => total + inputs.length, 0),
    run: () => {
      for (const { replay, inputs } of runs) {
        const simulation = new Simulation(replay.floor, config, replay.options);
        for (const input of inputs) simulation.step(input);
      }
    },
  };
}

export function simulationBench(): string[] {
  return (['classic', 'standard'] as const).flatMap((preset) => {
    const floorsAt = (depth: number) =>
      Array.from({ length: FLOORS }, (_, index) => generate(loadPreset(preset), { seed: `bench-${index}`, depth }));
    const ours = {
      first: playing(floorsAt(1), preset),
      seventh: playing(floorsAt(7), preset),
      thirtieth: playing(floorsAt(30), preset),
    };
    const worlds = floorsAt(7).map(plainWorld);
    const times = race({ ...ours, plain: { calls: 20 * FLOORS, run: (call) => worlds[call % FLOORS]?.step(1 / 60) } });
    const [first = 0, seventh = 0, thirtieth = 0] = (['first', 'seventh', 'thirtieth'] as const).map(
      (depth) => (1000 * times[depth]) / ours[depth].ticks,
    );
    const plain = 1000 * times.plain;
    return [
      `${preset}, a tick at depth 7: ${seventh.toFixed(1)} µs; plain cannon-es ${plain.toFixed(0)} µs; ${(plain / seventh).toFixed(0)}× as fast (target 30×)`,
      `${preset}, depth 30 against depth 1: ${(thirtieth / first).toFixed(2)}× the time (${thirtieth.toFixed(1)} µs) (target 2×)`,
    ];
  });
}
