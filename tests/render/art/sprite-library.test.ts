import { describe, expect, it } from 'vitest';
import type { Bitmap } from '../../../src/render/art/bitmap.ts';
import { PALETTE } from '../../../src/render/art/palette.ts';
import { animationNames, spriteAnimation, spriteNames } from '../../../src/render/art/sprite-library.ts';

const HERO_ACTIONS = { idle: 2, walk: 6, jump: 2, attack: 3, throw: 2, hurt: 2 };
const HERO = Object.fromEntries(
  Object.entries(HERO_ACTIONS).flatMap(([action, frames]) =>
    ['front', 'back', 'side'].map((facing) => [`${action}-${facing}`, frames]),
  ),
);
const ENEMY = { idle: 2, move: 2, windup: 2, attack: 2, death: 3 };
const STUNNABLE = { ...ENEMY, stunned: 2 };

/** The least number of distinct frames in each required animation. */
const CAST: Record<string, Record<string, number>> = {
  hero: { ...HERO, die: 4, cheer: 2 },
  crab: ENEMY,
  goblin: ENEMY,
  bat: ENEMY,
  archer: ENEMY,
  boar: STUNNABLE,
  slime: ENEMY,
  slimelet: ENEMY,
  knight: { ...STUNNABLE, 'idle-back': 2, 'move-back': 2 },
  spider: { ...ENEMY, hidden: 2 },
  mimic: { ...ENEMY, hidden: 2 },
  summoner: ENEMY,
  wisp: ENEMY,
  'crab-king': STUNNABLE,
  lich: STUNNABLE,
  golem: STUNNABLE,
  merchant: { idle: 2 },
};

const framesOf = (sprite: string, animation: string) => spriteAnimation(sprite, animation)?.frames ?? [];

function pixels({ data }: Bitmap): number[] {
  const view = new DataView(data.buffer);
  return Array.from({ length: data.length / 4 }, (_, index) => view.getUint32(index * 4));
}

describe.each(Object.entries(CAST))('%s', (sprite, required) => {
  it('has its animations, in frames that differ', () => {
    for (const [animation, least] of Object.entries(required)) {
      const distinct = new Set(framesOf(sprite, animation).map(({ data }) => data.join()));
      expect(distinct.size, animation).toBeGreaterThanOrEqual(least);
    }
  });

  it('loops while it waits or travels, and dies once', () => {
    for (const animation of Object.keys(required)) {
      const loop = spriteAnimation(sprite, animation)?.loop;
      if (/^(idle|walk|move|hidden|stunned)/.test(animation)) expect(loop, animation).toBe(true);
      if (/^(die|death)/.test(animation)) expect(loop, animation).toBe(false);
    }
  });
});

it.each(Object.keys(CAST).filter((sprite) => CAST[sprite]?.windup))(
  '%s ends its wind-up in a silhouette at least a quarter unlike its idle one',
  (sprite) => {
    const [idle = [], tell = []] = [framesOf(sprite, 'idle')[0], framesOf(sprite, 'windup').at(-1)].map(
      (frame) => frame && pixels(frame).map(Boolean),
    );
    const changed = idle.filter((solid, index) => solid !== tell[index]).length;
    expect(changed / idle.filter(Boolean).length).toBeGreaterThan(0.25);
  },
);

it.each(spriteNames())('%s has frames of one size, in palette colours', (sprite) => {
  const frames = animationNames(sprite).flatMap((animation) => framesOf(sprite, animation));
  expect(new Set(frames.map(({ width, height }) => `${width}x${height}`)).size).toBe(1);
  const allowed = [0, ...PALETTE.map(({ rgb }) => rgb * 256 + 255)];
  expect([...new Set(frames.flatMap(pixels))].filter((rgba) => !allowed.includes(rgba))).toEqual([]);
});

it('parses a sprite once, and has nothing for unknown names', () => {
  expect(framesOf('hero', 'die')).toBe(framesOf('hero', 'die'));
  expect(spriteAnimation('hero', 'swim')).toBeUndefined();
  expect(spriteAnimation('dragon', 'idle')).toBeUndefined();
  expect(animationNames('dragon')).toEqual([]);
});
