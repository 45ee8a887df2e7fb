import { Body, Shape } from 'cannon-es';
import { expect, test } from 'vitest';
import { playFloor } from '../../src/bots/playtest.ts';
import { loadPreset } from '../../src/config/load.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { Simulation } from '../../src/sim/simulation.ts';

test('a floor plays the same after cannon-es has counted past 65,535 bodies', () => {
  const config = loadPreset('standard');
  const floor = generate(config, { seed: 'late', depth: 2, size: { width: 40, height: 40 } });
  const play = () => playFloor(floor, config, { persona: 'fighter', skill: 'expert' }).summary;
  const early = play();
  Body.idCounter = 70_000;
  Shape.idCounter = 70_000;
  expect(play()).toEqual(early);
  const { body } = new Simulation(floor, config).world.physics.add({ x: 1, y: 1, vx: 0, vy: 0 }, 0.3, 1, 0);
  expect(Math.max(body.id, ...body.shapes.map(({ id }) => id))).toBeLessThan(100);
});
