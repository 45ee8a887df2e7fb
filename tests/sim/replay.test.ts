import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { playFloor } from '../../src/bots/playtest.ts';
import { loadPreset } from '../../src/config/load.ts';
import { InputError } from '../../src/core/errors.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { NO_INPUT, packInput } from '../../src/sim/input.ts';
import { type Replay, readReplay, readReplays, writeReplay } from '../../src/sim/replay/format.ts';
import { Playback } from '../../src/sim/replay/playback.ts';
import { Rerun } from '../../src/sim/replay/rerun.ts';
import { RULES_VERSION } from '../../src/sim/simulation.ts';

const config = loadPreset('standard');
const played = playFloor(generate(config, { seed: 'again', depth: 3 }), config, {
  persona: 'collector',
  skill: 'average',
  lives: 9,
  record: true,
});
const text = writeReplay(played.replay as Replay);
const fresh = () => readReplay(text, 'run.json');

test('a replay gives the same summary, from the file alone', () => {
  const rerun = new Rerun(fresh());
  expect(rerun.finish()).toEqual(played.summary);
  expect(rerun.divergedAt).toBeUndefined();
});

test('a divergence names its first tick', () => {
  const replay = fresh();
  const ticksBefore = replay.inputs.slice(0, 40).reduce((total, [, held]) => total + held, 0);
  replay.inputs[40] = [packInput({ ...NO_INPUT, moveX: -1, jump: true }), replay.inputs[40]?.[1] ?? 1];
  const rerun = new Rerun(replay);
  rerun.finish();
  expect(rerun.divergedAt).toBe(ticksBefore + 1);
});

test('seeking back and forth comes to the same state', () => {
  const playback = new Playback(fresh());
  playback.seek(900);
  const { x, y } = playback.state.hero;
  playback.seek(2000);
  playback.seek(900);
  expect(playback.state).toMatchObject({ tick: 900, hero: { x, y } });
});

test('one made under older rules plays from its track, and not from its inputs', () => {
  const [real, old] = [new Playback(fresh()), new Playback({ ...fresh(), rules: RULES_VERSION - 1, inputs: [] })];
  expect([real.fromTrack, old.fromTrack]).toEqual([false, true]);
  for (const tick of [500, 1500, 2500, real.length]) {
    real.seek(tick);
    old.seek(tick);
    expect(old.state.hero.x).toBeCloseTo(real.state.hero.x, 1);
    expect(old.state.carry.score).toBe(real.state.carry.score);
    expect(old.state.fixtures.map(({ open }) => open)).toEqual(real.state.fixtures.map(({ open }) => open));
    const living = ({ state }: Playback) => state.enemies.filter(({ mode }) => mode !== 'dead').map(({ id }) => id);
    expect(living(old)).toEqual(living(real));
  }
  expect(old.state.outcome).toEqual(real.state.outcome);
});

test('the version 1 sample opens and plays to its end; under the same rules, to the same hash', () => {
  const replay = readReplay(readFileSync('tests/fixtures/replays/v1.json', 'utf8'), 'v1.json');
  const playback = new Playback(replay);
  playback.seek(playback.length);
  expect(playback.state.outcome).toMatchObject({ type: 'exit' });
  // If this fails, the rules of play have changed: raise RULES_VERSION.
  expect(playback.divergedAt).toBeUndefined();
});

test('a file may hold several, or one laid out over many lines', () => {
  expect(readReplays(text + text, 'two.json')).toHaveLength(2);
  expect(readReplay(`\uFEFF\r\n${JSON.stringify(JSON.parse(text), null, 2)}`, 'pretty.json').summary).toEqual(
    played.summary,
  );
});

test.each([
  [text.slice(0, 5000), /run\.json:1: the replay is cut short/],
  [text.replace('"version":1', '"version":2'), /version 2 is newer/],
  [text.replace(/"ticks":\d+,"inputs"/, '"ticks":5,"inputs"'), /do not add up/],
  ['{"format":"other"}', /not a replay/],
])('damage %# is named', (damaged, message) => {
  expect(() => readReplay(damaged, 'run.json')).toThrow(message);
});

test('a mangled replay is refused or plays, and never crashes', () => {
  const values = [...text.matchAll(/-?\d+(\.\d+)?|true|false|"[a-z-]+"/g)];
  const junk = fc.constantFrom('-1', '0', '1e99', '0.5', '9999', 'null', '"crab"', '""', '[]', '{}');
  // The floor, the config and the options come first; the rest is mostly numbers.
  const place = fc.oneof(fc.nat(Math.min(5000, values.length - 1)), fc.nat(values.length - 1));
  fc.assert(
    fc.property(place, junk, fc.boolean(), (at, value, fromTrack) => {
      const { index, 0: old } = values[at] as RegExpExecArray;
      try {
        const replay = readReplay(text.slice(0, index) + value + text.slice(index + old.length), 'run.json');
        new Playback(fromTrack ? { ...replay, rules: 0 } : replay).seek(200);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
