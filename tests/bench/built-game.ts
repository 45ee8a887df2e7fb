import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, preview } from 'vite';
import { launchBrowser } from '../e2e/browser.ts';

export const VIEWPORT = { width: 960, height: 540 };

export interface BuiltGame {
  browser: Browser;
  outDir: string;
  site: string;
  /** A new tab, once a floor is being played in it. */
  play(query: string, prepare?: () => void): Promise<Page>;
}

/** Builds the game afresh, and serves it to a browser with no GPU for as long as `measure` takes. */
export async function withBuiltGame(measure: (game: BuiltGame) => Promise<string[]>): Promise<string[]> {
  const outDir = await mkdtemp(join(tmpdir(), 'hollowdeep-bench-'));
  await build({ logLevel: 'error', build: { outDir } });
  const server = await preview({ logLevel: 'error', build: { outDir }, preview: { port: 0 } });
  const browser = await launchBrowser();
  const site = server.resolvedUrls?.local[0] ?? '';
  const play = async (query: string, prepare?: () => void) => {
    const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(`${site}?debug&${query}`);
    await page.waitForFunction('window.hollowdeep?.state().screen === "playing"');
    return page;
  };
  try {
    return await measure({ browser, outDir, site, play });
  } finally {
    await browser.close();
    await server.close();
    await rm(outDir, { recursive: true });
  }
}
