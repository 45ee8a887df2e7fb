import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { generateFloor, InputError, loadConfig, playtest, readFloor, writeFloor } from '../../src/index.ts';
import { DIST, hollowdeep, SCRATCH, scratchFile } from './run.ts';

const INSTALLED = join(SCRATCH, 'node_modules', 'hollowdeep');
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: SCRATCH, encoding: 'utf8' });

beforeAll(() => {
  for (const part of ['node', 'types']) cpSync(join(DIST, part), join(INSTALLED, 'dist', part), { recursive: true });
  cpSync('package.json', join(INSTALLED, 'package.json'));
  symlinkSync(resolve('node_modules'), join(INSTALLED, 'node_modules'), 'junction');
});

test('the built package gives the floor that the source does', () => {
  const script = `import { generateFloor } from 'hollowdeep';
    console.log(JSON.stringify(generateFloor({ seed: 'moss', depth: 2, size: { width: 60, height: 40 } })));`;
  const floor = generateFloor({ seed: 'moss', depth: 2, size: { width: 60, height: 40 } });
  expect(floor).toMatchObject({ seed: 'moss', depth: 2, width: 60, height: 40 });
  expect(node(scratchFile('use.mjs', script)).stdout).toBe(writeFloor(floor, 'json'));
});

test('it imports no renderer, no sound and nothing of Node', () => {
  const imports = new Set(['./index.js']);
  for (const name of imports) {
    const code = name.startsWith('.') ? readFileSync(join(DIST, 'node', name), 'utf8') : '';
    for (const [, from = ''] of code.matchAll(/^import .*?"([^"]+)";$/gm)) imports.add(from);
  }
  expect(imports).toContain('yaml');
  expect([...imports].filter((name) => /^(three|howler|node:)/.test(name))).toEqual([]);
});

test.each([
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
])('its types hold with module %s and %s resolution', (module, moduleResolution) => {
  const source = `import { type Floor, generateFloor, loadConfig } from 'hollowdeep';
    const floor: Floor = generateFloor({ seed: 'moss', depth: 1, config: loadConfig('') });
    export const right: number | undefined = floor.rooms[0]?.w;
    export const wrong: number = floor.seed;`;
  const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, noEmit: true, types: [] };
  scratchFile('tsconfig.json', JSON.stringify({ compilerOptions, files: [scratchFile('use.mts', source)] }));
  const errors = node(resolve('node_modules/typescript/bin/tsc')).stdout.trim().split('\n');
  expect(errors).toEqual([expect.stringMatching(/^use\.mts\(4,.*TS2322/)]);
});

test('a config and both forms work through it', () => {
  const floor = generateFloor({
    seed: 'moss',
    config: loadConfig('extends: classic\nspawns: { coin: { chance: 0 } }'),
  });
  expect(floor.entities.map(({ kind }) => kind)).not.toContain('coin');
  expect(readFloor(writeFloor(floor))).toEqual(floor);
  expect(readFloor(writeFloor(floor, 'json'))).toEqual(floor);
});

test('a loaded config cannot be changed behind its checks and its fingerprint', () => {
  const config = loadConfig('extends: classic');
  expect(() => Object.assign(config.spawns.coin ?? {}, { chance: 7 })).toThrow(TypeError);
  expect(() => config.layout.sizes.pop()).toThrow(TypeError);
});

test('a playtest gives the summary that the command prints', () => {
  const floor = generateFloor({ seed: 'moss', size: { width: 30, height: 30 } });
  const { stdout } = hollowdeep('playtest', '--seed', 'moss', '--size', '30x30', '--persona', 'runner');
  expect(playtest(floor, { persona: 'runner' })).toEqual(JSON.parse(stdout));
  expect(() => playtest(floor, { skill: 'lucky' as never })).toThrow(InputError);
});

test.each<unknown>([
  undefined,
  { seed: 7 },
  { seed: 'moss', depth: 0 },
  { seed: 'moss', depth: Number.NaN },
  { seed: 'moss', preset: 'other' },
  { seed: 'moss', size: { width: 9999, height: 30 } },
  { seed: 'moss', size: { width: 30 } },
  { seed: 'moss', layout: 'other' },
  { seed: 'moss', tier: 'other' },
])('%j is refused with an InputError', (options) => {
  expect(() => generateFloor(options as never)).toThrow(InputError);
});
