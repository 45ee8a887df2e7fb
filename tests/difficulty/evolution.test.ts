import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { mean, sum } from '../../src/core/maths.ts';
import { TIERS } from '../../src/core/names.ts';
import { Random } from '../../src/core/random.ts';
import { generate, generateTiers, shortfall } from '../../src/difficulty/generate.ts';
import { crossOver } from '../../src/difficulty/genetic.ts';
import { measureFloor } from '../../src/difficulty/measures.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import type { Floor } from '../../src/floor/floor.ts';
import { drawFloor } from '../scene.ts';

const config = loadPreset('standard');
const descent = Array.from({ length: 30 }, (_, index) => generateTiers(config, { seed: 'descent', depth: index + 1 }));
const floors = descent.flatMap((tiers) => Object.values(tiers));
const miss = ({ difficulty: { score, target = 0 } }: Floor) => Math.abs(score / target - 1);

test('every floor to depth 30 lands within 3% of its target, and is fair', () => {
  expect(Math.max(...floors.map(miss))).toBeLessThanOrEqual(0.03);
  expect(floors.flatMap((floor) => checkFloor(floor, config))).toEqual([]);
});

test('easy is below medium is below hard, and each rises with depth', () => {
  for (const [index, { easy, medium, hard }] of descent.entries()) {
    expect(easy.difficulty.score).toBeLessThan(medium.difficulty.score);
    expect(medium.difficulty.score).toBeLessThan(hard.difficulty.score);
    expect(medium.difficulty.score).toBeGreaterThan(descent[index - 1]?.medium.difficulty.score ?? 0);
  }
});

test('a tier made alone is the same floor as one made with the others', () => {
  for (const tier of TIERS) expect(generate(config, { seed: 'descent', depth: 4, tier })).toEqual(descent[3]?.[tier]);
});

test('harder staircases lead to richer floors', () => {
  const worth = ({ entities }: Floor) =>
    sum(entities, ({ kind, room }) => (room ? ({ coin: 10, gem: 50, diamond: 100 }[kind] ?? 0) : 0));
  const [easy = 0, medium = 0, hard = 0] = TIERS.map((tier) => mean(descent.map((tiers) => worth(tiers[tier]))));
  expect(medium).toBeGreaterThan(easy);
  expect(hard).toBeGreaterThan(medium);
});

test('rooms still read as designed', () => {
  for (const { entities, rooms, depth } of floors) {
    expect(entities.filter(({ kind }) => kind === 'exit').map((exit) => 'tier' in exit && exit.tier)).toEqual(
      expect.arrayContaining([...TIERS]),
    );
    expect(entities.filter((entity) => entity.class === 'boss')).toHaveLength(depth % 3 === 0 ? 1 : 0);
    expect(entities.filter(({ kind }) => kind === 'mimic').length).toBeLessThanOrEqual(2);
    for (const { id, role, special } of rooms) {
      const things = entities.filter(({ room }) => room === id);
      const enemies = things.filter((thing) => thing.class === 'enemy' || thing.class === 'boss').length;
      expect(enemies).toBeLessThanOrEqual(role === 'entrance' ? 0 : 5);
      expect(enemies).toBeGreaterThanOrEqual(role === 'exit' || special === 'arena' ? 1 : 0);
      expect(
        new Set(things.filter((thing) => thing.class === 'trap').map(({ kind }) => kind)).size,
      ).toBeLessThanOrEqual(3);
      expect(things.some(({ rule }) => rule === 'chest-trap')).toBe(things.some(({ kind }) => kind === 'chest'));
    }
  }
});

test('far down, the target is met by elites and not by crowds', () => {
  const floor = generate(config, { seed: 'abyss', depth: 400 });
  const enemies = floor.entities.filter((entity) => entity.class === 'enemy');
  expect(miss(floor)).toBeLessThanOrEqual(0.03);
  expect(enemies.length).toBeLessThanOrEqual(5 * floor.rooms.length);
  expect(enemies.filter((enemy) => 'elite' in enemy).length).toBeGreaterThan(enemies.length / 2);
});

test('a target is hit when it can be, and is said to be out of reach when it cannot', () => {
  const request = { seed: 'aim', depth: 5 };
  expect(generate(config, { ...request, target: 333 }).difficulty.score / 333).toBeCloseTo(1, 1);
  expect(shortfall(generate(config, { ...request, target: 333 }))).toBeUndefined();
  const nearest = generate(config, { ...request, target: 1 });
  expect(shortfall(nearest)).toMatch(/target 1 is out of reach/);
  expect(checkFloor(nearest, config)).toEqual([]);
  expect(miss(generate(loadPreset('classic'), { ...request, target: 700 }))).toBeLessThanOrEqual(0.03);
});

test.each([0, 0.3, 0.6])('branching comes within 0.1 of %d', (branching) => {
  for (let index = 0; index < 5; index++) {
    const floor = generate(config, { seed: `loops-${index}`, depth: 10, branching });
    expect(floor.rooms.length).toBeGreaterThanOrEqual(15);
    expect(Math.abs(floor.difficulty.branching - branching)).toBeLessThanOrEqual(0.1);
  }
});

test('crossover takes each side of a line from one parent', () => {
  const places = Array.from({ length: 20 }, (_, x) => ({ x, y: 0 }));
  const random = new Random('cross');
  const children = Array.from({ length: 50 }, () =>
    crossOver([...'a'.repeat(20)], [...'b'.repeat(20)], places, random).join(''),
  );
  for (const child of children) expect(child).toMatch(/^(a*b*|b*a*)$/);
  expect(new Set(children).size).toBeGreaterThan(10);
});

test('the score adds enemies, traps and pits by width, and takes off relief', () => {
  const floor = drawFloor(
    `
    ##################
    #@.g.c^!._..____>#
    #..........#____.#
    #..........#____.#
    #..........#____.#
    ##################`,
    { legend: { g: { elite: 2 } } },
  );
  const { enemies, traps, scores, elites } = config;
  const expected =
    (enemies.goblin?.score ?? 0) * (1 + 2 * elites.score) +
    (enemies.crab?.score ?? 0) +
    (traps['floor-spikes']?.score ?? 0) +
    scores.pit * (1 + 2 * 4) -
    (scores.relief.potion ?? 0);
  expect(measureFloor(floor, config).score).toBeCloseTo(expected, 0);
  expect(measureFloor(floor, config).classic).toBe(10);
});
