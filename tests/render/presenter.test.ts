import { expect, test } from 'vitest';
import { Bot } from '../../src/bots/bot.ts';
import { loadPreset } from '../../src/config/load.ts';
import { mean } from '../../src/core/maths.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { spriteNames } from '../../src/render/art/sprite-library.ts';
import { Atlas } from '../../src/render/gpu/atlas.ts';
import { Presenter } from '../../src/render/presenter.ts';
import { loadTileset } from '../../src/render/scenery/tileset.ts';
import { CONFIG, drawn, OPTIONS, places, showing, written } from './showing.ts';

const HALL = drawn(`
  ############
  #..........#
  #.@......c.#
  #...>......#
  ############`);

test.each([3, 6, 9, 12, 15])('a bot on depth %i gives whole, finite quads, and the view leaves play alone', (depth) => {
  const floor = generate(CONFIG, { seed: 'seen', depth });
  const { simulation, state, presenter, layers, frame } = showing(floor);
  const unseen = showing(floor).simulation;
  const bot = new Bot(simulation, 'fighter', 'expert');
  for (let tick = 0; tick < 2400; tick++) {
    const input = bot.next();
    unseen.step(input);
    presenter.tick(state, simulation.step(input));
    if (tick % 12 !== 0) continue;
    frame(0.5, 0.2, { turn: 0.1 });
    for (const batch of [layers.ground, layers.walls, layers.things, layers.marks, layers.veils, layers.labels]) {
      expect(batch.vertices % 4).toBe(0);
      expect(written(batch).every(Number.isFinite)).toBe(true);
    }
  }
  expect(simulation.hash()).toBe(unseen.hash());
});

test('the largest floor needs no more geometry, and no more meshes, than a small one', () => {
  const presenter = new Presenter();
  const [small = 0, large = 0] = [48, 512].map((side) => {
    const floor = generate(loadPreset('classic'), { seed: 'large', depth: 2, size: { width: side, height: side } });
    const { layers } = showing(floor, undefined, presenter);
    expect(layers.scene.children).toHaveLength(6);
    return layers.ground.vertices + layers.walls.vertices;
  });
  expect(large).toBeGreaterThan(small / 2);
  expect(large).toBeLessThan(small * 2);
});

test('the hero is drawn between the last two ticks, but not across a seek', () => {
  const { state, stage, play, frame, presenter } = showing(HALL);
  play(15, { moveX: 1 });
  const before = state.hero.x;
  play(1, { moveX: 1 });
  frame(0.25);
  expect(state.hero.x).toBeGreaterThan(before);
  expect(stage.hero.x).toBeCloseTo(before + (state.hero.x - before) / 4, 6);
  presenter.jump(state);
  frame(0.25);
  expect(stage.hero.x).toBe(state.hero.x);
});

test('a hero pressed into a corner is drawn half a tile clear of both walls', () => {
  const { state, stage, play } = showing(HALL);
  play(90, { moveX: -1, moveY: -1 });
  expect(Math.max(state.hero.x, state.hero.y)).toBeLessThan(1.45);
  expect(Math.min(stage.hero.x, stage.hero.y)).toBeGreaterThanOrEqual(1.5);
});

test.each([true, false])('a hit moves the camera only if shake is on (%s)', (shake) => {
  const { state, presenter, frame, stage } = showing(HALL);
  presenter.setOptions({ ...OPTIONS, shake });
  const { z } = stage.view;
  presenter.tick(state, [{ type: 'hero-hurt', cause: 'crab', hearts: 1, x: state.hero.x, y: state.hero.y }]);
  frame();
  expect(stage.view.z !== z).toBe(shake);
});

test('an enemy with no sprite of its own is still drawn', () => {
  const { state, layers, frame } = showing(HALL);
  const known = layers.things.vertices;
  for (const enemy of state.enemies) enemy.sprite = 'no-such-sprite';
  frame();
  expect(layers.things.vertices).toBe(known);
  state.enemies = [];
  frame();
  expect(layers.things.vertices).toBe(known - 4);
});

test('a missing animation falls back, and every sprite fits in the atlas at once', () => {
  const atlas = new Atlas();
  loadTileset(atlas, 'ruins');
  for (const name of spriteNames()) expect(atlas.clip(name, 'no-such-animation').frames).not.toEqual([]);
  expect(atlas.clip('crab', 'move-back', 'move')).toBe(atlas.clip('crab', 'move'));
});

test('points won together rise as one sum, and points won apart do not', () => {
  const glyphsFor = (...xs: number[]) => {
    const { state, presenter, layers, frame } = showing(HALL);
    const events = xs.map((x) => ({ type: 'picked-up', id: 0, kind: 'gem', points: 50, x, y: 2.5 }) as const);
    const before = layers.labels.vertices;
    presenter.tick(state, events);
    frame();
    return (layers.labels.vertices - before) / 4;
  };
  expect(glyphsFor(2, 2.5)).toBe('+100'.length);
  expect(glyphsFor(2, 6)).toBe('+50+50'.length);
});

test('the alarm of an enemy goes with it, and then ends', () => {
  const { state, presenter, layers, frame, play } = showing(HALL);
  const [crab] = state.enemies;
  if (!crab) throw new Error('the hall has no enemy');
  const aloft = () => places(layers.labels).filter(({ x }) => x > 5);
  presenter.tick(state, [{ type: 'enemy-alerted', ...crab }]);
  crab.x -= 2;
  frame();
  expect(mean(aloft().map(({ x }) => x))).toBeCloseTo(crab.x, 0);
  crab.x += 2;
  play(40);
  expect(aloft()).toEqual([]);
});
