import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { Random } from '../../src/core/random.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { tileAt } from '../../src/floor/floor.ts';
import { type Input, NO_INPUT } from '../../src/sim/input.ts';
import { firstCarry } from '../../src/sim/perks.ts';
import { Simulation } from '../../src/sim/simulation.ts';

const config = loadPreset('standard');
const MINUTE = 60 * 60;

function randomInput(random: Random): Input {
  const axis = () => random.pick([-1, -1, 0, 1, 1, random.between(-2, 2), Number.NaN]) ?? 0;
  return {
    moveX: axis(),
    moveY: axis(),
    run: random.chance(0.7),
    jump: random.chance(0.3),
    attack: random.chance(0.3),
    throw: random.chance(0.1),
  };
}

test('an hour of random input takes nobody through a wall, gives no NaN, and keeps the physics world small', () => {
  const random = new Random('monkey');
  let [ticks, mostBodies, hurt] = [0, 0, 0];
  for (let round = 0; ticks < 60 * MINUTE; round++) {
    const floor = generate(config, { seed: 'monkey', depth: 1 + (round % 18) });
    // Start in the thick of it: beside a boss if there is one.
    const foe =
      floor.entities.find((entity) => entity.class === 'boss') ??
      random.pick(floor.entities.filter((entity) => entity.class === 'enemy'));
    const carry = {
      ...firstCarry(config),
      hearts: 999,
      maxHearts: 999,
      knives: 99,
      relics: round % 2 ? Object.keys(config.relics) : [],
    };
    const simulation = new Simulation(floor, config, {
      carry,
      from: { x: (foe?.x ?? 0) + 0.5, y: (foe?.y ?? 0) + 0.5, tick: 0 },
    });
    const { state, world } = simulation;
    let input = NO_INPUT;
    for (; state.tick < 2 * MINUTE && !state.outcome; ticks++) {
      if (random.chance(0.06)) input = randomInput(random);
      const { x, y } = state.hero;
      const placed = state.hero.action === 'fall';
      simulation.step(input);
      const leapt = !placed && Math.hypot(state.hero.x - x, state.hero.y - y) > 0.5;
      const lost = [state.hero, ...world.awake].find(
        (actor) =>
          !'._'.includes(tileAt(floor, Math.floor(actor.x), Math.floor(actor.y))) ||
          Number.isNaN(actor.z + actor.vx + actor.vy),
      );
      if (lost || leapt) expect.fail(`round ${round}, tick ${state.tick}: ${JSON.stringify(lost ?? state.hero)}`);
      mostBodies = Math.max(mostBodies, world.physics.bodyCount);
    }
    hurt += structuredClone(state).tally.damage;
  }
  expect(hurt).toBeGreaterThan(100);
  expect(mostBodies).toBeLessThan(80);
}, 240_000);

test('the same inputs give the same state, whatever else has been simulated', () => {
  const floor = generate(config, { seed: 'twice', depth: 5 });
  const hash = (seed: string) => {
    const [simulation, random] = [new Simulation(floor, config), new Random(seed)];
    for (let press = 0; press < 100; press++) {
      const input = randomInput(random);
      for (let tick = 0; tick < 20; tick++) simulation.step(input);
    }
    return simulation.hash();
  };
  const [first, other, again] = ['a', 'b', 'a'].map(hash);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});
