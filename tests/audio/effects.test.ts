import { describe, expect, test } from 'vitest';
import { renderBank } from '../../src/audio/effects/bank.ts';
import { CueSheet, type Scene } from '../../src/audio/effects/cues.ts';
import { MENU_SOUNDS } from '../../src/audio/game-audio.ts';
import { loadRecipes } from '../../src/audio/library.ts';
import { loudestMoment } from '../../src/audio/synth/loudness.ts';
import { finished, samplesIn } from '../../src/audio/synth/units.ts';
import { ATTACKS as ATTACK_TYPES } from '../../src/config/schema/actors.ts';
import { ITEM_KINDS, LOOT_KINDS, TRAP_BEHAVIOURS } from '../../src/core/names.ts';
import type { GameEvent } from '../../src/sim/events.ts';
import { decodeWav, mean, peak } from './measure.ts';

const { wav, effects } = finished(renderBank(loadRecipes()));
const QUIET: Scene = { tick: 1, boulders: [], strikes: [], hero: { starTicks: 0 } };

const SPRITES = 'crab goblin bat archer boar slime slimelet knight spider mimic summoner wisp crab-king lich golem';
const each = (field: string, values: readonly unknown[]): object[] => values.map((value) => ({ [field]: value }));
const ENEMIES = [...each('sprite', SPRITES.split(' ')), { sprite: 'new' }, { sprite: 'new', boss: true }];
const ATTACKS = each('attack', ATTACK_TYPES);
const TRAPS = each('behaviour', TRAP_BEHAVIOURS);

/** The details that change how an event sounds. */
const VARIANTS: Partial<Record<GameEvent['type'], object[]>> = {
  'hero-stepped': each('surface', ['stone', 'water', 'ice']),
  'hero-landed': each('stomp', [false, true]),
  'hero-swung': each('arc', [120, 360]),
  'picked-up': each('kind', [...ITEM_KINDS, ...LOOT_KINDS]),
  'trap-warned': TRAPS,
  'trap-fired': TRAPS,
  'enemy-alerted': ENEMIES,
  'enemy-wound-up': ATTACKS,
  'enemy-attacked': ATTACKS,
  'enemy-hit': ENEMIES,
  'enemy-died': ENEMIES,
  'projectile-ended': each('kind', ['knife', 'beam', 'arrow', 'bolt']),
};

/** Read from the source, so that a new kind of event without a sound fails here. */
const [EVENTS_SOURCE = ''] = Object.values(
  import.meta.glob<string>('../../src/sim/events.ts', { query: '?raw', import: 'default', eager: true }),
);
const EVENT_TYPES = [...EVENTS_SOURCE.matchAll(/\btype:([^;}]+)/g)].flatMap(
  ([, union = '']) => union.match(/(?<=')[a-z-]+(?=')/g) ?? [],
) as GameEvent['type'][];

function event(type: GameEvent['type'], details: object = {}): GameEvent {
  return { type, x: 0, y: 0, sprite: 'crab', ...details } as GameEvent;
}

function soundsFor(events: GameEvent[], scene: object = {}): string[] {
  const cues = new CueSheet().cues(events, { ...QUIET, ...scene });
  return cues.map(({ sound, otherwise = sound }) => (effects.has(sound) ? sound : otherwise));
}

test('every effect is at its written level, unclipped and centred, and starts and ends at rest', async () => {
  const [all = new Float32Array()] = await decodeWav(wav);
  for (const [name, { start, seconds, level }] of effects) {
    const samples = all.subarray(samplesIn(start), samplesIn(start + seconds));
    expect(Math.abs(loudestMoment(samples) - level), name).toBeLessThan(0.5);
    expect(peak(samples), name).toBeGreaterThan(0.02);
    expect(peak(samples), name).toBeLessThan(0.89);
    expect(Math.abs(mean(samples)), name).toBeLessThan(0.001);
    expect(Math.abs(samples[0] ?? 1), name).toBeLessThan(0.01);
    expect(peak(samples.subarray(-32)), name).toBeLessThan(0.002);
  }
});

describe('cues', () => {
  test('everything that happens has a sound, and every sound has a use', () => {
    const events = EVENT_TYPES.flatMap((type) => (VARIANTS[type] ?? [{}]).map((details) => event(type, details)));
    const used = new Set([
      ...soundsFor(events),
      ...soundsFor([], { tick: 0, boulders: each('mode', ['rumbling', 'rolling']), hero: { starTicks: 500 } }),
      ...soundsFor([], { tick: 0, strikes: [{ ticksLeft: 30 }], hero: { starTicks: 50 } }),
      ...MENU_SOUNDS.map((sound) => `menu-${sound}`),
    ]);
    expect([...used].sort()).toEqual([...effects.keys()].sort());
  });

  test('each known enemy has its own voice, and a new one borrows', () => {
    for (const sprite of SPRITES.split(' ')) {
      const events = (['enemy-alerted', 'enemy-hit', 'enemy-died'] as const).map((type) => event(type, { sprite }));
      expect(soundsFor(events)).toEqual(
        expect.arrayContaining(['alert', 'hurt', 'death'].map((cry) => `${sprite}-${cry}`)),
      );
    }
    expect(soundsFor([event('enemy-alerted', { sprite: 'yeti' })])).toEqual(['enemy-alert']);
  });

  test('a boulder at rest is silent', () => {
    expect(soundsFor([], { tick: 0, boulders: each('mode', ['waiting', 'broken']) })).toEqual([]);
  });

  test('a run of coins climbs, and starts again after a pause or on a new floor', () => {
    const sheet = new CueSheet();
    const coin = (tick: number) => sheet.cues([event('picked-up', { kind: 'coin' })], { ...QUIET, tick })[0]?.semitones;
    expect([100, 120, 120, 140, 160, 400, 410, 5].map(coin)).toEqual([0, 2, 2, 4, 5, 0, 2, 0]);
  });
});
