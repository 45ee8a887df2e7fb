import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';

/** Runs in the page, before the game does. */
export function markFirstFrame(): void {
  const watch = () => {
    if (globalThis.hollowdeep?.stats().frames) performance.mark('first frame');
    else requestAnimationFrame(watch);
  };
  watch();
}

/** What a page that ran `markFirstFrame` has asked for, and the gzipped bytes of that up to then and in all. */
export async function downloads(page: Page, site: string, folder: string) {
  const { asked, firstFrame } = await page.evaluate(() => ({
    asked: performance.getEntriesByType('resource').map(({ name, startTime }) => ({ name, startTime })),
    firstFrame: performance.getEntriesByName('first frame')[0]?.startTime ?? Number.NaN,
  }));
  const bytesBefore = (time: number) => {
    const files = asked
      .filter(({ name, startTime }) => name.startsWith(site) && startTime < time)
      .map(({ name }) => name.slice(site.length));
    return ['index.html', ...new Set(files)].reduce(
      (sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length,
      0,
    );
  };
  return { asked, beforePlay: bytesBefore(firstFrame), inAll: bytesBefore(Number.POSITIVE_INFINITY) };
}
