import { describe, expect, test } from 'vitest';
import { playFloor, type Trial } from '../../src/bots/playtest.ts';
import { PERSONAS } from '../../src/bots/profiles.ts';
import { sweepBots, sweepFairness } from '../../src/cli/sweep/trials.ts';
import { loadPreset } from '../../src/config/load.ts';
import { minBy, sum } from '../../src/core/maths.ts';
import { PRESETS } from '../../src/core/names.ts';
import { generate } from '../../src/difficulty/generate.ts';
import type { Summary } from '../../src/sim/summary.ts';
import { drawFloor, type SceneOptions } from '../scene.ts';

const config = loadPreset('standard');
const PERFECT: Trial = { persona: 'collector', skill: 'perfect' };

function play(drawing: string, legend: SceneOptions['legend'] = {}, trial = PERFECT): Summary {
  return playFloor(drawFloor(drawing, { legend }), config, trial).summary;
}

test('a perfect bot jumps pits and times every kind of trap', () => {
  const gauntlet = `
    ##.........#####################
    #....___.........^^..F.........x.....#
    #@...___.....$...^^..F..B..$...x....>#
    #....___.........^^..F.........x.....#
    #.........######################`;
  expect(play(gauntlet)).toMatchObject({ outcome: 'exit', damage: 0, treasure: 20 });
});

test('it opens a chest among pressure spikes, and fetches a key for a door', () => {
  const vault = `
    #.........#
    #.........#
    #.........#
    #@....^C^...+..>#
    #.........#
    #k........#
    ###########`;
  const summary = play(
    vault,
    { '^': { trigger: 'hero' }, C: { loot: ['diamond'] } },
    { persona: 'collector', skill: 'perfect' },
  );
  expect(summary).toMatchObject({ outcome: 'exit', damage: 0, treasure: 100 });
});

test('it flees a boulder', () => {
  const run = `
    #####
    #.@.#
    #...#
    #...#
    #.........##########
    #........................#
    #...................O...>#
    #........................#
    #.........##########`;
  expect(play(run, { O: { facing: 'west', triggerAt: 9 } })).toMatchObject({ outcome: 'exit', damage: 0 });
});

test('a crossing ends where the route meant it to, not merely on the same island', () => {
  const floor = generate(loadPreset('classic'), { seed: 'pre2-415', depth: 13 });
  expect(
    playFloor(floor, loadPreset('classic'), { persona: 'explorer', skill: 'perfect', lives: 99 }).summary.outcome,
  ).toBe('exit');
});

test('a bot with no way on says that it is stuck', () => {
  expect(play('############\n#@..____..>#\n############')).toMatchObject({ outcome: 'stuck' });
});

describe('on generated floors', () => {
  const floors = [2, 4, 5, 7, 8, 10].map((depth) => generate(config, { seed: 'panel', depth }));
  const total = (trial: Trial) => {
    const summaries = floors.map((floor) => playFloor(floor, config, { ...trial, lives: 99 }).summary);
    return (field: 'ticks' | 'kills' | 'treasure' | 'rooms' | 'damage') => sum(summaries, (summary) => summary[field]);
  };

  test('personas differ as their names say', () => {
    const totals = new Map(PERSONAS.map((persona) => [persona, total({ persona, skill: 'expert' })]));
    const best = (field: Parameters<ReturnType<typeof total>>[0], sign = -1) =>
      minBy(PERSONAS, (persona) => sign * (totals.get(persona)?.(field) ?? 0));
    expect([best('ticks', 1), best('kills'), best('treasure')]).toEqual(['runner', 'fighter', 'collector']);
    expect(totals.get('explorer')?.('rooms')).toBe(sum(floors, ({ rooms }) => rooms.length));
    expect(totals.get('explorer')?.('rooms')).toBeGreaterThan(totals.get('fighter')?.('rooms') ?? 0);
  });

  test('a novice takes more damage than an average bot, and that more than an expert', () => {
    const [novice = 0, average = 0, expert = 0] = (['novice', 'average', 'expert'] as const).map((skill) =>
      total({ persona: 'explorer', skill })('damage'),
    );
    expect(novice).toBeGreaterThan(average);
    expect(average).toBeGreaterThan(expert);
  });

  test.each([3, 6, 9])('an expert beats the boss of depth %i with its own three lives', (depth) => {
    const { summary, simulation } = playFloor(generate(config, { seed: 'boss', depth }), config, {
      persona: 'runner',
      skill: 'expert',
    });
    expect(simulation.floor.entities.some((entity) => entity.class === 'boss')).toBe(true);
    expect(summary.outcome).toBe('exit');
  });

  test('a sample of the sweep is clean', () => {
    const batch = { configs: PRESETS.map(loadPreset), seed: 'sample', from: 0 };
    const failures = [...sweepFairness({ ...batch, to: 186 }), ...sweepBots({ ...batch, to: 16 })];
    expect(failures.map(({ problem, dump }) => `${problem}\n${dump?.text}`)).toEqual([]);
  }, 240_000);
});
