import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packInput, unpackInput } from '../../src/sim/input.ts';
import { type Scene, scene } from '../scene.ts';

const HALL = `
  ######################
  #@...................#
  #....................#
  #....................#
  #....................#
  #....................#
  #....................#
  #....................#
  #....................#
  ######################`;

function travelled(input: object, drawing = HALL): number {
  const { hero } = scene(drawing).hold(input, 1);
  return Math.hypot(hero.x - 1.5, hero.y - 1.5);
}

test('running is faster than walking, and a diagonal is no faster than either', () => {
  expect(travelled({ moveX: 1 })).toBeCloseTo(4.55, 1);
  expect(travelled({ moveX: 1, run: true })).toBeCloseTo(6.85, 1);
  expect(travelled({ moveX: 1, moveY: 1, run: true })).toBeCloseTo(travelled({ moveX: 1, run: true }), 1);
});

test('the hero slides along a wall at full speed, without a jitter', () => {
  const game = scene(HALL).hold({ moveX: 1, moveY: -1 }, 0.5);
  for (let tick = 0; tick < 120; tick++) {
    const { x, y } = game.hero;
    game.press({ moveX: 1, moveY: -1 });
    expect(game.hero.x - x).toBeGreaterThan(0.045);
    expect(Math.abs(game.hero.y - y)).toBeLessThan(0.002);
  }
});

test('water slows the hero, and ice carries the hero on', () => {
  expect(travelled({ moveX: 1 }, '########\n#@~~~~~#\n########')).toBeLessThan(3.4);
  const slide = (ground: string) => {
    const game = scene(`###########\n#@${ground.repeat(8)}#\n###########`).hold({ moveX: 1, run: true }, 0.7);
    const { x } = game.hero;
    return game.wait(1).hero.x - x;
  };
  expect(slide('=')).toBeGreaterThan(slide('.') + 0.8);
});

const GAP = '##############\n#@...___.....#\n##############';

test('a running jump clears three tiles of pit; a walking one falls, for a heart, back to the edge', () => {
  const leap = (run: boolean) =>
    scene(GAP)
      .until(({ hero }) => hero.x > 4.5, { moveX: 1, run })
      .hold({ moveX: 1, run, jump: true }, 0.6)
      .wait(1);
  expect(leap(true).hero.x).toBeGreaterThan(8);
  expect(leap(true).saw('hero-fell')).toBe(false);
  expect(leap(false).events('hero-hurt')).toMatchObject([{ cause: 'pit', hearts: 1 }]);
  expect(leap(false).hero).toMatchObject({ x: 4.5, z: 0 });
});

test('a jump still works just past the ledge, but a pit cannot be run over', () => {
  const late = scene(GAP).until(({ hero }) => hero.x > 5.3, { moveX: 1, run: true });
  expect(late.hold({ moveX: 1, run: true, jump: true }, 0.7).saw('hero-fell')).toBe(false);
  expect(scene('##########\n#@..._...#\n##########').hold({ moveX: 1, run: true }, 1).saw('hero-fell')).toBe(true);
});

test('a jump pressed just before landing is kept, and holding it does not bounce', () => {
  expect(
    scene(HALL).press({ jump: true }).wait(0.5).press({ jump: true }).wait(0.2).events('hero-jumped'),
  ).toHaveLength(2);
  expect(scene(HALL).hold({ jump: true }, 2).events('hero-jumped')).toHaveLength(1);
});

test('losing every heart costs a life and returns the hero to the start; the last life ends the run', () => {
  const game = scene('##########\n#@....F..#\n##########', { carry: { hearts: 1, maxHearts: 1, lives: 2 } });
  game.until(() => game.saw('hero-respawned'), { moveX: 1 });
  expect(game.hero).toMatchObject({ x: 1.5, y: 1.5 });
  expect(game.state.carry).toMatchObject({ hearts: 1, lives: 1 });
  game.walkTo(5).until(() => game.state.outcome, { moveX: 0.1 });
  expect(game.state.outcome).toEqual({ type: 'game-over', cause: 'flame' });
  expect(game.state.tally).toMatchObject({ damage: 2, deaths: 2, deathsBy: { flame: 2 } });
});

test('a hit knocks the hero back and gives a safe time', () => {
  const game = scene('############\n#@....FFFF.#\n############', {
    legend: { F: { active: 600, period: 700 } },
  }).walkTo(7);
  const [first, second] = game.until(() => game.events('hero-hurt').length === 2).events('hero-hurt');
  expect((second?.tick ?? 0) - (first?.tick ?? 0)).toBe(72);
  expect(Math.abs((second?.x ?? 0) - (first?.x ?? 0))).toBeGreaterThan(0.3);
});

test('the stairs end the floor with a bonus for time', () => {
  const bonus = (delay: number) =>
    scene('#######\n#@..>.#\n#######', { legend: { '>': { tier: 'hard' } } })
      .wait(delay)
      .hold({ moveX: 1 }, 2).state;
  expect(bonus(0).outcome).toEqual({ type: 'exit', tier: 'hard' });
  expect(bonus(0).carry.score - bonus(5).carry.score).toBe(10);
  expect(bonus(30).carry.score).toBe(0);
});

test.each([
  ['a blow', (game: Scene) => Object.assign(game.hero, { action: 'hurt', actionTicks: 0 })],
  ['their opening', (game: Scene) => Object.assign(game.state, { exitOpen: false })],
])('a hero left on the stairs by %s takes them only by a step toward their middle', (_, befall) => {
  const after = (moveX: number) => {
    const game = scene('#######\n#@..>.#\n#######');
    game.hero.x = 4.2;
    befall(game);
    game.press({}).state.exitOpen = true;
    return game.wait(2).hold({ moveX }, 0.5).state.outcome?.type;
  };
  expect([after(0), after(-1), after(1)]).toEqual([undefined, undefined, 'exit']);
});

test('packing an input twice is the same as once, whatever it holds', () => {
  const axis = fc.oneof(fc.double(), fc.double({ min: -1.5, max: 1.5 }));
  const input = fc.record({
    moveX: axis,
    moveY: axis,
    run: fc.boolean(),
    jump: fc.boolean(),
    attack: fc.boolean(),
    throw: fc.boolean(),
  });
  fc.assert(
    fc.property(input, (raw) => {
      const once = unpackInput(packInput(raw));
      expect(packInput(once)).toBe(packInput(raw));
      expect(Math.hypot(once.moveX, once.moveY)).toBeLessThan(1.06);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
