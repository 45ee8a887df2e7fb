import { describe, expect, test } from 'vitest';
import looksText from '../../assets/looks.yaml?raw';
import { kingDistance } from '../../src/core/geometry.ts';
import { LOOKS } from '../../src/core/names.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { isFoe } from '../../src/floor/entities.ts';
import { animationNames, spriteNames } from '../../src/render/art/sprite-library.ts';
import { Brush } from '../../src/render/gpu/brush.ts';
import { Dressing } from '../../src/render/scenery/dressing.ts';
import { Lighting } from '../../src/render/scenery/lighting.ts';
import { lookStyle, parseLooks } from '../../src/render/scenery/looks.ts';
import { Terrain, Tile } from '../../src/render/scenery/terrain.ts';
import { CONFIG, drawn, places, showing } from './showing.ts';

const TWO_ROOMS = `
  #######
  #.....#
  #.....#
  #######
  #.....#
  #..@.>#
  #######`;

test('light fades with distance and stops at a wall', () => {
  const lamp = { x: 1.5, y: 2.5, light: { colour: [1, 1, 1] as [number, number, number], radius: 6 } };
  const lighting = new Lighting(new Terrain(drawn(TWO_ROOMS)), [lamp]);
  const at = (x: number, y: number) => {
    const brush = new Brush();
    lighting.sample(x, y, brush);
    return brush.lampRed;
  };
  expect(at(2.5, 2.5)).toBeGreaterThan(at(4.5, 2.5));
  expect(at(4.5, 2.5)).toBeGreaterThan(0.1);
  expect(at(1.5, 4.5)).toBe(0);
});

test('the wall between the camera and the hero turns see-through, whichever that is', () => {
  const { stage, frame } = showing(drawn(TWO_ROOMS));
  const solid = () => [3, 6].map((y) => stage.cutaway.opacity(3, y) === 1);
  expect(solid()).toEqual([true, false]);
  frame(1, 0.25, { turn: Math.PI });
  for (let step = 0; step < 4; step++) frame(1, 0.25);
  expect(solid()).toEqual([false, true]);
});

describe('a secret room', () => {
  const floor = drawn(
    `
    ###########
    #...#.....#
    #.@.x..$..#
    #>..#.....#
    ###########`,
    [
      { id: 50, x: 1, y: 1, w: 3, h: 3, role: 'entrance' },
      { id: 51, x: 5, y: 1, w: 5, h: 3, role: 'special', special: 'secret' },
    ],
  );

  test('shows neither its walls nor its treasure until the cracked wall breaks, nor after a seek back', () => {
    const { layers, play, state, presenter, frame } = showing(floor);
    const before = structuredClone(state.fixtures);
    const seen = () => [layers.walls, layers.things].map((batch) => places(batch).some(({ x }) => x > 7));
    expect(seen()).toEqual([false, false]);
    play(30, { moveX: 1 });
    play(20, { attack: true });
    expect(seen()).toEqual([true, true]);
    state.fixtures = before;
    presenter.jump(state);
    frame();
    expect(seen()).toEqual([false, false]);
  });

  test('is shown to a hero who resumes inside it', () => {
    expect(showing(floor, { x: 6.5, y: 1.5 }).stage.shows(7.5, 2.5)).toBe(true);
  });
});

describe.each(LOOKS.map((look, index) => ({ look, depth: index * 3 + 2 })))('the $look look', ({ look, depth }) => {
  const style = lookStyle(look);
  const floor = generate(CONFIG, { seed: 'dressed', depth });
  const terrain = new Terrain(floor);
  const { props } = new Dressing(terrain, style);

  test('names only sprites and animations that exist', () => {
    expect(spriteNames()).toEqual(expect.arrayContaining([...new Set(style.dressing.map(({ sprite }) => sprite))]));
    expect(animationNames('torch')).toEqual(expect.arrayContaining(style.torches.map(({ animation }) => animation)));
  });

  test('is dressed the same every time, and differently for another seed', () => {
    expect(new Dressing(terrain, style).props).toEqual(props);
    expect(new Dressing(new Terrain({ ...floor, seed: 'other' }), style).props).not.toEqual(props);
  });

  test('keeps dressing on plain ground and a tile away from all that matters in play', () => {
    const matters = floor.entities.filter((entity) => !isFoe(entity));
    const grounded = props.filter(({ z, wall }) => z === 0 && !wall);
    expect(grounded.length).toBeGreaterThan(10);
    for (const { home } of grounded) {
      expect(terrain.at(home.x, home.y)).toBe(Tile.ground);
      expect(matters.filter((entity) => kingDistance(entity, home) < 2)).toEqual([]);
    }
  });
});

test('a mistake in the looks names the file and the key', () => {
  expect(() => parseLooks(looksText.replace('pit: lava', 'pit: soup'))).toThrow(/looks\.yaml.*looks\.forge\.pit/s);
});
