import { expect, test } from 'vitest';
import { scene } from '../scene.ts';

test('a boulder crushes a hero who stands still', () => {
  const game = scene(`
    ##############
    #@..........O#
    ##############`);
  game.hold({ moveX: 1 }, 0.5).wait(4);
  expect(game.events('hero-died')).toMatchObject([{ cause: 'boulder' }]);
});

test('a boulder rumbles, misses a hero who steps aside, and breaks on the wall', () => {
  const game = scene(
    `
    ##################
    #................#
    #..............O.#
    #................#
    #####.############
        #.#
        #.#
        #@#
        ###`,
    { legend: { O: { facing: 'west', triggerAt: 10 } } },
  );
  game.until(() => game.saw('trap-warned'), { moveY: -1 }).hold({ moveY: 1 }, 0.3);
  game.until(() => game.saw('boulder-broke'));
  expect(game.events('boulder-broke')[0]?.x).toBeCloseTo(2.25, 0);
  expect(game.saw('hero-hurt')).toBe(false);
  expect(game.simulation.world.physics.bodyCount).toBeLessThan(4);
});

test.each([
  ['floor-spikes', '#########\n#@....^.#\n#########'],
  ['flame', '#########\n#@....F.#\n#########'],
  ['darts', '######D##\n#@......#\n#########'],
  ['wall-spikes', '######W##\n#@......#\n#########'],
])('%s warn before they hurt a hero who stays', (cause, drawing) => {
  const game = scene(drawing).walkTo(6);
  game.until(() => game.saw('hero-hurt'));
  const [hurt] = game.events('hero-hurt');
  expect(hurt).toMatchObject({ cause, hearts: 1 });
  const { warn, period } = game.state.traps[0]?.entity ?? { warn: 0, period: 1 };
  expect((hurt?.tick ?? 0) % period).toBeGreaterThanOrEqual(warn);
  expect(scene(drawing).walkTo(5).wait(6).saw('hero-hurt')).toBe(false);
});

test('a jump clears raised spikes, but not a flame', () => {
  const burning = { warn: 15, active: 600, period: 700 };
  const leap = (glyph: string) =>
    scene(`###########\n#@....${glyph}...#\n###########`, { legend: { [glyph]: burning } })
      .walkTo(5)
      .hold({ moveX: 1, jump: true }, 0.7)
      .saw('hero-hurt');
  expect([leap('^'), leap('F')]).toEqual([false, true]);
});

test('pressure spikes wait for the hero, miss one who keeps going, and then reload', () => {
  const game = scene('###########\n#@....^...#\n###########', { legend: { '^': { trigger: 'hero' } } });
  expect(game.wait(5).saw('trap-warned')).toBe(false);
  game.walkTo(7).until(() => game.saw('trap-fired'));
  game.wait(0.7).hold({ moveX: -1 }, 0.45);
  expect(game.events('trap-warned')).toHaveLength(1);
  game.wait(2).walkTo(6).wait(1);
  expect(game.events('trap-warned')).toHaveLength(2);
  expect(game.events('hero-hurt')).toHaveLength(1);
});

test('a pillar stops darts', () => {
  const alley = (middle: string) =>
    scene(`##############\n#@......${middle}....D\n##############`).walkTo(6).wait(5).saw('hero-hurt');
  expect([alley('.'), alley('I')]).toEqual([true, false]);
});

test('a blade hurts only where it swings', () => {
  const corridor = '##########\n#........#\n#@....B..#\n#........#\n##########';
  expect(scene(corridor).walkTo(6).wait(3).events('hero-hurt')[0]).toMatchObject({ cause: 'blade' });
  expect(scene(corridor).walkTo(5).wait(6).saw('hero-hurt')).toBe(false);
});

test('a crumbling floor holds a passer-by, drops a loiterer, and comes back', () => {
  const drawing = '##########\n#@....x..#\n##########';
  expect(scene(drawing).walkTo(8).saw('hero-fell')).toBe(false);
  const game = scene(drawing).walkTo(6).wait(1.5);
  expect(game.events('hero-hurt')).toMatchObject([{ cause: 'crumble' }]);
  expect(game.wait(3).walkTo(8).events('hero-fell')).toHaveLength(1);
});

test('traps never harm enemies', () => {
  const patrol = [6, 10].map((x) => ({ x, y: 1 }));
  const game = scene('########D####\n#@....c^^F^.#\n#############', { legend: { c: { patrol } } }).wait(10);
  expect(game.state.enemies).toMatchObject([{ health: 2 }]);
});
