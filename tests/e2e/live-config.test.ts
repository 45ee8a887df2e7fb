import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { expect, test } from 'vitest';
import { useSite } from './site.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'hollowdeep-')));
const original = readFileSync('assets/config/standard.yaml', 'utf8');
const save = (text: string) => writeFileSync(join(root, 'assets/config/standard.yaml'), text);

/** The dev server, on a copy of the project. */
const site = useSite(async () => {
  for (const path of ['src', 'assets', 'index.html']) cpSync(path, join(root, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const server = await createServer({
    root,
    configFile: resolve('vite.config.ts'),
    cacheDir: join(root, 'cache'),
    logLevel: 'silent',
    server: { port: 0, fs: { allow: [root, resolve('node_modules')] } },
  });
  await server.listen();
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    async close() {
      await server.close();
      rmSync(root, { recursive: true });
    },
  };
});

const withCoinChance = (chance: string) => original.replace(/(\n {2}coin:[^#]*?chance: )[\d.%]+/, `$1${chance}`);
const roomCoins = () => hollowdeep.floor()?.entities.filter(({ rule }) => rule === 'coin').length;

test('saving the config rebuilds the floor; a mistake is shown and changes nothing', async () => {
  const player = await site.open('seed=moss&depth=2');
  await player.sees('playing');
  expect(await player.page.evaluate(roomCoins)).toBeGreaterThan(0);
  await player.page.evaluate(() => Object.assign(window, { neverReloaded: true }));
  save(withCoinChance('0'));
  await expect.poll(() => player.page.evaluate(roomCoins)).toBe(0);

  const broken = withCoinChance('35');
  const line = broken.split('\n').findIndex((text, index) => text !== original.split('\n')[index]) + 1;
  save(broken);
  await player.reads(new RegExp(`standard.yaml:${line}: .*chance`));
  await player.descend();
  expect(await player.page.evaluate(roomCoins)).toBe(0);
  expect(await player.page.evaluate(() => 'neverReloaded' in window)).toBe(true);

  await player.page.reload();
  await player.reads('Fix the file and save it');
  save(original);
  await player.until(() => globalThis.hollowdeep?.state().screen === 'playing');
  expect(await player.page.evaluate(roomCoins)).toBeGreaterThan(0);
});
