import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { GameAudio } from '../../src/audio/game-audio.ts';
import { MusicPlayer } from '../../src/audio/music/music-player.ts';
import { record } from '../../src/audio/studio.ts';

/** The volume of each track that is loaded. */
const loaded = vi.hoisted(() => new Map<string, number>());

vi.mock('../../src/audio/output.ts', async (original) => ({
  ...(await original<object>()),
  loadWav: async (_: Blob, spans: Map<string, unknown>) => {
    const [track = ''] = spans.keys();
    loaded.set(track, 0);
    return {
      play: () => 1001,
      volume: (to: number, id?: number) => (id === undefined ? loaded.get(track) : loaded.set(track, to)),
      fade: (_from: number, to: number) => loaded.set(track, to),
      unload: () => loaded.delete(track),
    };
  },
}));

describe('music', () => {
  const recorded: string[] = [];
  const errors: unknown[] = [];
  let player: MusicPlayer;
  const after = async (milliseconds: number) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    return Object.fromEntries(loaded);
  };

  beforeEach(() => {
    vi.useFakeTimers();
    loaded.clear();
    recorded.length = 0;
    errors.length = 0;
    const slowly = async (track: string) => {
      recorded.push(track);
      await new Promise((resume) => setTimeout(resume, 100));
      if (track === 'broken') throw new Error(track);
      return { wav: new Blob(), loop: { start: 0, seconds: 30 } };
    };
    player = new MusicPlayer(slowly, (error) => errors.push(error));
  });
  afterEach(() => vi.useRealTimers());

  test('a track plays on until the next is ready, then fades and is unloaded', async () => {
    player.set('ruins', 1, false);
    await after(200);
    player.set('boss', 1, false);
    expect(await after(50)).toEqual({ ruins: 1 });
    expect(await after(100)).toEqual({ ruins: 0, boss: 1 });
    expect(await after(2000)).toEqual({ boss: 1 });
    player.set(undefined, 1, false);
    expect(await after(2000)).toEqual({});
    expect(player.loaded).toBe(0);
  });

  test('of many quick changes, only the first and the last are rendered', async () => {
    for (let floor = 0; floor <= 200; floor++) player.set(`floor-${floor}`, 1, false);
    expect(await after(5000)).toEqual({ 'floor-200': 1 });
    expect(recorded).toEqual(['floor-0', 'floor-200']);
  });

  test('it ducks in pause and gives way to a stinger', async () => {
    player.set('ruins', 1, true);
    expect(await after(200)).toEqual({ ruins: 0.3 });
    player.set('ruins', 1, false);
    player.giveWay(2);
    expect(await after(1000)).toEqual({ ruins: 0.15 });
    expect(await after(1500)).toEqual({ ruins: 1 });
  });

  test('nothing is rendered at volume 0, and a failure is reported once', async () => {
    player.set('ruins', 0, false);
    player.set('broken', 1, false);
    expect(await after(5000)).toEqual({});
    expect(recorded).toEqual(['broken']);
    expect(errors).toHaveLength(1);
  });
});

test('where there are no workers, the effects are rendered all the same', async () => {
  expect((await record()).effects.has('hero-jumped')).toBe(true);
});

test('where there is no audio, the game is silent and says nothing', () => {
  const warn = vi.spyOn(console, 'warn');
  const audio = new GameAudio();
  audio.setVolumes({ master: Number.NaN, music: 2, effects: -1 });
  audio.music('title');
  audio.menu('select');
  audio.duck(true);
  audio.stopEffects();
  expect(audio.stats()).toEqual({ sounds: 0 });
  expect(warn).not.toHaveBeenCalled();
});
