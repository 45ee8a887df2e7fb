import { expect, test } from 'vitest';
import { attackSchema } from '../../src/config/schema/actors.ts';
import { distance, length } from '../../src/core/geometry.ts';
import { drawWindUp } from '../../src/render/things/telegraphs.ts';
import { strike } from '../../src/sim/enemies/attacks.ts';
import { drawn, places, showing } from './showing.ts';

const HALL = `
  ###########
  #@........#
  #.........#
  #.........#
  #.........#
  #....c....#
  #.........#
  #.........#
  #.........#
  #........>#
  ###########`;

test.each([1, 2, 3, 10])('each of %i shots flies down a lane that its wind-up showed', (count) => {
  const { simulation, state, stage, layers } = showing(drawn(HALL));
  const [shooter] = simulation.world.creatures;
  if (!shooter) throw new Error('the hall has no enemy');
  const attack = attackSchema.parse({ type: 'shoot', count, spread: 36, range: 9, reach: 3, windup: 1 });
  shooter.attack = attack;
  layers.marks.clear();
  drawWindUp(stage, shooter, shooter, 1);
  strike(simulation.world, shooter, attack);

  expect(state.projectiles).toHaveLength(count);
  for (const { x, y, vx, vy } of state.projectiles) {
    const seconds = attack.reach / length(vx, vy);
    const end = { x: x + vx * seconds, y: y + vy * seconds };
    expect(Math.min(...places(layers.marks).map((corner) => distance(corner, end)))).toBeLessThan(0.25);
  }
});

test.each([
  ['the wall', '#O@........................>#', 28],
  ['a pit', '#O@.........__.............>#', 12],
])("a boulder's warning runs all the way to %s that stops it", (_, row, end) => {
  const wall = '#'.repeat(row.length);
  const { state, layers, frame } = showing(drawn([wall, row, wall].join(' ')));
  const plain = layers.marks.vertices;
  Object.assign(state.boulders[0] ?? {}, { mode: 'rumbling' });
  frame();
  expect(layers.marks.vertices).toBeGreaterThan(plain);
  const lane = places(layers.marks).filter(({ y }) => Math.abs(Math.abs(y - 1.5) - 0.45) < 0.001);
  expect(Math.max(...lane.map(({ x }) => x))).toBeCloseTo(end);
});
