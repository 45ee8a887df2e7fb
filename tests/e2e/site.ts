import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from './browser.ts';
import { Player } from './player.ts';
import { simulatePointerLock } from './pointer-lock.ts';

export const BUILT_GAME = resolve(process.env.HOLLOWDEEP_BUILD ?? 'dist/game');

export interface Served {
  url: string;
  close(): Promise<void>;
}

/** From a sub-path, as most static hosts would. */
export async function serveBuild(outDir = BUILT_GAME): Promise<Served> {
  if (!existsSync(join(outDir, 'index.html'))) throw new Error(`There is no game in ${outDir}; run "npm run build".`);
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    base: '/games/deep/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() };
}

interface Visit extends BrowserContextOptions {
  /** Runs in the page before the game does. */
  prepare?: () => void;
  /** Opens another tab in this player's browser. */
  beside?: Player;
}

/** A browser and a server for the tests of one file. A test fails if any of its pages logged an error. */
export function useSite(serve: () => Promise<Served> = serveBuild) {
  let browser: Browser;
  let served: Served;
  const contexts: BrowserContext[] = [];
  const players: Player[] = [];

  beforeAll(async () => {
    [browser, served] = await Promise.all([launchBrowser(), serve()]);
  });
  afterEach(async () => {
    const errors = players.splice(0).flatMap((player) => player.errors);
    for (const context of contexts.splice(0)) await context.close();
    expect(errors).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await served?.close();
  });

  const address = (query = '') => `${served.url}?debug&quality=low${query && `&${query}`}`;

  async function open(query = '', { prepare, beside, ...options }: Visit = {}): Promise<Player> {
    const defaults = { viewport: { width: 640, height: 400 }, locale: 'en-GB', serviceWorkers: 'block' } as const;
    const context = beside?.page.context() ?? (await browser.newContext({ ...defaults, ...options }));
    if (!beside) contexts.push(context);
    context.setDefaultTimeout(60_000);
    const player = new Player(await context.newPage());
    players.push(player);
    await player.page.addInitScript(simulatePointerLock);
    if (prepare) await player.page.addInitScript(prepare);
    await player.page.goto(address(query));
    await player.page.locator('.game').waitFor({ state: 'attached' });
    return player;
  }

  return { open, address };
}
