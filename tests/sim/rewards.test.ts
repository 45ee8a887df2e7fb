import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { Simulation } from '../../src/sim/simulation.ts';
import { drawFloor, scene } from '../scene.ts';

const lane = (things: string) => `${'#'.repeat(things.length + 3)}\n#@${things}#\n${'#'.repeat(things.length + 3)}`;

test('treasure gives points and gold, and a hundred coins a life', () => {
  const game = scene(lane('.$*d.'), { legend: { d: 'diamond' }, carry: { coins: 99 } }).walkTo(6);
  expect(game.state.carry).toMatchObject({ score: 160, gold: 16, coins: 0, lives: 4 });
});

test('a potion heals one heart or all, and waits until it is needed', () => {
  const heartsAfter = (hearts: number, full?: true) =>
    scene(lane('.!.'), { legend: { '!': { full } }, carry: { hearts } }).walkTo(4).state;
  expect([heartsAfter(1).carry.hearts, heartsAfter(1, true).carry.hearts]).toEqual([2, 5]);
  expect(heartsAfter(5).pickups).toHaveLength(1);
});

test('a blow opens a chest from beside it, and its loot flies to the hero', () => {
  const game = scene(lane('....C'), { legend: { C: { loot: ['gem', 'diamond'] } } });
  expect(game.walkTo(4).hold({ attack: true }, 0.5).saw('chest-opened')).toBe(false);
  game.walkTo(5).hold({ attack: true }, 1).hold({ moveX: -1 }, 1.5);
  expect(game.events('chest-opened')).toHaveLength(1);
  expect(game.state.carry.score).toBe(150);
});

test('a door holds until the hero has its key', () => {
  const game = scene('##########\n#k.@..+..#\n##########').hold({ moveX: 1 }, 2);
  expect(game.events('door-locked')).toHaveLength(1);
  expect(game.hero.x).toBeLessThan(6);
  expect(game.hold({ moveX: -1 }, 1.5).walkTo(8).hero.keys).toEqual([]);
});

test('a cracked wall hides what is behind it until it is struck', () => {
  const floor = drawFloor(lane('...%...'));
  floor.rooms = [{ id: 50, x: 1, y: 1, w: 4, h: 1, role: 'entrance' }];
  floor.corridors = [{ id: 51, from: 50, to: 50, length: 4, path: [{ x: 5, y: 1 }] }];
  const simulation = new Simulation(floor, loadPreset('standard'));
  const seen = () => [5, 7].map((x) => simulation.state.seen[floor.width + x]);
  const push = { moveX: 1, moveY: 0, run: false, jump: false, throw: false };
  for (let tick = 0; tick < 90; tick++) simulation.step({ ...push, attack: false });
  expect(seen()).toEqual([1, 0]);
  simulation.step({ ...push, attack: true });
  expect(seen()).toEqual([1, 1]);
});

test('gates close behind the hero until the arena is won', () => {
  const game = scene('################\n#....|..@.....c#\n################');
  expect(game.hold({ moveX: -1 }, 2).hero.x).toBeGreaterThan(6);
  game.until(() => game.saw('enemy-died'), { moveX: 1, attack: true }).wait(0.1);
  expect(game.events('gates-opened')).toHaveLength(1);
});

test('a shrine heals once', () => {
  const game = scene(lane('..&'), { carry: { hearts: 1 } }).hold({ moveX: 1 }, 1);
  expect(game.state.carry.hearts).toBe(5);
  game.state.carry.hearts = 1;
  expect(game.hold({ moveX: 1 }, 1).state.carry.hearts).toBe(1);
});

test('an invincibility potion lasts ten seconds', () => {
  const game = scene(lane('..s.F.'), { legend: { s: 'potion-star' } }).walkTo(6);
  expect(game.wait(9).saw('hero-hurt')).toBe(false);
  expect(game.wait(4).saw('hero-hurt')).toBe(true);
});

test('knives hit at a distance, stop at a pillar and run out', () => {
  const thrown = (between: string) => {
    const game = scene(lane(`...${between}...c`), { carry: { knives: 1 } }).press({ moveX: 1 });
    return game.press({ throw: true }).wait(1).press({ throw: true }).wait(1);
  };
  expect(thrown('.').events('enemy-hit')).toHaveLength(1);
  expect(thrown('I').saw('enemy-hit')).toBe(false);
  expect(thrown('.').events('hero-threw')).toHaveLength(1);
});

type Game = ReturnType<typeof scene>;
const crabAt = (game: Game, offset: number) => {
  Object.assign(game.walkTo(6).state.enemies[0] ?? {}, { x: game.hero.x + offset });
  return game;
};
const throwEast = (game: Game) => game.press({ moveX: 1 }).press({ throw: true });

const RELICS: [relic: string, things: string, works: (game: Game) => boolean][] = [
  ['long-blade', '..........c', (game) => crabAt(game, 2.2).press({ attack: true }).saw('enemy-hit')],
  ['whirlwind', '..........c', (game) => crabAt(game, -1.5).press({ attack: true }).saw('enemy-hit')],
  [
    'feather',
    '..',
    (game) => game.press({ jump: true }).wait(0.3).press({ jump: true }).events('hero-jumped').length === 2,
  ],
  ['magnet', '..$', (game) => game.wait(1).saw('picked-up')],
  ['boomerang', '......c', (game) => throwEast(game).wait(1).state.carry.knives === 5],
  ['knife-fan', '......', (game) => throwEast(game).state.projectiles.length === 3],
  ['stomp-boots', '..........c', (game) => crabAt(game, 2).hold({ jump: true }, 0.65).saw('enemy-hit')],
  ['ward', '....F.', (game) => game.walkTo(6).until(({ hero }) => hero.safeTicks > 0).state.carry.hearts === 5],
  ['idol', '$.', (game) => game.walkTo(2).state.carry.score === 20],
  ['spyglass', '.', ({ hero }) => hero.hasMap && hero.hasCompass],
  ['sunblade', '....c', (game) => game.press({ moveX: 1, attack: true }).wait(0.5).saw('enemy-hit')],
  [
    'thorns',
    '.......g',
    (game) =>
      game
        .walkTo(6)
        .until(() => game.saw('hero-hurt'))
        .saw('enemy-hit'),
  ],
  [
    'mirror',
    '.........a',
    (game) =>
      game
        .walkTo(4)
        .until(({ state, hero }) => state.projectiles.some(({ x }) => x - hero.x < 1.7))
        .press({ attack: true })
        .wait(1)
        .saw('enemy-hit'),
  ],
  [
    'fang',
    '....c',
    (game) => {
      Object.assign(game.state.tally, { kills: 7 });
      Object.assign(game.state.carry, { hearts: 3 });
      return game.until(() => game.saw('enemy-died'), { moveX: 1, attack: true }).saw('hero-healed');
    },
  ],
];

test.each(RELICS)('the %s changes how one plays', (relic, things, works) => {
  const play = (relics: string[]) => works(scene(lane(things), { legend: { a: 'archer' }, carry: { relics } }));
  expect([play([]), play([relic])]).toEqual([false, true]);
});
