import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { playFloor } from '../../src/bots/playtest.ts';
import { loadPreset } from '../../src/config/load.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { writeDump } from '../../src/floor/forms/dump.ts';
import { type Replay, writeReplay } from '../../src/sim/replay/format.ts';
import { hollowdeep as commandLine, scratchFile } from '../cli/run.ts';
import { useSite } from './site.ts';

const site = useSite();
const classic = loadPreset('classic');

async function openLab(query: string, prepare?: () => void) {
  const player = await site.open(`#lab?${query}`, { viewport: { width: 1280, height: 720 }, prepare });
  const { page } = player;
  const lab = {
    player,
    page,
    map: page.getByRole('application'),
    editor: page.getByRole('textbox', { name: 'Config as YAML' }),
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    settled: () => page.locator('[aria-busy=false]').waitFor({ state: 'attached' }),
    async drop(text: string, name: string) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), lab.press('Open')]);
      await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    },
    async dump() {
      await lab.settled();
      return (await player.download(() => lab.press('Save dump'))).text;
    },
  };
  await lab.settled();
  return lab;
}

test('the chest slider moves the histogram, and the command line gives the same floor from the saved file', async () => {
  const { player, page, press, tab, drop, dump } = await openLab('seed=moss&depth=1');
  await drop('# my note\nspawns:\n  chest: { chance: 10%, falloff: 0 } # few\n', 'mine.yaml');
  await player.reads('# my note');
  const first = await dump();
  await tab('Charts');
  await press('Keep as before');
  await page.getByRole('slider', { name: 'chest chance' }).fill('0.9');
  await player.reads('chance: 90%');
  await page.locator('rect.before').first().waitFor({ state: 'attached' });
  await player.until(() => (document.querySelector('progress')?.value ?? 0) >= 16);
  await press('Cancel');
  await player.reads('Go on');

  const centre = (side: string) =>
    page.locator(`rect.${side}`).evaluateAll((bars) => {
      const heights = bars.map((bar) => bar.getBoundingClientRect().height);
      return heights.reduce((total, height, bin) => total + height * bin, 0) / heights.reduce((a, b) => a + b);
    });
  expect(await centre('after')).toBeGreaterThan(3 * (await centre('before')));
  expect(await centre('before')).toBeGreaterThan(0);

  const saved = await player.download(() => press('Save config'));
  expect(saved).toEqual({
    name: 'mine.yaml',
    text: '# my note\nspawns:\n  chest: { chance: 90%, falloff: 0 } # few\n',
  });
  const second = await dump();
  expect(second).not.toBe(first);
  expect(commandLine('generate', '--seed', 'moss', '--config', scratchFile(saved.name, saved.text)).stdout).toBe(
    second,
  );
});

test('with no workers: typing moves the sliders; a mistake is marked, changes nothing and survives a reload', async () => {
  const { player, page, editor, dump } = await openLab(`seed=${encodeURIComponent('<img src=x>')}`, () =>
    Object.assign(window, { Worker: undefined }),
  );
  await editor.fill('spawns:\n  chest: { chance: 0,45 }');
  expect(await page.getByRole('slider', { name: 'chest chance' }).inputValue()).toBe('0.45');
  const good = await dump();
  await editor.fill('spawns:\n  chest: { chance: <img src=x> }\n');
  await player.reads('Line 2: spawns.chest.chance');
  expect(await page.locator('.faulty').innerText()).toContain('<img src=x>');
  expect(await page.locator('.lab img[src=x]').count()).toBe(0);
  await player.until(() => location.hash.includes('draft='));
  await page.reload();
  await player.reads('Line 2: spawns.chest.chance');
  expect(await dump()).toBe(good);
});

test('the keyboard steps through generation, inspects and paints; the floor is played and the lab kept', async () => {
  const { player, page, map, tab, press } = await openLab('seed=moss&depth=1');
  await page.getByRole('slider', { name: 'Step of generation' }).press('Home');
  await player.reads(/Cut \d+×\d+ into/);
  await page.getByRole('button', { name: 'Watch it being made' }).press('Enter');
  await player.reads('Room carved');
  await page.getByRole('slider', { name: 'Step of generation' }).press('End');
  for (let things = 0; things < 100 && (await page.locator('.odds').count()) === 0; things++) await map.press('n');
  expect(await page.locator('.why').innerText()).toMatch(/^Rule \S+ had a chance of [\d.]+% here, and rolled [\d.]+%/);

  await tab('Paint');
  await page.getByRole('button', { name: 'goblin', exact: true }).press('Enter');
  for (const key of ['Escape', 'ArrowRight', 'Enter']) await map.press(key);
  await player.reads('the goblin is at the start');
  await map.press('Control+z');
  await player.reads('Fair: every check passes');
  await press('diamond');
  await map.press('Enter');
  await press('Play this floor');
  await player.sees('playing');
  const { entities = [] } = (await page.evaluate(() => hollowdeep.floor())) ?? {};
  const start = entities.find(({ kind }) => kind === 'start');
  expect(entities).toContainEqual(expect.objectContaining({ kind: 'diamond', x: (start?.x ?? 0) + 1, y: start?.y }));

  await player.press('Escape');
  await page.getByRole('button', { name: 'Back to the lab' }).click();
  await player.reads('Painted: the rules leave');
  await press('Undo');
  await player.reads('Finished and proved fair');
});

test('a dump opens in the lab, a broken file says why, and a dropped replay plays in the game', async () => {
  const { player, page, drop, dump } = await openLab('seed=other');
  const floor = generate(classic, { seed: 'moss', depth: 1 });
  await drop(writeDump(floor).slice(0, 900), 'half.txt');
  await player.reads(/^half\.txt:\d+: /);
  await drop(writeDump(floor), 'whole.txt');
  await player.reads('--seed moss');
  expect(await dump()).toBe(writeDump(floor));
  await page.getByText('Opened whole.txt').waitFor({ state: 'detached' });

  const { replay } = playFloor(floor, classic, { persona: 'runner', skill: 'expert', record: true });
  await page.locator('.lab').evaluate(
    (lab, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'run.json'));
      lab
        .querySelector('.cm-content')
        ?.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    writeReplay(replay as Replay),
  );
  await player.sees('replay');
});

test('axe finds nothing serious in any part', async () => {
  const { player, page, tab, map, editor } = await openLab('seed=moss&size=30x30');
  const serious = async () =>
    (await new AxeBuilder({ page }).analyze()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  await map.press('n');
  await editor.fill('hero: { harts: 3 }');
  expect(await serious()).toEqual([]);
  await tab('Paint');
  expect(await serious()).toEqual([]);
  await tab('Bots');
  await player.until(
    () => document.querySelectorAll('.bot').length > 0 && !document.body.textContent.includes('playing…'),
  );
  expect(await serious()).toEqual([]);
  await tab('Charts');
  await page.locator('rect.after').first().waitFor({ state: 'attached' });
  await player.click('Cancel');
  expect(await serious()).toEqual([]);
});

test('the game fetches none of the lab until the title asks for it', async () => {
  const player = await site.open();
  const fetched = () =>
    player.page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => /\/lab-/.test(name)).length,
    );
  await player.sees('title');
  expect(await fetched()).toBe(0);
  await player.click(/^Lab/);
  await player.reads('Finished and proved fair');
  expect(await fetched()).toBeGreaterThan(0);
  await player.click('Leave');
  await player.sees('title');
});
