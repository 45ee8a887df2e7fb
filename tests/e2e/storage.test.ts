import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.ts';
import { openFloor } from '../../src/difficulty/open-floor.ts';
import { newRun } from '../../src/sim/run.ts';
import { drawnFloor } from './drawn-floor.ts';
import type { Player } from './player.ts';
import { useSite } from './site.ts';

const site = useSite();

async function reopen(player: Player): Promise<void> {
  await player.page.goto(site.address());
  await player.sees('title');
}

/** Continues a run that is one step from its end, and takes that step. */
async function loseARun(player: Player, seed: string): Promise<void> {
  const config = parseConfig('hero: { hearts: 1, lives: 1 }', 'frail.yaml');
  const { floor } = openFloor(drawnFloor('@...___...>'), 'pit.json');
  const run = newRun(config, { seed, mode: 'seeded', director: false });
  const save = JSON.stringify({ version: 1, data: { id: seed, rules: 'custom', run, config, floor, atShrine: false } });
  await player.drop(JSON.stringify({ format: 'hollowdeep-export', version: 1, data: { run: save } }), 'export.json');
  await player.click('Continue');
  await player.hold('KeyD', () => hollowdeep.world()?.outcome);
  await player.sees('game-over');
  expect(await player.stored('run')).toBeNull();
}

test('a run continues after a reload, from the start of its floor', async () => {
  const player = await site.open();
  await player.click('New run');
  await player.click('Standard');
  await player.descend();
  const start = await player.state();
  const floor = await player.page.evaluate(() => hollowdeep.floor());
  await player.hold('KeyW', (y) => hollowdeep.state().y !== y, start.y);
  await reopen(player);
  await player.click(/Continue.*Depth 2/);
  expect(await player.state()).toMatchObject({ ...start, tick: expect.any(Number) });
  expect(await player.page.evaluate(() => hollowdeep.floor())).toEqual(floor);
});

test('neither a link, the daily run nor a new run takes a saved run unasked', async () => {
  const player = await site.open('seed=first');
  await player.descend();
  const saved = await player.stored('run');
  await player.page.goto(site.address('seed=second'));
  await player.reads('Your saved run is kept');
  await player.descend();
  await reopen(player);
  await player.click('Daily run');
  expect((await player.state()).seed).toMatch(/^daily-\d{4}-\d\d-\d\d$/);
  await reopen(player);
  await player.click('Enter a seed');
  await player.page.keyboard.type('third\n');
  await player.reads('Give up your saved run?');
  expect(await player.stored('run')).toBe(saved);
  await player.click('Replace it');
  expect(await player.stored('run')).not.toBe(saved);
});

test('with storage blocked the game says so and plays', async () => {
  const prepare = () => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    });
  };
  const player = await site.open('seed=moss', { prepare });
  await player.reads('This browser blocks storage');
  await player.descend();
  await player.ticks(5);
});

test('with storage full the game says so, keeps the save and plays', async () => {
  const player = await site.open('seed=moss');
  const saved = await player.stored('run');
  await player.page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size >= 1; index++) {
      try {
        localStorage.setItem(`filler${index}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await player.descend();
  await player.reads('Storage is full');
  await player.ticks(5);
  expect(await player.stored('run')).toBe(saved);
});

test('damaged and newer data are named and kept', async () => {
  const prepare = () => {
    localStorage.setItem('hollowdeep.run', '{"version":1,"data":{"ru');
    localStorage.setItem('hollowdeep.options', '{"version":99,"data":"later"}');
  };
  const player = await site.open('seed=moss', { prepare });
  await player.reads(/damaged.*saved run/);
  await player.reads(/newer version.*options/);
  await player.press('Escape');
  await player.click('Options');
  await player.page.getByRole('switch').first().click();
  const kept = await player.page.evaluate(() => Object.values(localStorage));
  expect(kept).toEqual(expect.arrayContaining(['{"version":1,"data":{"ru', '{"version":99,"data":"later"}']));
});

test('two tabs keep the records of both, which an export carries to another browser', async () => {
  const first = await site.open();
  const second = await site.open('', { beside: first });
  await loseARun(second, 'tab-two');
  await first.page.bringToFront();
  await loseARun(first, 'tab-one');
  await first.click('Quit to title');
  await first.click('Options');
  await first.page.getByRole('tab', { name: 'Data' }).click();
  const file = await first.download(() => first.click('Export everything'));

  const elsewhere = await site.open();
  await elsewhere.drop(file.text, file.name);
  await elsewhere.reads('Imported.');
  await elsewhere.click('Best runs');
  await elsewhere.reads('tab-one');
  await elsewhere.reads('tab-two');
});
