import { describe, expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { distance } from '../../src/core/geometry.ts';
import { LAYOUTS, PRESETS } from '../../src/core/names.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { describeStep } from '../../src/lab/words.ts';
import { runBot } from '../../src/lab/work/bot-run.ts';
import { thingsAt, tilesAt, traceFloor } from '../../src/lab/work/trace.ts';

describe.each(PRESETS.flatMap((preset) => LAYOUTS.map((layout) => ({ preset, layout }))))(
  '$preset $layout',
  ({ preset, layout }) => {
    const request = { seed: 'moss', depth: 4, layout };
    const trace = traceFloor(loadPreset(preset), request);
    const { floor, steps, things } = trace;

    test('watching changes nothing, and the steps add up to the floor', () => {
      expect(floor).toEqual(generate(loadPreset(preset), request));
      expect(tilesAt(trace, steps.length - 1).rows()).toEqual(floor.tiles);
      expect(thingsAt(trace, steps.length - 1)).toEqual(floor.entities);
      expect(new Set(steps.map((step, index) => describeStep(step, trace, index))).size).toBeGreaterThan(10);
    });

    test('things come after the walls, each with a reason that fits its rule', () => {
      expect(
        thingsAt(
          trace,
          steps.findLastIndex(({ type }) => type === 'tiles'),
        ),
      ).toEqual([]);
      for (const [index, { reason }] of things.entries()) {
        expect(reason === undefined, JSON.stringify(floor.entities[index])).toBe(
          floor.entities[index]?.rule === undefined,
        );
        if (reason?.by === 'roll') expect(reason.roll).toBeLessThan(reason.chance);
      }
    });
  },
);

test('a bsp floor has one cut fewer than it has rooms, and caves show their automaton', () => {
  const { floor, steps } = traceFloor(loadPreset('classic'), { seed: 'moss', depth: 2 });
  expect(steps.filter(({ type }) => type === 'cut')).toHaveLength(floor.rooms.length - 1);
  const caves = traceFloor(loadPreset('classic'), { seed: 'moss', depth: 2, layout: 'caves' });
  const stages = caves.steps.flatMap((step) =>
    step.type === 'tiles' && step.changes.tiles.length > 0 ? step.stage : [],
  );
  expect(stages.slice(0, 2)).toEqual(['fill', 'automaton']);
});

test("a bot's route runs from the start to the stairs, with a mark for each death", () => {
  const config = loadPreset('classic');
  const floor = generate(config, { seed: 'moss', depth: 1 });
  const frail = { ...config, hero: { ...config.hero, hearts: 1, lives: 99 } };
  const { summary, route, mishaps } = runBot(floor, frail, { persona: 'fighter', skill: 'novice' });
  const gap = (kind: string, place = { x: 0, y: 0 }) =>
    Math.min(...floor.entities.filter((each) => each.kind === kind).map((each) => distance(each, place)));
  expect(summary.deaths).toBeGreaterThan(0);
  expect(mishaps.filter(({ fatal }) => fatal)).toHaveLength(summary.deaths);
  expect(route.map(([first]) => gap('start', first) < 2)).toEqual(Array(summary.deaths + 1).fill(true));
  expect(gap('exit', route.at(-1)?.at(-1))).toBeLessThan(3);
});
