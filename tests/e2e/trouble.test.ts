import { expect, test } from 'vitest';
import { useSite } from './site.ts';

const site = useSite();

test('without WebGL2 the page says so', async () => {
  const prepare = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string) {
        return kind === 'webgl2' ? null : getContext.call(this, kind);
      },
    });
  };
  const player = await site.open('', { prepare });
  expect(await player.page.getByRole('dialog').textContent()).toContain('needs WebGL2');
});

test('a lost context pauses the game until it is back', async () => {
  const player = await site.open('seed=moss');
  const loser = await player.page.evaluateHandle(() =>
    document.querySelector('canvas')?.getContext('webgl2')?.getExtension('WEBGL_lose_context'),
  );
  await loser.evaluate((extension) => extension?.loseContext());
  await player.reads('The graphics were interrupted');
  await player.press('Escape');
  await loser.evaluate((extension) => extension?.restoreContext());
  await player.sees('paused');
  const { frames } = await player.page.evaluate(() => hollowdeep.stats());
  await player.press('Escape');
  await player.until((before) => hollowdeep.stats().frames > before + 2 && hollowdeep.stats().drawCalls > 0, frames);
});

test('with no audio, and a worker that fails, the floors still come', async () => {
  const prepare = () => {
    for (const name of ['AudioContext', 'webkitAudioContext', 'Audio']) Reflect.deleteProperty(window, name);
  };
  const player = await site.open('', { prepare });
  let asked = false;
  await player.page.context().route(/floor-worker/, (route) => {
    asked = true;
    return route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("no worker today")' });
  });
  await player.page.goto(site.address('seed=moss'));
  await player.press('Space');
  await player.descend();
  await player.descend();
  expect([asked, (await player.state()).depth]).toEqual([true, 3]);
});

test.each([
  ['the window loses the focus', () => dispatchEvent(new Event('blur'))],
  [
    'the tab is hidden',
    () => {
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    },
  ],
])('when %s the game pauses and lets go of the keys', async (_, leave) => {
  const player = await site.open('seed=moss');
  await player.page.keyboard.down('KeyW');
  await player.ticks(3);
  await player.page.evaluate(leave);
  await player.sees('paused');
  await player.click('Resume');
  await player.ticks(30);
  expect(await player.page.evaluate(() => hollowdeep.world()?.hero.action)).toBe('idle');
});

test('an unexpected error offers the dump and the replay, and the save survives', async () => {
  const player = await site.open('seed=moss');
  await player.descend();
  await player.page.evaluate(() => {
    WebGL2RenderingContext.prototype.clear = () => {
      throw new Error('out of the blue');
    };
  });
  await player.sees('error');
  expect(player.errors.splice(0)).toEqual(['Error: out of the blue']);
  expect((await player.download(() => player.click('Floor dump'))).text).toContain('hollowdeep-floor');
  expect((await player.download(() => player.click('Save replay'))).text).toContain('hollowdeep-replay');
  await player.click('Reload');
  await player.click(/Continue.*Depth 2/);
  await player.ticks(3);
});
