import { expect, test } from 'vitest';
import { playFloor, playRun } from '../../src/bots/playtest.ts';
import { loadPreset } from '../../src/config/load.ts';
import { generate } from '../../src/difficulty/generate.ts';
import { buyRelic, canBuy, relicOffers } from '../../src/sim/relics.ts';
import { finishFloor, floorRequest, newRun, type Run, runSchema, setDirector } from '../../src/sim/run.ts';
import { runLogCsv } from '../../src/sim/run-log.ts';

const config = loadPreset('standard');
const trial = { persona: 'runner', skill: 'expert', lives: 20 } as const;

function afterOneFloor(run: Run): Run {
  return finishFloor(run, playFloor(generate(config, floorRequest(run)), config, trial).simulation);
}

test('floor 3 is the same whether generated directly or reached by play', () => {
  const played = [...playRun(config, { seed: 'Moss', depth: 1 }, trial, 3, false)];
  expect(played[2]?.simulation.floor).toEqual(generate(config, { seed: 'moss', depth: 3 }));
});

test('the director works only in a random run, and its state survives a save', () => {
  const start = (mode: Run['mode']) => newRun(config, { seed: 'moss', mode, director: true });
  expect([start('seeded').director, start('daily').director, setDirector(start('random'), false).director]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  const run = afterOneFloor(start('random'));
  expect(run.log[0]?.changes.length).toBeGreaterThan(0);
  const restored = runSchema.parse(JSON.parse(JSON.stringify(run)));
  expect(generate(config, floorRequest(restored))).toEqual(generate(config, floorRequest(run)));
  expect(generate(config, floorRequest(run))).not.toEqual(generate(config, { seed: 'moss', depth: 2 }));
});

test('the log has a row for each floor, and a seed stays text in it', () => {
  const run = afterOneFloor(afterOneFloor(newRun(config, { seed: '=1+1,"x"', mode: 'random', director: true })));
  const rows = runLogCsv(run).trim().split(/\r?\n/);
  expect(rows).toHaveLength(3);
  expect(rows[2]).toMatch(/^"'=1\+1,""x""",2,medium,exit,/);
});

test('a shrine offers three relics not yet held, and sells one for gold', () => {
  const poor = newRun(config, { seed: 'shop', mode: 'seeded', director: false });
  const rich = { ...poor, carry: { ...poor.carry, gold: 500 } };
  const [first = '', second = ''] = relicOffers(rich, config);
  expect(buyRelic(poor, first, config)).toBe(poor);
  const bought = buyRelic(rich, first, config);
  expect(bought.carry).toMatchObject({ relics: [first], gold: 500 - (config.relics[first]?.price ?? 0) });
  expect(relicOffers(bought, config)).toEqual(relicOffers(rich, config));
  expect(canBuy(bought, second, config)).toBe(false);
  expect(relicOffers({ ...bought, bought: undefined }, config)).not.toContain(first);
  expect(relicOffers(poor, loadPreset('classic'))).toEqual([]);
});

test('the heart vessel adds a heart, filled', () => {
  const runs = Array.from({ length: 40 }, (_, seed) =>
    newRun(config, { seed: `${seed}`, mode: 'seeded', director: false }),
  );
  const run = runs.find((candidate) => relicOffers(candidate, config).includes('heart-vessel')) as Run;
  expect(buyRelic({ ...run, carry: { ...run.carry, gold: 999 } }, 'heart-vessel', config).carry).toMatchObject({
    hearts: 6,
    maxHearts: 6,
  });
});
