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
