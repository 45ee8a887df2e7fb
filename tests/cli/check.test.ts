import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fingerprint, loadPreset, parseConfig } from '../../src/config/load.ts';
import { PRESETS } from '../../src/core/names.ts';
import { draw, SAMPLE_DUMP, SAMPLE_JSON } from '../floor/forms/sample.ts';
import { hollowdeep, SCRATCH, scratchFile } from './run.ts';

const RULES = 'extends: classic\nspawns:\n  chest: { chance: 35% }\n  gem: { chance: 1 }\n';
const rules = scratchFile('rules.yaml', RULES);
const fair = scratchFile('fair.txt', Buffer.from(`\ufeff${SAMPLE_DUMP.replaceAll('\n', '\r\n')}`, 'utf16le'));
const walledOff = [4, 5, 6].reduce((dump, y) => draw(dump, 15, y, '##'), SAMPLE_DUMP);
const unfair = scratchFile('unfair.txt', walledOff);

test('passes good configs and floors', () => {
  const { status, stdout } = hollowdeep('check', rules, fair, scratchFile('fair.json', SAMPLE_JSON));
  expect(status).toBe(0);
  expect(stdout.match(/^\S+ ok/gm)).toEqual(['rules.yaml: ok', 'fair.txt: ok', 'fair.json: ok']);
});

test('an unfair floor exits 1 and says where', () => {
  const { status, stdout } = hollowdeep('check', unfair, fair);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^unfair\.txt: an unfair floor.*\n {2}at \d+,\d+: .*reach/);
});

test('a damaged file exits 2, and the rest are still checked', () => {
  const result = hollowdeep('check', scratchFile('half.txt', SAMPLE_DUMP.slice(0, 900)), unfair);
  expect(result).toEqual({
    status: 2,
    stdout: expect.stringContaining('an unfair floor'),
    stderr: expect.stringMatching(/half\.txt:\d+: the dump stops here/),
  });
});

test('show can write over the file that it reads', () => {
  const file = scratchFile('twice.txt', SAMPLE_DUMP + SAMPLE_DUMP);
  hollowdeep('show', file, '--format', 'json', '--out', file);
  expect(readFileSync(join(SCRATCH, file), 'utf8')).toBe(SAMPLE_JSON + SAMPLE_JSON);
});

test.each([
  ...PRESETS.map((preset) => [['--preset', preset], loadPreset(preset)] as const),
  [[rules], parseConfig(RULES, rules)] as const,
])('config %j prints what loads again to the same fingerprint', (args, config) => {
  for (const format of ['text', 'json']) {
    const { stdout } = hollowdeep('config', ...args, '--format', format);
    expect(fingerprint(parseConfig(stdout, 'printed'))).toBe(fingerprint(config));
  }
});

test('a replay is run again, and one that diverges exits 1 with the tick', () => {
  hollowdeep('playtest', '--seed', 'moss', '--size', '30x30', '--no-enemies', '--record', 'run.json');
  const replay = JSON.parse(readFileSync(join(SCRATCH, 'run.json'), 'utf8'));
  const idle = scratchFile('idle.json', JSON.stringify({ ...replay, inputs: [[0, replay.ticks]] }));
  expect(hollowdeep('check', 'run.json')).toMatchObject({ status: 0, stdout: expect.stringContaining('ok, a replay') });
  expect(hollowdeep('check', idle)).toMatchObject({ status: 1, stdout: expect.stringMatching(/diverges at tick \d+/) });
});
