import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { downloads, markFirstFrame } from './download.ts';
import { BUILT_GAME, type Served, serveBuild, useSite } from './site.ts';

const folder = mkdtempSync(join(tmpdir(), 'hollowdeep-'));
let served: Served;
const site = useSite(async () => {
  cpSync(BUILT_GAME, folder, { recursive: true });
  served = await serveBuild(folder);
  return served;
});
afterAll(() => rmSync(folder, { recursive: true }));

test('play starts within 400 kB gzipped, and nothing is asked of another host', async () => {
  const player = await site.open('seed=moss', { prepare: markFirstFrame });
  await player.descend();
  const { asked, beforePlay: bytes } = await downloads(player.page, served.url, folder);
  expect(asked.filter(({ name }) => !name.startsWith(served.url))).toEqual([]);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(400_000);
});

test('the game installs, takes an update and plays offline, all with the same save', async () => {
  const player = await site.open('seed=moss', { serviceWorkers: 'allow' });
  await player.descend();
  await player.press('Escape');
  await player.page.evaluate(async () => void (await navigator.serviceWorker.ready));
  const browser = await player.page.context().newCDPSession(player.page);
  const { errors, data } = await browser.send('Page.getAppManifest');
  expect([errors, JSON.parse(data ?? '').icons.length]).toEqual([[], 2]);

  appendFileSync(join(folder, 'index.html'), '<meta name="release" content="next">');
  await player.page.goto(site.address());
  await player.reads('Continue');
  expect(await player.page.locator('meta[name=release]').count()).toBe(1);

  await served.close();
  await player.page.reload();
  await player.click(/Continue.*Depth 2/);
  await player.descend();
  expect(await player.state()).toMatchObject({ screen: 'playing', seed: 'moss', depth: 3 });
});
