import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { drawnFloor } from './drawn-floor.ts';
import type { Player } from './player.ts';
import { useSite } from './site.ts';

const site = useSite();

/** Presses a key until the focus is on the control named. */
async function reach(player: Player, key: string, name: string): Promise<void> {
  for (let presses = 0; presses < 25 && !(await player.focused()).startsWith(name); presses++) await player.press(key);
  expect(await player.focused()).toContain(name);
}

test('the keyboard alone types a seed, plays, pauses and quits', async () => {
  const player = await site.open();
  await reach(player, 'ArrowDown', 'Enter a seed');
  await player.press('Enter', 'Enter');
  await player.reads('Type a word or two first');
  const seed = '<img src=x> wasd fmp';
  await player.page.keyboard.type(seed);
  await player.press('ArrowDown', 'ArrowRight', 'ArrowUp', 'Enter');
  expect(await player.state()).toMatchObject({ screen: 'playing', seed });
  expect(await player.page.evaluate(() => hollowdeep.floor()?.origin.preset)).toBe('classic');
  await player.press('Escape');
  await player.reads(`Seed: ${seed}`);
  await player.press('ArrowDown', 'ArrowDown', 'Tab');
  expect(await player.focused()).toBe('Quit to title');
  await player.press('Space');
  await player.sees('title');
  expect(await player.focused()).toContain('Continue');
});

test('options and keys are changed by keyboard, and outlast a reload', async () => {
  const player = await site.open('seed=moss');
  await player.press('Escape');
  await reach(player, 'ArrowDown', 'Options');
  await player.press('Enter');
  await reach(player, 'ArrowRight', 'Controls');
  await player.press('ArrowDown', 'Enter');
  await reach(player, 'ArrowDown', 'Jump');
  await player.press('Enter', 'ControlLeft');
  await player.reads('The browser needs that key');
  await player.press('Enter', 'KeyC');
  expect(await player.focused()).toBe('Jump: C');
  await player.press('Escape', 'ArrowUp');
  await reach(player, 'ArrowLeft', 'Game');
  await player.press('ArrowDown', 'ArrowRight', 'ArrowRight');
  expect(await player.focused()).toBe('Idioma');

  await player.page.reload();
  await player.reads('Moverse');
  await player.press('Space');
  await player.ticks(3);
  expect(await player.page.evaluate(() => hollowdeep.world()?.tally.jumps)).toBe(0);
  await player.press('KeyC');
  await player.until(() => hollowdeep.world()?.tally.jumps === 1);
});

test('a wish for less motion turns off the shake and the fly-over', async () => {
  const player = await site.open('seed=moss', { reducedMotion: 'reduce' });
  expect(await player.page.evaluate(() => hollowdeep.camera().shot)).toBe('follow');
  await player.press('Escape');
  await player.click('Options');
  await player.page.getByRole('tab', { name: 'Picture' }).click();
  expect(await player.page.getByRole('switch', { name: 'Screen shake' }).isChecked()).toBe(false);
});

test('a link with a mistake says so, over the title', async () => {
  const player = await site.open('seed=moss&depth=<i>deep</i>');
  await player.reads('not "<i>deep</i>"');
  await player.press('Enter');
  await player.sees('title');
});

test('axe finds nothing serious in any menu', async () => {
  const player = await site.open('', { reducedMotion: 'reduce', viewport: { width: 960, height: 540 } });
  const audit = async (screen: string) => {
    await player.sees(screen);
    const { violations } = await new AxeBuilder({ page: player.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id}: ${html.slice(0, 120)}`)),
    ).toEqual([]);
  };
  const visit = async (button: string, screen: string) => {
    await player.click(button);
    await audit(screen);
    await player.press('Escape');
  };
  await audit('title');
  await visit('New run', 'new-run');
  await visit('Enter a seed', 'seed');
  await visit('Best runs', 'best-runs');
  await player.click('Options');
  for (const name of ['Game', 'Picture', 'Sound', 'Data', 'Controls']) {
    await player.page.getByRole('tab', { name }).click();
    await audit('options');
  }
  await visit('Keys and buttons', 'bindings');

  await player.play(drawnFloor('@...>'));
  await player.press('Escape');
  await audit('paused');
  const replay = await player.download(() => player.click('Save replay'));
  await visit('Map', 'map');
  await player.press('Escape');
  await player.hold('KeyD', () => hollowdeep.world()?.outcome);
  await audit('summary');
  await player.press('Enter');
  await audit('shrine');
  await player.drop(replay.text, replay.name);
  await audit('replay');
  await player.drop('hero: { hearts: 1, lives: 1 }', 'frail.yaml');
  await player.reads('Now using');
  await player.play(drawnFloor('@...___...>'));
  await player.hold('KeyD', () => hollowdeep.world()?.outcome);
  await audit('game-over');
  await player.drop('hero: 3', 'wrong.yaml');
  await audit('message');
});
