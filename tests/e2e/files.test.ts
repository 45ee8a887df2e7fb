import { expect, test } from 'vitest';
import { NO_INPUT, packInput } from '../../src/sim/input.ts';
import { readReplay, writeReplay } from '../../src/sim/replay/format.ts';
import { Rerun } from '../../src/sim/replay/rerun.ts';
import { drawnFloor } from './drawn-floor.ts';
import { useSite } from './site.ts';

const site = useSite();

test('a floor played in the browser replays to the same hash in Node, and in the viewer', async () => {
  const player = await site.open('seed=moss&depth=4');
  await player.hold('KeyD', () => (hollowdeep.state().tick ?? 0) > 30);
  await player.press('Space', 'KeyZ', 'KeyX');
  await player.page.evaluate(() => hollowdeep.autoplay('fighter', 'expert'));
  await player.ticks(480);
  await player.press('Escape');
  const paused = await player.state();
  const file = await player.download(() => player.click('Save replay'));

  const replay = readReplay(file.text, file.name);
  const rerun = new Rerun(replay);
  for (let tick = 0; tick < replay.ticks; tick++) rerun.step();
  expect(rerun.divergedAt).toBeUndefined();
  expect(rerun.simulation.hash()).toBe(await player.page.evaluate(() => hollowdeep.hash()));

  await player.drop(file.text, file.name);
  await player.sees('replay');
  await player.press('Enter');
  const stopped = await player.state();
  await player.frames(4);
  expect((await player.state()).tick).toBe(stopped.tick);
  await player.press('ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  expect(await player.state()).toEqual({ ...paused, screen: 'replay' });

  await player.drop(writeReplay({ ...replay, inputs: [[packInput(NO_INPUT), replay.ticks]] }), 'altered.json');
  await player.reads(/no longer matches the recording from tick \d+/);
  await player.drop(writeReplay({ ...replay, rules: replay.rules + 1 }), 'other-rules.json');
  await player.reads('this is an outline of the run');
  await player.press('Escape');
  await player.sees('title');
});

test('an unfair floor shows its faults, and a broken file its line', async () => {
  const player = await site.open('seed=moss');
  await player.drop(drawnFloor('@...#...>'), 'walled.json');
  await player.reads('This floor is not fair');
  await player.reads(/At \d+, 1: /);
  await player.drop('spawns:\n  coin: { chance: 35 }\n', '<b>odds.yaml');
  await player.reads('<b>odds.yaml:2:');
  await player.press('Escape');
  expect(await player.state()).toMatchObject({ screen: 'paused', seed: 'moss' });
});

test('a file can be chosen from the title', async () => {
  const player = await site.open();
  const [chooser] = await Promise.all([player.page.waitForEvent('filechooser'), player.click('Open a file')]);
  const buffer = Buffer.from(`\ufeff${drawnFloor('@......>')}`, 'utf16le');
  await chooser.setFiles({ name: 'floor.txt', mimeType: 'text/plain', buffer });
  await player.until(() => hollowdeep.state().seed === 'drawn');
  expect(await player.stored('run')).toBeNull();
});

test('a config served in the page is the one played, also by a shared link', async () => {
  const player = await site.open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await player.page.route(/seed=/, async (route) => {
    const script = '<script type="application/json" id="hollowdeep-config">{"hero":{"lives":7}}</script>';
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace('</head>', `${script}</head>`) });
  });
  await player.page.goto(site.address('seed=moss'));
  await player.sees('playing');
  expect((await player.state()).lives).toBe(7);
  await player.press('Escape');
  await player.click('Share link');
  await player.reads('Link copied');
  await player.reads('A link cannot carry your own config');
  await player.page.goto(`${await player.page.evaluate(() => navigator.clipboard.readText())}&debug&quality=low`);
  await player.sees('playing');
  expect(await player.state()).toMatchObject({ seed: 'moss', lives: 7 });
});
