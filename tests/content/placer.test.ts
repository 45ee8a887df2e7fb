import { expect, test } from 'vitest';
import { loadPreset, parseConfig } from '../../src/config/load.ts';
import { PRESETS } from '../../src/core/names.ts';
import { type GenerationStep, generate } from '../../src/difficulty/generate.ts';
import { checkFloor } from '../../src/floor/fairness.ts';
import type { Floor } from '../../src/floor/floor.ts';

function floorsWith(yaml: string, depth = 2, count = 12): Floor[] {
  const config = parseConfig(`extends: classic\n${yaml}`, 'test.yaml');
  return Array.from({ length: count }, (_, index) => generate(config, { seed: `rule-${index}`, depth }));
}

const ofKind = ({ entities }: Floor, kind: string) => entities.filter((entity) => entity.kind === kind);

test.each(PRESETS)('in %s a change to coin odds moves no tile', (preset) => {
  const changed = parseConfig(`extends: ${preset}\nspawns: { coin: { chance: 0.1 } }`, 'test.yaml');
  for (let depth = 1; depth <= 8; depth++) {
    const [before, after] = [loadPreset(preset), changed].map((config) =>
      generate(config, { seed: 'moss', depth }),
    ) as [Floor, Floor];
    expect(after.tiles).toEqual(before.tiles);
    expect(ofKind(after, 'coin').length).toBeLessThan(ofKind(before, 'coin').length);
  }
});

test('conditions choose rooms by role, size and what they hold', () => {
  const rule = 'spawns: { gem: { when: { role: normal, area: { min: 100 }, holds: { coin: { max: 0 } } } } }';
  for (const floor of floorsWith(rule)) {
    const wanted = floor.rooms.filter(({ id, role }) => {
      const room = floor.rooms.find((candidate) => candidate.id === id);
      const area = floor.tiles
        .slice(room?.y, (room?.y ?? 0) + (room?.h ?? 0))
        .map((row) => row.slice(room?.x, (room?.x ?? 0) + (room?.w ?? 0)))
        .join('')
        .replace(/[^.]/g, '').length;
      return role === 'normal' && area >= 100 && !ofKind(floor, 'coin').some((coin) => coin.room === id);
    });
    expect(
      ofKind(floor, 'gem')
        .map(({ room }) => room)
        .sort(),
    ).toEqual(wanted.map(({ id }) => id).sort());
  }
});

test('a rule can go by distance to the exit and by depth', () => {
  const rule = 'spawns: { gem: { when: { exitDistance: { max: 1 }, depth: { min: 2 } } } }';
  expect(floorsWith(rule, 1).flatMap((floor) => ofKind(floor, 'gem'))).toEqual([]);
  for (const floor of floorsWith(rule)) {
    const exit = floor.rooms.find(({ role }) => role === 'exit')?.id;
    const near = floor.corridors
      .filter(({ from, to }) => from === exit || to === exit)
      .flatMap(({ from, to }) => [from, to]);
    expect(new Set(ofKind(floor, 'gem').map(({ room }) => room))).toEqual(new Set(near));
  }
});

test('a rule can read the score so far', () => {
  const quiet = ['chest-guard', 'few-coins', 'many-coins', 'empty-room', 'exit-room', 'potion'].map(
    (name) => `${name}: { chance: 0 }`,
  );
  for (const floor of floorsWith(`spawns: { ${quiet}, goblin: { when: { classic: { max: 45 } } } }`)) {
    expect(floor.difficulty.classic).toBe(50);
  }
});

test('least and most hold over the floor, for a rule and for a kind', () => {
  const yaml =
    'spawns: { gem: { chance: 1%, least: 3 }, diamond: { most: 2 } }\nlimits: { counts: { goblin: { max: 1 }, potion: { min: 4 } } }';
  for (const floor of floorsWith(yaml)) {
    expect(ofKind(floor, 'gem').length).toBeGreaterThanOrEqual(3);
    expect(ofKind(floor, 'diamond')).toHaveLength(2);
    expect(ofKind(floor, 'goblin')).toHaveLength(1);
    expect(ofKind(floor, 'potion')).toHaveLength(4);
  }
});

test('a weighted choice and a count scale with depth', () => {
  const rule =
    'spawns: { hoard: { kinds: { gem: 1, diamond: { base: 3, from: 3 } }, count: { base: 1, perDepth: 1, max: 2 } } }';
  const hoard = (depth: number) =>
    floorsWith(rule, depth, 4).flatMap((floor) =>
      floor.rooms.map(({ id }) => floor.entities.filter(({ room, rule }) => room === id && rule === 'hoard')),
    );
  expect(new Set(hoard(1).map((things) => things.map(({ kind }) => kind).join()))).toEqual(new Set(['gem']));
  const deep = hoard(5).flat();
  expect(deep.length).toBe(2 * hoard(5).length);
  expect(deep.filter(({ kind }) => kind === 'diamond').length / deep.length).toBeCloseTo(0.75, 1);
});

test('traps with no way through are retimed or removed, and a chest never outlives its guards', () => {
  const config = parseConfig(
    'extends: classic\ntraps: { darts: { warn: 0.25, period: 0.5, active: 0.2, speed: 12, reach: 3, triggered: 0 }, floor-spikes: { warn: 0.25, active: 0.6, period: 0.9, triggered: 0 } }',
    'test.yaml',
  );
  const steps: GenerationStep[] = [];
  for (let index = 0; index < 10; index++) {
    const floor = generate(config, { seed: `harsh-${index}`, depth: 2 }, (step) => steps.push(step));
    expect(checkFloor(floor, config)).toEqual([]);
    for (const chest of ofKind(floor, 'chest')) {
      expect(floor.entities.some(({ room, rule }) => room === chest.room && rule === 'chest-trap')).toBe(true);
    }
  }
  expect(new Set(steps.flatMap((step) => (step.type === 'repair' ? [step.action] : [])))).toEqual(
    new Set(['retimed', 'removed']),
  );
});

test('the presets need almost no repair of their routes', () => {
  let repairs = 0;
  for (let index = 0; index < 30; index++) {
    generate(loadPreset('classic'), { seed: `sound-${index}`, depth: 3 }, (step) => {
      if (step.type === 'repair' && step.fault.rule === 'route') repairs++;
    });
  }
  expect(repairs).toBeLessThanOrEqual(2);
});
