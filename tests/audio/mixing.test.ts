import { describe, expect, test } from 'vitest';
import { bearingOf } from '../../src/audio/effects/earshot.ts';
import {
  MOST_OF_ONE_SOUND,
  MOST_TRAP_VOICES,
  MOST_VOICES,
  type Voice,
  Voices,
} from '../../src/audio/effects/voices.ts';

describe('earshot', () => {
  test.each([
    ['north', 0, { x: 15, y: 10 }],
    ['east', Math.PI / 2, { x: 10, y: 15 }],
    ['south', Math.PI, { x: 5, y: 10 }],
    ['west', -Math.PI / 2, { x: 10, y: 5 }],
  ])('looking %s, the right hand is a quarter turn clockwise', (_, yaw, at) => {
    expect(bearingOf({ x: 10, y: 10, yaw }, at, 20).right).toBeCloseTo(5);
  });

  test('a sound fades to nothing at its range, unless it has no place', () => {
    const gain = (x: number, range = 10) => bearingOf({ x: 0, y: 0, yaw: 0 }, { x, y: 0 }, range).gain;
    expect([gain(0), gain(2), gain(6), gain(10), gain(50), gain(50, 0)]).toEqual([1, 1, 0.25, 0, 0, 1]);
  });
});

describe('voices', () => {
  function stage() {
    const silenced: string[] = [];
    const voices = new Voices<Voice>((voice) => silenced.push(voice.sound));
    const play = (sound: string, from: number, weight = 1) => voices.admit({ sound, weight, from, until: from + 1 });
    return { silenced, voices, play };
  }

  test('the same sound within three ticks is heard once, unless the second is much nearer', () => {
    const { play, silenced } = stage();
    expect([play('a', 0), play('a', 0.03), play('b', 0.03), play('a', 0.1)]).toEqual([true, false, true, true]);
    expect(play('b', 0.04, 5)).toBe(true);
    expect(silenced).toEqual(['b']);
  });

  test.each([
    ['one sound', () => 'a', MOST_OF_ONE_SOUND],
    ['traps', (count: number) => `trap-${count}`, MOST_TRAP_VOICES],
    ['all sounds', (count: number) => `sound-${count}`, MOST_VOICES],
  ])('the voices of %s are capped', (_, name, most) => {
    const { play, voices } = stage();
    for (let count = 0; count < 18; count++) play(name(count), count * 0.05);
    expect(voices.playing(0.9)).toHaveLength(most);
    expect(voices.playing(2)).toEqual([]);
  });

  test('when full, a faint sound is dropped and a vital one takes the place of the faintest', () => {
    const { play, silenced } = stage();
    for (let count = 0; count < MOST_VOICES; count++) play(`sound-${count}`, 0, count === 7 ? 0.5 : 1);
    expect([play('far', 0, 0.1), play('hurt', 0, Number.POSITIVE_INFINITY)]).toEqual([false, true]);
    expect(silenced).toEqual(['sound-7']);
  });
});
