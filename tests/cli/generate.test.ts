import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { generateFloor, writeFloor } from '../../src/index.ts';
import { hollowdeep, SCRATCH, scratchFile, shell } from './run.ts';

const picture = (name: string) => decode(readFileSync(join(SCRATCH, name)));
const commandOf = (dump: string) => /^command: +(.*)$/m.exec(dump)?.[1] ?? '';

test('prints the dump that the game would save', () => {
  const stdout = writeFloor(generateFloor({ seed: 'moss', depth: 3 }));
  expect(hollowdeep('generate', '--seed', ' MOSS ', '--depth', '3')).toEqual({ status: 0, stdout, stderr: '' });
});

test('--count numbers the seeds, and show turns the dumps into the same JSON', () => {
  const command = 'hollowdeep generate --seed "moss " --count 3 --preset classic';
  const { stdout } = shell(`${command} --format json`);
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).seed),
  ).toEqual(['moss-0', 'moss-1', 'moss-2']);
  expect(shell(`${command} | hollowdeep show - --format json`).stdout).toBe(stdout);
});

test.each([
  [[]],
  [['--seed=-it\'s "$HOME" <b>\nand\u001b more']],
  [['--seed-json', '"a\\u0000b"', '--preset', 'classic']],
  [['--seed', 'ñ', '--layout', 'maze', '--size', '60x40', '--tier', 'hard', '--branching', '0.3', '--depth', '4']],
  [['--seed', '007', '--target', '90.5', '--tuning', 'size=0.9,branching=-0.02,steady,kinds.crab=0.5']],
])("the header's command makes the floor again: %j", (args) => {
  const { status, stdout } = hollowdeep('generate', ...args);
  expect(status).toBe(0);
  expect(shell(commandOf(stdout)).stdout).toBe(stdout);
});

test("a custom config changes the floor, and the header's command asks for it", () => {
  const file = scratchFile('FILE', 'extends: classic\nspawns:\n  coin: { chance: 0 }\n');
  const { stdout } = hollowdeep('generate', '--seed', 'moss', '--config', file);
  expect(stdout).not.toMatch(/^item +coin/m);
  expect(stdout).toMatch(/^note: +FILE is the config/m);
  expect(shell(commandOf(stdout)).stdout).toBe(stdout);
});

test('a target out of reach still gives a floor, and says so', () => {
  const result = hollowdeep('generate', '--seed', 'moss', '--target', '0', '--depth', '3', '--format', 'json');
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('the target 0 is out of reach') });
  expect(JSON.parse(result.stdout).difficulty.score).toBeGreaterThan(0);
});

test('a closed pipe stops the work quietly', () => {
  const result = shell('{ hollowdeep generate --preset classic --count 1000000000; echo $? >&2; } | head -n 1');
  expect(result).toEqual({ status: 0, stdout: 'hollowdeep-floor version 1\n', stderr: '0\n' });
});

test('draws a picture of each floor', () => {
  hollowdeep('generate', '--seed', 'moss', '--size', '40x30', '--count', '2', '--format', 'png', '--out', 'map.png');
  const [first, second] = [picture('map-0.png'), picture('map-1.png')];
  expect(first).toMatchObject({ width: 320, height: 240 });
  expect(new Set(first.data).size).toBeGreaterThan(5);
  expect(first.data).not.toEqual(second.data);
});

test('sheet draws the art at the scale asked for', () => {
  hollowdeep('sheet', 'crab', '--scale', '1', '--out', 'small.png');
  hollowdeep('sheet', 'crab');
  expect(picture('contact-sheet.png').width).toBe(2 * picture('small.png').width);
});
