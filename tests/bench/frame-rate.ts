import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { build } from 'vite';
import { type BuiltGame, VIEWPORT, withBuiltGame } from './built-game.ts';

const WARM_UP_MS = 4000;
const SAMPLE_MS = 12_000;
const TARGETS = { low: 12, medium: 6 };

/** Frames a second, by the page's own clock and a counter given as an expression. */
async function framesPerSecond(page: Page, counter: string): Promise<number> {
  const read = () => page.evaluate<[number, number]>(`[${counter}, performance.now()]`);
  await page.waitForTimeout(WARM_UP_MS);
  const [framesBefore, start] = await read();
  await page.waitForTimeout(SAMPLE_MS);
  const [framesAfter, end] = await read();
  return ((framesAfter - framesBefore) * 1000) / (end - start);
}

async function measureBaseline({ browser, outDir }: BuiltGame): Promise<number> {
  const lib = { entry: 'tests/bench/frame-rate-baseline.ts', name: 'baseline', fileName: () => 'baseline.js' };
  await build({
    configFile: false,
    logLevel: 'error',
    build: { outDir, emptyOutDir: false, lib: { ...lib, formats: ['iife'] } },
  });
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addScriptTag({ path: join(outDir, 'baseline.js') });
  const rate = await framesPerSecond(page, 'framesDrawn()');
  await page.close();
  return rate;
}

async function measureGame({ play }: BuiltGame, quality: string) {
  const page = await play(`seed=bench&depth=8&quality=${quality}`);
  await page.evaluate('hollowdeep.autoplay("explorer", "expert")');
  const rate = await framesPerSecond(page, 'hollowdeep.stats().frames');
  const drawCalls = await page.evaluate<number>('hollowdeep.stats().drawCalls');
  const screen = await page.evaluate<string>('hollowdeep.state().screen');
  await page.close();
  if (screen !== 'playing') throw new Error(`The bot stopped playing during the sample: the screen is "${screen}"`);
  return { rate, drawCalls };
}

/** The built game, with a bot playing depth 8, against a mesh for each tile; both without a GPU. */
export function frameRateBench(): Promise<string[]> {
  return withBuiltGame(async (game) => {
    const baseline = await measureBaseline(game);
    const lines = [`baseline, 1,600 boxes under 8 point lights, 960×540: ${baseline.toFixed(1)} frames/s`];
    for (const [quality, target] of Object.entries(TARGETS)) {
      const { rate, drawCalls } = await measureGame(game, quality);
      const ratio = `${(rate / baseline).toFixed(1)}× the baseline (target ${target}×)`;
      lines.push(`quality=${quality}: ${rate.toFixed(1)} frames/s, ${ratio}, ${drawCalls} draw calls`);
    }
    return lines;
  });
}
