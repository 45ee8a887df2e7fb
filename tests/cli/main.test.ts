import { expect, test } from 'vitest';
import { hollowdeep, scratchFile } from './run.ts';

test('every command has help with an example', () => {
  const listed = hollowdeep('--help').stdout.split('Commands:')[1]?.split('Examples:')[0] ?? '';
  const commands = listed.match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  expect(commands).toEqual(expect.arrayContaining(['play', 'generate', 'show', 'check', 'config', 'sheet']));
  for (const command of commands) {
    const help = expect.stringMatching(new RegExp(`Examples?:\\n +hollowdeep ${command}`));
    expect(hollowdeep(command, '--help')).toEqual({ status: 0, stdout: help, stderr: '' });
  }
});

test.each([
  ['', 'Usage'],
  ['genrate', 'generate'],
  ['generate --sede x', '--seed'],
  ['generate --depth 0', 'a whole number from 1'],
  ['generate --count 1.5', '--count'],
  ['generate --size 23x80', 'from 24 to 512'],
  ['generate --size big', 'such as 80x60'],
  ['generate --branching 2', 'from 0 to 1'],
  ['generate --tuning sise=2', 'unknown key "sise"'],
  ['generate --seed=', 'the seed is empty'],
  [`generate --seed ${'a'.repeat(254)} --count 11`, 'the most is 256'],
  ['generate --preset classic --config c.yaml', 'cannot be used with'],
  ['generate --format png', 'needs --out'],
  ['generate --out no/such/folder.txt', 'cannot be written'],
  ['show nothing.txt', 'nothing.txt: cannot be read: no such file'],
  ['show .', 'it is a folder'],
  [`show ${scratchFile('empty.txt', '')}`, 'the file is empty'],
  [`config ${scratchFile('bad.yaml', 'spawns:\n  coin: { chance: 35 }')}`, 'bad.yaml:2: spawns.coin.chance'],
  ['play --no-open --config bad.yaml', 'bad.yaml:2'],
  ['sheet nobody', 'no sprite or texture is named "nobody"'],
])('bad input exits 2 with its cause and no stack (%#)', (line, cause) => {
  const result = hollowdeep(...line.split(' ').filter(Boolean));
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
