import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fitWeights, POINTS_PER_HEART } from '../../src/cli/fit/weights.ts';
import { ProgressBar } from '../../src/cli/progress-bar.ts';
import { loadPreset, parseConfig } from '../../src/config/load.ts';
import { hollowdeep, SCRATCH, scratchFile } from './run.ts';

const parsed = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const RUNNER = ['playtest', '--seed', 'moss', '--persona', 'runner'];

test('summaries come in seed order, the same for any count of jobs', () => {
  const [one, two] = ['1', '2'].map((jobs) => hollowdeep(...RUNNER, '--count', '4', '--jobs', jobs));
  expect(two).toEqual({ status: 0, stdout: one?.stdout, stderr: '' });
  expect(parsed(two?.stdout ?? '').map(({ seed }) => seed)).toEqual(['moss-0', 'moss-1', 'moss-2', 'moss-3']);
});

test('a recorded run replays to the same summaries', () => {
  const played = hollowdeep(...RUNNER, '--run', '2', '--director', 'on', '--lives', '9', '--record', 'run.json');
  expect(parsed(played.stdout)).toMatchObject([{ depth: 1, outcome: 'exit' }, { depth: 2 }]);
  expect(hollowdeep('replay', 'run.json')).toEqual(played);

  const recording = readFileSync(join(SCRATCH, 'run.json'), 'utf8');
  const older = hollowdeep('replay', scratchFile('old.json', recording.replaceAll(/"rules":\d+/g, '"rules":0')));
  expect(older).toMatchObject({ status: 0, stdout: played.stdout, stderr: expect.stringContaining('other rules') });
  const faster = hollowdeep('replay', scratchFile('fast.json', recording.replace('"run":7', '"run":8')));
  expect(faster).toMatchObject({ status: 1, stderr: expect.stringMatching(/diverges at tick \d+/) });
});

test.each([
  [['--director', 'on'], /needs --run/],
  [['--record', 'nowhere/run.json'], /nowhere\/run\.json: cannot be written/],
  [['--skill', 'lucky'], /novice, average, expert, perfect/],
])('playtest %j is refused', (args, message) => {
  expect(hollowdeep(...RUNNER, ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a sweep that finds a failure exits 1 and saves its dump', () => {
  expect(hollowdeep('sweep', '--floors', '4', '--bots', '1')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('4 of 4'),
  });
  // The boss cannot be killed before the bot is given up on.
  const rules = 'bosses: { every: 1, order: [crab] }\nenemies: { crab: { ambush: drop, sight: 0 } }';
  const { status, stdout } = hollowdeep(
    'sweep',
    '--floors',
    '0',
    '--bots',
    '1',
    '--config',
    scratchFile('rules.yaml', rules),
    '--out',
    'bad',
  );
  expect(status).toBe(1);
  expect(readFileSync(join(SCRATCH, /stuck at .* \((.*)\)/.exec(stdout)?.[1] ?? ''), 'utf8')).toContain('CONTENT PLAN');
});

test('fit prints a config of weights', () => {
  const { stdout } = hollowdeep('fit', '--count', '2', '--depths', '1');
  expect(parseConfig(stdout, 'fitted.yaml').enemies.crab?.score).not.toBe(loadPreset('standard').enemies.crab?.score);
});

test('a weight is the damage that a kind and its brood did, for each one', () => {
  const difficulty = { classic: 0, score: 0, rigor: 0, branching: 0 };
  const sample = {
    difficulty,
    damage: 0,
    amounts: { goblin: 10, slime: 5, bat: 1 },
    damageBy: { goblin: 2, slime: 1, slimelet: 1, bat: 9 },
  };
  expect(Object.fromEntries(fitWeights([sample], loadPreset('standard')))).toEqual({
    goblin: 0.2 * POINTS_PER_HEART,
    slime: 0.4 * POINTS_PER_HEART,
  });
});

test('the progress bar is drawn on a terminal, and nowhere else', () => {
  const drawn = (isTTY: boolean) => {
    let text = '';
    const write = (chunk: unknown) => {
      text += chunk;
      return true;
    };
    new ProgressBar('playing', 4, { isTTY, write }).advance(2);
    return text;
  };
  expect(drawn(true)).toMatch(/playing \[#{15}\.{15}\] 2\/4$/);
  expect(drawn(false)).toBe('');
});
