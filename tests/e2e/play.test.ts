import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { writeDump } from '../../src/floor/forms/dump.ts';
import { drawnFloor } from './drawn-floor.ts';
import { useSite } from './site.ts';

const site = useSite();
const uncommented = (dump: string) => dump.replace(/^; .*\n/gm, '');

test('keys collect a coin, kill a crab, meet a trap, take the stairs and buy a relic', async () => {
  const player = await site.open();
  await player.play(drawnFloor(`@$......c.....^ ${'##############* '.repeat(24)} ##############>`));
  await player.hold('ArrowRight', () => (hollowdeep.state().score ?? 0) >= 10);
  expect((await player.state()).x).toBeGreaterThan(1.5);

  await player.page.keyboard.down('KeyD');
  await expect
    .poll(async () => {
      await player.press('KeyZ');
      return player.page.evaluate(() => hollowdeep.world()?.tally.kills);
    })
    .toBe(1);
  await player.until(() => hollowdeep.world()?.tally.damageBy['floor-spikes']);

  await player.hold('ArrowDown', () => hollowdeep.world()?.outcome);
  await player.page.keyboard.up('KeyD');
  await player.sees('summary');
  await player.reads('Depth 1 cleared');
  await player.press('Enter');
  await player.sees('shrine');
  await player.press('ArrowUp', 'Enter');
  await player.reads('Yours');
  await player.press('ArrowDown', 'Enter');
  await player.sees('playing');
  expect((await player.state()).depth).toBe(2);
  expect(await player.page.evaluate(() => hollowdeep.world()?.carry.relics)).toHaveLength(1);
});

test('the last life ends the run, names the cause and gives the log', async () => {
  const player = await site.open();
  await player.drop('hero: { hearts: 1, lives: 1 }', 'frail.yaml');
  await player.reads('Now using the rules in frail.yaml');
  await player.play(drawnFloor('@...___...>'));
  await player.hold('ArrowRight', () => hollowdeep.world()?.outcome);
  await player.sees('game-over');
  await player.reads('Pit');
  const log = await player.download(() => player.click('Run log'));
  expect(log.text).toMatch(/died/);
  await player.click('One more go');
  expect(await player.state()).toMatchObject({ screen: 'playing', lives: 1 });
});

test.each(['standard', 'classic'] as const)('F3 saves what the generator prints, on %s floors', async (preset) => {
  const player = await site.open(`seed=Moss&depth=2&preset=${preset}`);
  for (const depth of [2, 3]) {
    const { text } = await player.download(() => player.press('F3'));
    expect(uncommented(text)).toBe(uncommented(writeDump(generate(loadPreset(preset), { seed: 'moss', depth }))));
    await player.descend();
  }
});

test('a key skips the fly-over and acts, and a dump resumes where it was saved', async () => {
  const player = await site.open('seed=moss');
  const start = await player.state();
  await player.hold('ArrowUp', (y) => (hollowdeep.state().y ?? 0) < y - 0.5, start.y ?? 0);
  expect(await player.page.evaluate(() => hollowdeep.camera().shot)).toBe('follow');
  await player.press('Escape');
  const paused = await player.state();
  const dump = await player.download(() => player.click('Floor dump'));
  await player.click('Quit to title');
  await player.drop(dump.text, dump.name);
  await player.sees('playing');
  const resumed = await player.state();
  expect(resumed.y).toBeCloseTo(paused.y ?? 0, 1);
  expect(resumed.tick).toBeGreaterThanOrEqual(paused.tick ?? 0);
});

test('the free camera takes the keys from the hero, and the map stops time', async () => {
  const player = await site.open('seed=moss');
  const { x, y } = await player.state();
  await player.press('KeyF');
  await player.page.keyboard.down('KeyW');
  await player.ticks(20);
  await player.page.keyboard.up('KeyW');
  await player.press('KeyF', 'KeyM');
  const onMap = await player.state();
  expect(onMap).toMatchObject({ screen: 'map', x, y });
  await player.frames(5);
  expect((await player.state()).tick).toBe(onMap.tick);
  await player.press('KeyM');
  await player.sees('playing');
});

test('thirty descents leave the GPU as it was, within 40 draw calls', async () => {
  const player = await site.open('seed=long-way');
  const stats = [];
  for (let depth = 1; depth <= 30; depth++) {
    await player.descend();
    await player.frames();
    stats.push(await player.page.evaluate(() => hollowdeep.stats()));
  }
  expect((await player.state()).depth).toBe(31);
  for (const count of ['geometries', 'textures'] as const) {
    const counts = stats.map((each) => each[count]);
    expect(Math.max(...counts.slice(15))).toBeLessThanOrEqual(Math.max(...counts.slice(0, 15)));
  }
  expect(stats.filter(({ drawCalls }) => drawCalls < 1 || drawCalls > 40)).toEqual([]);
});
