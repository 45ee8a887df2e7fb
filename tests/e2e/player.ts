import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { DebugCalls } from '../../src/app/debug.ts';

declare global {
  var hollowdeep: DebugCalls;
}

type Seen = ReturnType<DebugCalls['state']>;

/** Someone at a page of the game. Every wait is for a state of the game, never for a time. */
export class Player {
  readonly errors: string[] = [];

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => this.errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  state(): Promise<Seen> {
    return this.page.evaluate(() => hollowdeep.state());
  }

  /** `condition` runs in the page. */
  async until<Given>(condition: (given: Given) => unknown, given?: Given): Promise<void> {
    await this.page.waitForFunction(condition as (given: unknown) => unknown, given);
  }

  async sees(screen: string): Promise<void> {
    await expect.poll(() => this.page.evaluate(() => globalThis.hollowdeep?.state().screen)).toBe(screen);
  }

  async reads(text: string | RegExp): Promise<void> {
    await this.page.getByText(text).first().waitFor();
  }

  async ticks(count: number): Promise<void> {
    const { tick = 0 } = await this.state();
    await this.until((due) => (hollowdeep.state().tick ?? 0) >= due, tick + count);
  }

  /** Lets the page draw, for when the game itself stands still. */
  async frames(count = 2): Promise<void> {
    for (let frame = 0; frame < count; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async hold<Given>(key: string, until: (given: Given) => unknown, given?: Given): Promise<void> {
    await this.page.keyboard.down(key);
    await this.until(until, given);
    await this.page.keyboard.up(key);
  }

  async click(name: string | RegExp): Promise<void> {
    await this.page.getByRole('button', { name }).first().click();
  }

  focused(): Promise<string> {
    return this.page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? '');
  }

  async download(cause: () => Promise<void>): Promise<{ name: string; text: string }> {
    const [file] = await Promise.all([this.page.waitForEvent('download'), cause()]);
    return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
  }

  async drop(text: string, name: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { text, name },
    );
    await this.page.dispatchEvent('.game', 'drop', { dataTransfer });
  }

  /** Plays a drawn floor, fair or not. */
  async play(floor: string): Promise<void> {
    await this.page.evaluate((text) => hollowdeep.open(text, 'drawn.json'), floor);
    if ((await this.state()).screen === 'message') await this.click('Play it anyway');
    expect(await this.state()).toMatchObject({ screen: 'playing', seed: 'drawn' });
  }

  descend(): Promise<void> {
    return this.page.evaluate(() => hollowdeep.descend());
  }

  stored(name: string): Promise<string | null> {
    return this.page.evaluate((key) => localStorage.getItem(key), `hollowdeep.${name}`);
  }
}
