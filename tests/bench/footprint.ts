import type { Page } from 'playwright-core';
import { downloads, markFirstFrame } from '../e2e/download.ts';
import { withBuiltGame } from './built-game.ts';

/** The sound is fetched once play is under way, and then waits for a key. */
async function startSound(page: Page): Promise<void> {
  for (let tries = 0; tries < 100 && !(await page.evaluate('hollowdeep.stats().sounds > 1')); tries++) {
    await page.keyboard.press('KeyZ');
    await page.waitForTimeout(200);
  }
}

export function downloadBench(): Promise<string[]> {
  return withBuiltGame(async ({ play, site, outDir }) => {
    const page = await play('seed=bench&quality=low', markFirstFrame);
    await startSound(page);
    await page.evaluate('hollowdeep.descend()');
    const { beforePlay, inAll } = await downloads(page, site, outDir);
    const kilobytes = (bytes: number) => `${Math.round(bytes / 1000)} kB`;
    return [
      `gzipped, before the first frame of play: ${kilobytes(beforePlay)} (target 400 kB); by the second floor: ${kilobytes(inAll)}`,
    ];
  });
}

/** Each is the same floor of the cycle of biomes. The first comes after every look and enemy has been met. */
const SAMPLED_DEPTHS = [50, 95, 155, 200];

export function longRunBench(): Promise<string[]> {
  return withBuiltGame(async ({ play }) => {
    const page = await play('seed=bench&quality=low');
    const devtools = await page.context().newCDPSession(page);
    await page.setViewportSize({ width: 480, height: 270 });
    await startSound(page);
    await page.evaluate('hollowdeep.autoplay("fighter", "perfect")');
    const lines: string[] = [];
    for (let depth = 2; depth <= Math.max(...SAMPLED_DEPTHS); depth++) {
      await page.evaluate('hollowdeep.descend()');
      await page.waitForFunction('hollowdeep.state().tick >= 20');
      if (!SAMPLED_DEPTHS.includes(depth)) continue;
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize } = await devtools.send('Runtime.getHeapUsage');
      const { nodes } = await devtools.send('Memory.getDOMCounters');
      const { geometries, textures, sounds, bodies } =
        await page.evaluate<Record<string, number>>('hollowdeep.stats()');
      const heap = (usedSize / 2 ** 20).toFixed(1);
      lines.push(
        `floor ${depth}: heap ${heap} MB, ${nodes} DOM nodes, ${geometries} geometries, ${textures} textures, ${sounds} sounds, ${bodies} bodies`,
      );
    }
    return lines;
  });
}
