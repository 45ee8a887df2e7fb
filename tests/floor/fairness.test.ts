import { describe, expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import { RoomGraph } from '../../src/floor/room-graph.ts';
import { drawFloor, type SceneOptions } from '../scene.ts';

function faults(drawing: string, legend: SceneOptions['legend'] = {}): string[] {
  return checkFloor(drawFloor(drawing, { legend }), loadPreset('standard')).map(({ message }) => message);
}

const IMPASSABLE = ['these traps cannot be passed unharmed both ways'];

describe('timing', () => {
  const gallery = `
    ######D#D#D####
    #.............#
    #@...........>#
    #.............#
    ###############`;

  test('staggered darts can be passed, though one tile is the shore of two lines', () => {
    expect(faults(gallery)).toEqual([]);
  });

  test('darts with no gap cannot', () => {
    expect(faults(gallery, { D: { period: 30, warn: 15, active: 15, reach: 3 } })).toEqual(IMPASSABLE);
  });

  const jets = (phase: number) =>
    faults(
      `
    ############
    #@....Ff..>#
    ############`,
      { F: { period: 120, warn: 20, active: 70 }, f: { kind: 'flame', period: 120, warn: 20, active: 70, phase } },
    );

  test('two flames that are each passable can be impassable together', () => {
    expect(jets(0)).toEqual([]);
    expect(jets(60)).toEqual(IMPASSABLE);
  });

  test('a wave of flames that can be ridden only one way would strand the hero', () => {
    const flame = (step: number) => ({ kind: 'flame', period: 120, warn: 20, active: 85, phase: 120 - 12 * step });
    const wave = `
      ###############
      #@....1234...>#
      ###############`;
    expect(faults(wave, { 1: flame(1), 2: flame(2), 3: flame(3), 4: flame(4) })).toEqual(IMPASSABLE);
  });

  test('spikes that never rest can be jumped, but not a field of them', () => {
    const restless = { '^': { period: 60, warn: 15, active: 45 } };
    expect(faults('############\n#@....^^^.>#\n############', restless)).toEqual([]);
    expect(faults('#############\n#@....^^^^.>#\n#############', restless)).toEqual(IMPASSABLE);
  });

  test('a line of triggered darts can be crossed, but not walked along', () => {
    const D = { trigger: 'hero', facing: 'west', reach: 12 };
    expect(faults('######D###\n#@......>#\n##########', { D: { trigger: 'hero' } })).toEqual([]);
    const alley = `
      ##################
      #@.............$.D
      #.....############
      #.....#
      #....>#
      #######`;
    expect(faults(alley, { D })).toEqual(['the coin cannot be reached and left unharmed']);
  });

  test('a chest can be opened among its spikes only if they leave time', () => {
    const vault = `
      ############
      #..........#
      #.....^^^..#
      #@....^C^.>#
      #.....^^^..#
      #..........#
      ############`;
    expect(faults(vault, { '^': { trigger: 'hero' } })).toEqual([]);
    expect(faults(vault, { '^': { trigger: 'hero', warn: 20 } })).toEqual([
      'the chest cannot be reached and left unharmed',
    ]);
  });

  test('a trap must warn', () => {
    expect(faults('##########\n#@....^.>#\n##########', { '^': { warn: 3 } })).toEqual([
      'the floor-spikes gives too little warning',
    ]);
  });
});

describe('boulders', () => {
  const run = (alcove: string) => `
    #####
    #.@.#
    #...#
    #...#
    #...###################
    #...#########${alcove}#########
    #.....................#
    #...................O.#
    #.....................#
    #...###################
    #.>.#
    #####`;

  test('one that is outrun to a side passage is fair', () => {
    expect(faults(run('#'), { O: { facing: 'west' } })).toEqual([]);
  });

  test('one that is too fast leaves no escape, unless there is an alcove', () => {
    const O = { facing: 'west', speed: 20, triggerAt: 7, warn: 70 };
    expect(faults(run('#'), { O })).toEqual(['the boulder leaves no escape']);
    expect(faults(run('.'), { O })).toEqual([]);
  });

  test('an escape over spikes is no escape', () => {
    const O = { facing: 'west', speed: 20, triggerAt: 7, warn: 70 };
    expect(faults(run('.').replace('###.###', '###^###'), { O })).toContain('the boulder leaves no escape');
  });

  test('one may not roll over the start', () => {
    expect(faults('################\n#@..........O.>#\n################', { O: { facing: 'west' } })).toEqual([
      'the boulder rolls over the start',
    ]);
  });
});

describe('reach', () => {
  test('a pit is as wide as a jump at most', () => {
    expect(faults('############\n#@...___..>#\n############')).toEqual([]);
    expect(faults('############\n#@...____.>#\n############')).toContain('the exit cannot be reached');
  });

  test('an island of floor is found', () => {
    expect(faults('#########\n#@..>##.#\n#########')).toEqual(['a floor tile cannot be reached']);
  });

  test('a key behind its own lock is found', () => {
    expect(faults('###########\n#@..k.+..>#\n###########')).toEqual([]);
    expect(faults('###########\n#@....+.k>#\n###########')).toContain(
      'the door cannot be opened: it or its key is out of reach',
    );
  });

  test('two locks are fair in a chain, and not when each hides the key to the other', () => {
    const legend = {
      1: { kind: 'key', lock: 1 },
      2: { kind: 'key', lock: 2 },
      A: { kind: 'door', lock: 1 },
      Z: { kind: 'door', lock: 2 },
    };
    expect(faults('###############\n#.2.A.1@...Z.>#\n###############', legend)).toEqual([]);
    expect(faults('###############\n#.2.A..@...Z1>#\n###############', legend)).toContain('the key cannot be reached');
  });
});

test.each([
  ['##########\n#@.^....>#\n##########', 'a trap reaches the start'],
  ['##########\n#@g.....>#\n##########', 'the goblin is at the start'],
  ['##########\n#@.......#\n##########', 'the floor has no exit'],
  ['#### #####\n#@......>#\n##########', 'the floor is open to the void'],
  ['##########\n#@.k.+..>#\n#........#\n##########', 'the door has no wall beside it'],
  ['############\n#@...==^..>#\n############', 'the ice is too near a trap'],
])('%j: %s', (drawing, message) => {
  expect(faults(drawing)).toContain(message);
});

test('nothing stands in a wall, over a pit, in a doorway or on another thing', () => {
  const floor = drawFloor('############\n#@....._..>#\n############');
  floor.rooms = [{ id: 50, x: 1, y: 1, w: 5, h: 1, role: 'entrance' }];
  floor.corridors = [{ id: 51, from: 50, to: 50, length: 5, path: [{ x: 6, y: 1 }] }];
  for (const x of [0, 7, 5, 1]) floor.entities.push({ class: 'item', kind: 'coin', x, y: 1 });
  expect(checkFloor(floor, loadPreset('standard')).filter(({ rule }) => rule === 'placement')).toMatchObject([
    { x: 0, message: 'the coin is in a wall' },
    { x: 7, message: 'the coin is over a pit' },
    { x: 5, message: 'the coin is in a doorway' },
    { x: 1, message: 'the coin stands on the start' },
  ]);
});

test.each([
  ['12 23 34', 0],
  ['12 23 31 34', 0.75],
  ['12 23 34 41', 1],
  ['12 12 23 34', 0.5],
])('four rooms joined %s have a branching of %d', (links, branching) => {
  const corridors = links.split(' ').map(([from, to]) => ({ from: Number(from), to: Number(to) }));
  const rooms = [1, 2, 3, 4].map((id) => ({ id }));
  expect(new RoomGraph(rooms, corridors).branching()).toBe(branching);
});
