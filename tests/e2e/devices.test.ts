import { expect, test } from 'vitest';
import { drawnFloor } from './drawn-floor.ts';
import type { Player } from './player.ts';
import { useSite } from './site.ts';

declare global {
  var pad: { connected: boolean; mapping: string; axes: number[]; buttons: { pressed: boolean }[] };
}

const site = useSite();
const ROOM = drawnFloor(`${'.'.repeat(20)} @${'.'.repeat(19)} ${'.'.repeat(19)}>`);
const [A, B, START, DOWN] = [0, 1, 9, 13];

function plugInPad(): void {
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
  const fake = { index: 0, mapping: 'standard', connected: true, axes: [0.1, -0.12, 0.15, 0], buttons };
  globalThis.pad = fake;
  navigator.getGamepads = () => [fake.connected ? (fake as unknown as Gamepad) : null];
}

/** Down for exactly one frame, so that however slow the machine, a direction never repeats. */
async function tap(player: Player, ...buttons: number[]): Promise<void> {
  await player.page.evaluate(async (indices) => {
    for (const index of indices) {
      for (const pressed of [true, false]) {
        pad.buttons[index] = { pressed };
        await new Promise(requestAnimationFrame);
      }
    }
  }, buttons);
}

test('a gamepad works the menus, spells a seed and plays; unplugging it pauses', async () => {
  const player = await site.open('', { prepare: plugInPad });
  await tap(player, DOWN, DOWN, A);
  await player.sees('seed');
  await tap(player, DOWN, A, A);
  expect(await player.page.getByRole('textbox').inputValue()).toMatch(/^([a-z])\1$/);
  await tap(player, B, DOWN, DOWN, DOWN, A, A);
  await player.sees('playing');
  await player.reads('Left stick');

  await player.play(ROOM);
  await player.ticks(20);
  expect(await player.state()).toMatchObject({ x: 1.5, y: 2.5 });
  // A pad that the browser does not know may have a trigger, at rest on -1, where the right stick should be.
  await player.page.evaluate(() => Object.assign(pad, { mapping: '', axes: [1, 0, -1, -1] }));
  await player.until(() => (hollowdeep.state().x ?? 0) > 3);
  expect(await player.page.evaluate(() => hollowdeep.camera().yaw)).toBe(0);
  await player.page.evaluate(() => Object.assign(pad, { mapping: 'standard', axes: [0, 0, 1, 0] }));
  await player.until(() => hollowdeep.camera().yaw > 0.1);
  await tap(player, A);
  await player.until(() => hollowdeep.world()?.tally.jumps === 1);
  await tap(player, START);
  await player.sees('paused');
  await tap(player, A);
  await player.sees('playing');
  await player.page.evaluate(() => Object.assign(pad, { connected: false }));
  await player.sees('paused');
  await player.reads('The gamepad was disconnected');
});

test('two thumbs move and jump at once on a phone, which can be turned', async () => {
  const player = await site.open('', { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  const { page } = player;
  await page.getByRole('button', { name: 'New run' }).tap();
  await page.getByRole('button', { name: 'Classic' }).tap();
  await player.sees('playing');
  await player.play(ROOM);

  const screen = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: { x: number; y: number }[]) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
  const { x = 0, y = 0 } = (await page.locator('.thumb.jump').boundingBox()) ?? {};
  await touch('touchStart', { x: 60, y: 700 });
  await touch('touchMove', { x: 130, y: 700 });
  await player.until(() => hollowdeep.world()?.hero.action === 'run' && (hollowdeep.state().x ?? 0) > 2.5);
  await touch('touchStart', { x: 130, y: 700 }, { x: x + 35, y: y + 35 });
  await player.until(() => hollowdeep.world()?.tally.jumps === 1);
  await touch('touchEnd');
  await player.until(() => hollowdeep.world()?.hero.action === 'idle');

  await page.setViewportSize({ width: 800, height: 360 });
  await player.until(() => [...document.querySelectorAll('canvas')].some(({ width, height }) => width > height * 2));
  await page.getByRole('button', { name: 'Pause' }).tap();
  await player.sees('paused');
  for (const button of await page.getByRole('button').all()) {
    const box = await button.boundingBox();
    expect(box && box.y >= 0 && box.y + box.height <= 360 && box.x + box.width <= 800).toBe(true);
  }
});

test('the mouse attacks, throws and turns the camera; losing the pointer pauses', async () => {
  const player = await site.open('seed=moss');
  const { mouse } = player.page;
  const knives = await player.page.evaluate(() => hollowdeep.world()?.carry.knives ?? 0);
  await mouse.click(300, 250, { button: 'right' });
  await player.until((before) => hollowdeep.world()?.carry.knives === before - 1, knives);
  await player.until(() => document.pointerLockElement);
  await mouse.move(450, 250);
  await player.until(() => hollowdeep.camera().yaw > 0.3);
  await player.page.evaluate(() => document.exitPointerLock());
  await player.sees('paused');

  // For a moment after Escape, browsers refuse another lock.
  await player.page.evaluate(() => Object.assign(pointerLock, { refusing: true }));
  await player.press('Enter');
  await player.sees('playing');
  await mouse.down();
  await player.until(() => pointerLock.refusals === 1 && hollowdeep.world()?.hero.action === 'attack');
  await mouse.up();
  await player.page.evaluate(() => Object.assign(pointerLock, { refusing: false }));
  await mouse.click(450, 250);
  await player.until(() => document.pointerLockElement);
  await player.press('Escape');
  await player.until(() => hollowdeep.state().screen === 'paused' && !document.pointerLockElement);
});
