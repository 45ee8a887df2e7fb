import { expect, test, vi } from 'vitest';
import type { Cue } from '../../src/audio/effects/cues.ts';
import { GameAudio } from '../../src/audio/game-audio.ts';

const output = vi.hoisted(() => ({ audible: false, unlock: () => undefined, played: [] as string[] }));

vi.mock('../../src/audio/output.ts', () => ({
  hasWebAudio: () => true,
  isAudible: () => output.audible,
  openOnGesture: (unlock: () => undefined) => Object.assign(output, { unlock }),
}));
vi.mock('../../src/audio/studio.ts', () => ({ record: async () => ({}) }));
vi.mock('../../src/audio/effects/effect-player.ts', () => ({
  EffectPlayer: {
    load: async () => ({
      playing: 0,
      setVolume: () => undefined,
      play: (cues: Cue[]) => void output.played.push(...cues.map(({ sound }) => sound)),
    }),
  },
}));

test('sounds asked for before the first gesture, or while silenced, are dropped and not saved up', async () => {
  const audio = new GameAudio();
  audio.menu('move');
  output.audible = true;
  output.unlock();
  await expect.poll(() => audio.stats().sounds).toBe(1);
  audio.menu('select');
  output.audible = false;
  audio.menu('deny');
  output.audible = true;
  audio.menu('back');
  expect(output.played).toEqual(['menu-select', 'menu-back']);
});
