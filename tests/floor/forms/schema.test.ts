import { expect, test } from 'vitest';
import { floorSchema } from '../../../src/floor/forms/schema.ts';
import { EVERYTHING_JSON, sampleFloor } from './sample.ts';

const { rooms, corridors, entities, tiles } = sampleFloor();
const [coin, , spikes, , crab] = entities;
const blades = Array.from({ length: 51 }, (_, n) => ({
  ...spikes,
  behaviour: 'blade',
  facing: 'east',
  reach: 9,
  period: 99 + n,
  x: n % 32,
}));
const zigzag = Array.from({ length: 200 }, (_, index) => ({ x: (index % 2) * 30, y: 5 }));

test('keeps every field of a floor', () => {
  expect(floorSchema.parse(JSON.parse(EVERYTHING_JSON))).toEqual(JSON.parse(EVERYTHING_JSON));
});

test.each<[string, object, string]>([
  ['a huge side', { width: 1e9 }, 'width'],
  ['a missing row', { tiles: tiles.slice(1) }, 'tiles'],
  ['a short row', { tiles: tiles.with(3, '#') }, 'tiles.3'],
  ['an unknown tile', { tiles: tiles.with(3, 'x'.repeat(32)) }, 'tiles.3'],
  ['a room off the edge', { rooms: [{ ...rooms[0], w: 40 }, rooms[1]] }, 'rooms.0'],
  ['a repeated id', { rooms: [...rooms, rooms[0]] }, 'rooms.2.id'],
  [
    'heaps of rooms',
    { rooms: Array.from({ length: 99 }, (_, n) => ({ ...rooms[0], id: 50 + n })), corridors: [], entities: [] },
    'rooms',
  ],
  ['a corridor to nowhere', { corridors: [{ ...corridors[0], to: 99 }] }, 'corridors.0.to'],
  ['an endless path', { corridors: [{ ...corridors[0], path: zigzag }] }, 'corridors'],
  ['an entity off the map', { entities: [{ ...coin, x: 32 }] }, 'entities.0'],
  ['an entity between tiles', { entities: [{ ...coin, x: 1.5 }] }, 'entities.0.x'],
  ['an entity in no room', { entities: [{ ...coin, room: 52 }] }, 'entities.0.room'],
  ['a period of nothing', { entities: [{ ...spikes, period: 0 }] }, 'entities.0.period'],
  ['a period of years', { entities: [{ ...spikes, period: 1e9 }] }, 'entities.0.period'],
  ['a patrol off the map', { entities: [{ ...crab, patrol: [{ x: 99, y: 1 }] }] }, 'entities.0.patrol'],
  ['a kind that every object has', { entities: [{ ...crab, kind: 'constructor' }] }, 'entities.0.kind'],
  ['a heap on one tile', { entities: Array(5).fill(crab) }, 'entities.4'],
  ['blades on every clock', { entities: blades }, 'entities'],
  ['a million entities', { entities: Array(1_000_000).fill(0) }, 'entities'],
])('refuses %s', (_, change, path) => {
  const issues = floorSchema.safeParse({ ...sampleFloor(), ...change }).error?.issues;
  expect(issues?.map((issue) => issue.path.join('.'))).toEqual([path]);
});
