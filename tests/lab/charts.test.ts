import { expect, test } from 'vitest';
import { loadPreset, parseConfig } from '../../src/config/load.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { binned, convergence, countsOf, pairedChange, scoreByDepth } from '../../src/lab/charts/statistics.ts';
import { Camera } from '../../src/lab/map/camera.ts';
import type { Sample } from '../../src/lab/work/sample.ts';
import { Survey } from '../../src/lab/work/survey.ts';

const before = loadPreset('classic');
const after = parseConfig('extends: classic\nspawns: { chest: { chance: 0 } }', 'own.yaml');
const brief = { before, after, floors: 20, request: { seed: 'moss', depth: 1, size: { width: 40, height: 40 } } };
const ended = (survey: Survey) => expect.poll(() => survey.running, { timeout: 50_000 }).toBe(false);

test('a survey streams the same seeds under both configs, stops when cancelled and goes on from there', async () => {
  let stopAt = 8;
  const survey: Survey = new Survey(2, () => survey.findings().done >= stopAt && survey.cancel());
  survey.start(brief);
  await ended(survey);
  expect(survey.findings().done).toBeGreaterThanOrEqual(8);
  expect(survey.findings().done).toBeLessThan(20);

  stopAt = Number.POSITIVE_INFINITY;
  survey.start(brief);
  await ended(survey);
  const findings = survey.findings();
  const chests = Array.from({ length: 20 }, (_, index) =>
    generate(before, { ...brief.request, seed: `moss-${index}` }).entities.filter(({ kind }) => kind === 'chest'),
  );
  expect(chests.flat()).not.toEqual([]);
  expect(countsOf(findings.before?.floors ?? [], 'chest')).toEqual(chests.map(({ length }) => length));
  expect(countsOf(findings.after.floors, 'chest')).toEqual(Array(20).fill(0));
  expect(scoreByDepth(findings.after.curve).map(({ x }) => x)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);

  survey.start({ ...brief, after: before });
  expect(survey.findings()).toMatchObject({ done: 20, before: undefined, after: findings.before });
});

test('seeds that give no floor are reported, not dropped', async () => {
  const survey = new Survey(1, () => {});
  survey.start({ ...brief, after: before, request: { seed: 'x'.repeat(256), depth: 1 } });
  await ended(survey);
  expect(survey.findings().failures.map(({ failure }) => failure)).toEqual(
    Array(20).fill(expect.stringContaining('seed')),
  );
});

test('histograms share their bins, and wide ones group their values', () => {
  expect(binned([[0, 0, 1, 2], [2]])).toEqual({
    first: 0,
    width: 1,
    shares: [
      [0.5, 0.25, 0.25],
      [0, 0, 1],
    ],
  });
  const { first, width, shares } = binned([[100, 101, 159, 159]]);
  expect([first, width, shares[0]?.length, shares[0]?.[0], shares[0]?.[19]]).toEqual([100, 3, 20, 0.5, 0.5]);
});

test('a change is measured seed by seed', () => {
  expect(pairedChange([10, 50, 90], [11, 51, 91])).toEqual({ change: 1, margin: 0 });
  expect(pairedChange([0, 0, 0, 0], [1, -1, 1, -1]).margin).toBeCloseTo(1.13);
});

test('a search that has ended keeps its last distance from the target', () => {
  const search = (...pairs: [number, number][]) =>
    ({ progress: pairs.map(([evaluation, miss]) => ({ evaluation, miss })) }) as Sample;
  const bands = convergence([search([0, 0.5], [2, 0]), search([0, 0.25]), search()], 3);
  expect(bands.map(({ middle }) => middle)).toEqual([0.375, 0.375, 0.125, 0.125]);
});

test('zooming keeps the place under the pointer', () => {
  const camera = new Camera();
  camera.frame({ width: 600, height: 400 }, { width: 80, height: 80 });
  const place = camera.toFloor({ x: 250, y: 90 });
  camera.zoom(3, { x: 250, y: 90 });
  expect(camera.toScreen(place)).toEqual({ x: expect.closeTo(250), y: expect.closeTo(90) });
});
