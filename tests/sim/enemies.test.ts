import { describe, expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { NO_INPUT } from '../../src/sim/input.ts';
import { Simulation } from '../../src/sim/simulation.ts';
import { drawFloor, type Scene, scene } from '../scene.ts';

const ARENA = `
  ####################
  #..................#
  #..................#
  #..................#
  #@...........e.....#
  #..................#
  #..................#
  #..................#
  ####################`;

const facing = (kind: string, details = {}) =>
  scene(ARENA, { legend: { e: { kind, ...details } }, carry: { hearts: 99, maxHearts: 99 } });

function fight(game: Scene, done: () => unknown): Scene {
  for (let tick = 0; tick < 7200 && !done(); tick++) {
    const foe = game.state.enemies.find(({ mode }) => mode !== 'dead');
    game.press({ moveX: (foe?.x ?? 0) - game.hero.x, moveY: (foe?.y ?? 0) - game.hero.y, run: true, attack: true });
  }
  return game;
}

describe.each(Object.keys(loadPreset('standard').enemies))('a %s', (kind) => {
  test('hurts only after a wind-up that can be read', () => {
    const game = facing(kind).walkTo(12);
    game.until(() => game.saw('hero-hurt'));
    expect(
      (game.events('hero-hurt')[0]?.tick ?? 0) - (game.events('enemy-wound-up')[0]?.tick ?? 1e9),
    ).toBeGreaterThanOrEqual(24);
  });

  test('can be killed with the sword', () => {
    const game = facing(kind);
    expect(fight(game, () => game.saw('enemy-died')).saw('enemy-died')).toBe(true);
  });
});

test('a crab patrols its line and leaves a distant hero alone', () => {
  const game = facing('crab', { patrol: [13, 16].map((x) => ({ x, y: 4 })) }).walkTo(7);
  const places = Array.from({ length: 80 }, () => game.wait(0.1).state.enemies[0]?.x ?? 0);
  expect(Math.min(...places)).toBeCloseTo(13.6, 0);
  expect(Math.max(...places)).toBeCloseTo(16.4, 0);
  expect(game.saw('enemy-alerted')).toBe(false);
});

test('a goblin follows round a corner, and gives up when led too far', () => {
  const game = scene(`
    ###############################
    #@............................#
    ############################..#
                         #.....#..#
                         #..g.....#
                         ##########`);
  game.walkTo(28).until(() => game.saw('enemy-alerted'), { moveY: 1 });
  game.hold({ moveY: -1 }, 0.8).hold({ moveX: -1 }, 0.9);
  const [goblin] = game.state.enemies;
  game.until(() => (goblin?.y ?? 9) < 2);
  game.until(() => goblin?.mode === 'return', { moveX: -0.82 });
  expect(goblin?.x).toBeCloseTo(10.5, 0);
  expect(game.hold({ moveX: -1 }, 0.5).wait(2).state.enemies[0]?.x).toBeGreaterThan(15);
});

test('a step aside in the wind-up is enough', () => {
  const game = facing('goblin').walkTo(8);
  game
    .until(() => game.saw('enemy-wound-up'))
    .wait(0.25)
    .hold({ moveX: -1 }, 0.4);
  expect(game.saw('enemy-attacked')).toBe(true);
  expect(game.saw('hero-hurt')).toBe(false);
});

test('a swing hits what is in front or touching, once, and not what is behind', () => {
  const stand = (column: number) => {
    const game = scene('##########\n#@.....c.#\n##########').walkTo(5);
    Object.assign(game.state.enemies[0] ?? {}, { x: game.hero.x + column });
    return game.hold({ attack: true }, 0.2).events('enemy-hit').length;
  };
  expect([1.6, -0.6, -1.6, 2.4].map(stand)).toEqual([1, 1, 0, 0]);
});

test('nothing can hurt the hero at the start', () => {
  const game = scene('#########\n#@..g.a.#\n#########', { legend: { a: 'archer' } }).wait(10);
  expect(game.saw('enemy-wound-up')).toBe(false);
});

test('a bat crosses a pit that stops a goblin', () => {
  const moat = (kind: string) =>
    scene('##############\n#@....___.e..#\n##############', { legend: { e: kind } })
      .walkTo(4)
      .wait(6);
  expect([moat('bat').saw('hero-hurt'), moat('goblin').saw('hero-hurt')]).toEqual([true, false]);
});

test('an archer backs away, and a pillar stops its arrows', () => {
  const game = facing('archer').walkTo(11);
  expect(game.wait(1).state.enemies[0]?.x).toBeGreaterThan(13.6);
  expect(
    scene('#############\n#@....I..a..#\n#############', { legend: { a: 'archer' } })
      .walkTo(4)
      .wait(6)
      .saw('hero-hurt'),
  ).toBe(false);
});

test('a boar that misses stuns itself on the wall', () => {
  const game = scene(
    '############\n#@.........#\n#..........#\n#..........#\n####....e..#\n####.......#\n############',
    { legend: { e: 'boar' } },
  );
  game.walkTo(4).until(() => game.hero.y > 4.3, { moveY: 1 });
  game.until(
    () =>
      game.state.enemies[0]?.mode === 'attack' ||
      (game.state.enemies[0]?.mode === 'windup' && game.state.enemies[0].modeTicks > 25),
  );
  game.hold({ moveX: 0.3, moveY: -1, run: true }, 0.35).wait(1.2);
  expect(game.saw('enemy-stunned')).toBe(true);
});

test('a slime splits in two', () => {
  const game = facing('slime');
  fight(game, () => game.saw('enemy-died'));
  expect(game.events('enemy-appeared')).toMatchObject([{ kind: 'slimelet' }, { kind: 'slimelet' }]);
});

test("a knight's shield stops a blow from the front until it has swung", () => {
  const game = facing('knight').walkTo(9);
  game
    .until(() => game.saw('enemy-wound-up'))
    .press({ moveX: 1, attack: true })
    .hold({ moveX: 1 }, 0.1);
  expect([game.saw('enemy-blocked'), game.saw('enemy-hit')]).toEqual([true, false]);
  game.until(() => game.saw('enemy-attacked')).hold({ moveX: 1, attack: true }, 0.9);
  expect(game.saw('enemy-hit')).toBe(true);
});

test.each(['spider', 'mimic'])('a %s hides until the hero is near', (kind) => {
  const game = facing(kind).walkTo(9).wait(2);
  expect(game.state.enemies[0]?.mode).toBe('hidden');
  expect(game.walkTo(12).wait(0.2).events('enemy-appeared')).toMatchObject([{ kind }]);
});

test("a summoner's wisps die with it and give nothing", () => {
  const game = facing('summoner').walkTo(7);
  game.until(() => game.saw('enemy-appeared'));
  fight(game, () => game.events('enemy-died').some(({ kind }) => kind === 'summoner')).wait(1);
  expect(game.state.enemies).toEqual([]);
  expect(game.state.tally.kills).toBe(1);
});

test('an elite has more health and is worth more', () => {
  const game = facing('goblin', { elite: 2 });
  expect(game.state.enemies[0]?.health).toBe(6);
  expect(fight(game, () => game.saw('enemy-died')).events('enemy-died')[0]?.points).toBeGreaterThan(40);
});

test.each(['crab-king', 'lich', 'golem'])('the %s bars the stairs, and changes phase before it falls', (kind) => {
  const game = facing(kind);
  expect(game.state.exitOpen).toBe(false);
  fight(game, () => game.state.exitOpen);
  expect(game.saw('boss-enraged')).toBe(true);
  expect(game.saw('exit-opened')).toBe(true);
});

test('a shockwave can be jumped', () => {
  const slam = (jumps: boolean) => {
    const game = facing('golem').walkTo(8);
    const gap = () =>
      Math.min(
        ...game.state.shockwaves.map((wave) => Math.hypot(wave.x - game.hero.x, wave.y - game.hero.y) - wave.radius),
      );
    const { hearts } = game.until(() => gap() < 1.4).state.carry;
    game.hero.safeTicks = 0;
    return game.hold({ jump: jumps }, 0.6).state.carry.hearts < hearts;
  };
  expect([slam(false), slam(true)]).toEqual([true, false]);
});

test('a boss cannot be struck for free from outside its hall', () => {
  const floor = drawFloor('####################\n#@...........e.....#\n####################', {
    legend: { e: 'crab-king' },
  });
  floor.rooms = [{ id: 50, x: 13, y: 1, w: 6, h: 1, role: 'exit' }];
  floor.corridors = [{ id: 51, from: 50, to: 50, length: 12, path: [{ x: 1, y: 1 }] }];
  const windsUp = (x: number) => {
    const simulation = new Simulation(floor, loadPreset('standard'), { from: { x, y: 1.5, tick: 0 } });
    return Array.from({ length: 120 }, () => simulation.step(NO_INPUT)).some((events) =>
      events.some(({ type }) => type === 'enemy-wound-up'),
    );
  };
  expect([windsUp(6.5), windsUp(10.9)]).toEqual([false, true]);
});
