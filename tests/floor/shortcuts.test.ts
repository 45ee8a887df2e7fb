import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { FACINGS } from '../../src/core/geometry.ts';
import { escapeFrom, laneOf, leavesEscape, REACTION_TICKS } from '../../src/floor/boulder-lane.ts';
import { CrossingSearch } from '../../src/floor/crossing.ts';
import type { Boulder, Entity } from '../../src/floor/entities.ts';
import { Footing, Hazards } from '../../src/floor/hazards.ts';
import { canStepInAndOut, canWalkOver } from '../../src/floor/plain-crossings.ts';
import { strideOf } from '../../src/floor/stride.ts';
import { TileMap } from '../../src/floor/tile-map.ts';

const stride = strideOf(loadPreset('standard').hero);
const RUNS = { seed: 11, numRuns: 400 };
const between = (min: number, max: number) => fc.integer({ min, max });

const cycle = fc
  .record({ timed: fc.boolean(), warn: between(15, 60), active: between(5, 90), rest: between(0, 90), at: fc.nat() })
  .map(({ timed, warn, active, rest, at }) => {
    const period = warn + active + rest;
    return { trigger: timed ? 'timed' : 'hero', period, phase: timed ? at % period : 0, warn, active } as const;
  });

/** A passage one tile wide, with traps from its third tile on and perhaps darts that fly down all of it. */
const passage = fc
  .record({ floor: fc.array(cycle, { minLength: 1, maxLength: 4 }), darts: fc.option(cycle) })
  .map(({ floor, darts }) => {
    const width = floor.length + 4;
    const map = new TileMap({
      width,
      height: 4,
      tiles: ['#'.repeat(width), `#${'.'.repeat(width - 2)}#`, `##.${'#'.repeat(width - 3)}`, '#'.repeat(width)],
    });
    const traps = floor.map(
      (timing, index): Entity => ({ kind: 'flame', x: 3 + index, y: 1, class: 'trap', behaviour: 'flame', ...timing }),
    );
    const gun = { kind: 'darts', x: 0, y: 1, class: 'trap', behaviour: 'darts', mount: 'wall' } as const;
    if (darts) traps.splice(-1, 1, { ...gun, facing: 'east', reach: floor.length + 1, ...darts });
    return new Hazards(map, traps.slice(0, darts ? undefined : -1));
  });

test('a straight walk is found only where the search finds a way', () => {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(passage, fc.boolean(), (hazards, fromEast) => {
      const { map, footing } = hazards;
      const west = map.index({ x: footing[map.width + 2] === Footing.safe ? 2 : 1, y: 1 });
      const east = map.index({ x: map.width - 2, y: 1 });
      const [start, end] = fromEast ? [east, west] : [west, east];
      const quick = footing[start] === Footing.safe && canWalkOver(hazards, stride, [start], (tile) => tile === end);
      outcomes.add(quick);
      const query = { starts: [start], tick: 0, arrive: ({ tile }: { tile: number }) => tile === end };
      if (quick) expect(new CrossingSearch(hazards, stride, query).run()).toBeDefined();
    }),
    RUNS,
  );
  expect(outcomes.size).toBe(2);
});

test('a step in and out is found only where the search runs the errand', () => {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(passage, fc.boolean(), fc.constantFrom(2, 3), (hazards, pause, x) => {
      const { map, footing } = hazards;
      const errand = { tiles: [map.index({ x, y: 1 })], pause };
      const starts = map.sides
        .map((side) => map.index({ x, y: 1 }) + side)
        .filter((at) => footing[at] === Footing.safe);
      const quick = canStepInAndOut(hazards, stride, errand, (tile) => starts.includes(tile));
      outcomes.add(quick);
      const query = { starts, tick: 0, errand, arrive: () => true };
      if (quick) expect(new CrossingSearch(hazards, stride, query).run()).toBeDefined();
    }),
    RUNS,
  );
  expect(outcomes.size).toBe(2);
});

test('a boulder leaves an escape exactly where a search from each trigger finds one', () => {
  const SIDE = 15;
  const outcomes = new Set<boolean>();
  const rock = fc.array(fc.tuple(between(1, SIDE - 2), between(1, SIDE - 2)), { maxLength: 90, size: 'max' });
  fc.assert(
    fc.property(rock, fc.constantFrom(...FACINGS), between(1, 3), between(15, 60), (walls, facing, triggerAt, warn) => {
      const isRock = (x: number, y: number) =>
        x % (SIDE - 1) === 0 ||
        y % (SIDE - 1) === 0 ||
        (x !== 7 && y !== 7 && walls.some(([a, b]) => a === x && b === y));
      const tiles = Array.from({ length: SIDE }, (_, y) =>
        Array.from({ length: SIDE }, (_, x) => (isRock(x, y) ? '#' : '.')).join(''),
      );
      const map = new TileMap({ width: SIDE, height: SIDE, tiles });
      const boulder = { kind: 'boulder', x: 7, y: 7, class: 'trap', behaviour: 'boulder', speed: 5.5 } as const;
      const rolling: Boulder = { ...boulder, facing, triggerAt, warn };
      const hazards = new Hazards(map, [rolling]);
      const lane = laneOf(rolling, hazards);
      const isSafe = (tile: number) => hazards.footing[tile] === Footing.safe;
      const searched = lane.triggers.every((at) =>
        escapeFrom(at, lane, isSafe, map.sides, stride.beat, REACTION_TICKS),
      );
      outcomes.add(searched);
      expect(leavesEscape(lane, hazards, stride, () => false)).toBe(searched);
    }),
    RUNS,
  );
  expect(outcomes.size).toBe(2);
});
