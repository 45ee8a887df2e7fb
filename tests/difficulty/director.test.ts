import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { atDepth } from '../../src/config/scaled.ts';
import type { DirectorConfig } from '../../src/config/types.ts';
import { direct, directorSchema, newDirector, type Report } from '../../src/difficulty/director.ts';
import { generate } from '../../src/difficulty/generate.ts';

const config = loadPreset('standard');
const { aimDamage, aimSeconds } = config.director as DirectorConfig;
const aimTime = atDepth(aimSeconds, 4);
const USUAL: Report = {
  depth: 4,
  seconds: aimTime,
  damage: atDepth(aimDamage, 4),
  deathsBy: {},
  jumps: 5,
  explored: 0.5,
  lives: 3,
};

function after(...reports: Partial<Report>[]) {
  let result = { state: newDirector(), changes: [] as ReturnType<typeof direct>['changes'] };
  for (const report of reports) result = direct(result.state, { ...USUAL, ...report }, config);
  return { ...result, tuning: result.state.tuning, types: result.changes.map(({ type }) => type) };
}

test.each<[string, Partial<Report>, string[]]>([
  ['a floor that went as aimed', {}, []],
  ['no trouble', { damage: 0 }, ['harder']],
  ['much damage', { damage: 20 }, ['easier']],
  ['a time within the band', { seconds: aimTime * 1.09 }, []],
  ['a slow floor', { seconds: aimTime * 1.5 }, ['smaller']],
  ['a quick floor', { seconds: aimTime * 0.5 }, ['larger']],
  ['a death to a trap', { deathsBy: { darts: 1 } }, ['calmer-traps']],
  ['a death to an enemy', { deathsBy: { boar: 1 } }, ['more-potions', 'fewer-of']],
  ['few lives', { lives: 1 }, ['more-coins']],
])('after %s it explains its changes', (_, report, types) => {
  expect(after(report).types).toEqual(types);
});

test('branching follows how much the player explores and jumps', () => {
  expect(after({}, { explored: 1, jumps: 30 }).tuning.branching).toBe(0.02);
  expect(after({}, { explored: 0.2 }).tuning.branching).toBe(-0.02);
});

test('one death is no plunge, and its remedies fade', () => {
  const death = { damage: 15, deathsBy: { boar: 2, pit: 1 } };
  expect(after(death).tuning).toMatchObject({ steady: true, kinds: { boar: 0.5 } });
  const later = after(death, {}, {}, {}, {}, {}).tuning;
  expect(Object.keys(later).sort()).toEqual(['branching', 'size', 'target']);
  expect(after(death, { damage: 0 }, { damage: 0 }, { damage: 0 }).tuning.target).toBeGreaterThan(0.95);
});

test('whatever happens, no step moves the target by more than 15%, and the state can be saved', () => {
  const report = fc.record({
    damage: fc.nat(60),
    seconds: fc.nat(3000),
    lives: fc.nat(4),
    deathsBy: fc.dictionary(fc.constantFrom('pit', 'crab', 'lich'), fc.integer({ min: 1, max: 3 })),
  });
  fc.assert(
    fc.property(fc.array(report, { maxLength: 40, size: 'max' }), (reports) => {
      let state = newDirector();
      for (const one of reports) {
        const next = direct(state, { ...USUAL, ...one }, config).state;
        expect(Math.abs((next.tuning.target ?? 1) / (state.tuning.target ?? 1) - 1)).toBeLessThanOrEqual(0.15 + 1e-9);
        state = directorSchema.parse(JSON.parse(JSON.stringify(next)));
      }
    }),
    { seed: 1 },
  );
});

test('the generator obeys the tuning, and a floor holds what makes it again', () => {
  const plain = generate(config, { seed: 'bent', depth: 5 });
  const bent = generate(config, { seed: 'bent', depth: 5, tuning: { target: 1.3, size: 1.15, kinds: { archer: 0 } } });
  expect((bent.difficulty.target ?? 0) / (plain.difficulty.target ?? 1)).toBeCloseTo(1.3);
  expect(bent.width).toBeGreaterThan(plain.width);
  expect([plain, bent].map(({ entities }) => entities.some(({ kind }) => kind === 'archer'))).toEqual([true, false]);
  expect(generate(config, { seed: bent.seed, depth: bent.depth, ...bent.origin })).toEqual(bent);
});
