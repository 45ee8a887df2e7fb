import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hollowdeep, SCRATCH, scratchFile, shell } from './run.ts';

const read = (file: string) => readFileSync(join(SCRATCH, file), 'utf8');
const balance = (line: string, ...more: string[]) => hollowdeep('balance', ...line.split(' '), ...more);
const objects = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const rules = (gem: string) => `extends: classic
spawns:
  chest: { chance: 50%, falloff: 25% }
  potion: { chance: 0 }
  gem: { chance: ${gem}, most: 2 }
  deep: { kind: coin, when: { depth: { min: 50 } } }
  vast: { kind: coin, when: { area: { min: 9999 } } }
`;
const POOR = scratchFile('poor.yaml', rules('0'));
const RICH = scratchFile(`=<b>"it's" $&.yaml`, rules('100%'));
const SEED = `=</code><script>'"/$& --depth 9 --preset classic`;

test('rates allow for falloff and caps, idle rules get their reason, and only real differences are called real', () => {
  const line = `--seed moss --config ${POOR} --depths 1-2 --count 15 --size 50x50 --played 0 --jobs 1 --format json`;
  const [header, ...rows] = objects(balance(line, '--against', RICH).stdout);
  expect(header).toMatchObject({ format: 'hollowdeep-balance', version: 1, depths: [1, 2] });
  expect(rows.filter(({ table }) => table === 'floors')).toHaveLength(60);

  const rule = (name: string, side = 'A') => rows.find((row) => row.rule === name && row.config === side);
  expect(rule('chest')).toMatchObject({ configuredHigh: 0.5, agrees: true, notes: expect.stringContaining('falloff') });
  expect(rule('chest').expected).toBeLessThan(0.4);
  expect(rule('chest').neverFires).toBeUndefined();
  expect(rule('gem', 'B')).toMatchObject({ observed: 1, finalPerFloor: 2, notes: expect.stringContaining('cap of 2') });
  expect(rule('potion').neverFires).toContain('chance is 0');
  expect(rule('deep').neverFires).toContain('depth condition');
  expect(rule('vast').neverFires).toContain('area: {min: 9999}');

  const difference = (key: string) => rows.find((row) => row.verdict && row.measure === key && !row.depth);
  expect(difference('count:gem')).toMatchObject({ a: 0, b: 2, low: 2, high: 2, pairs: 30, verdict: 'real' });
  expect(difference('rooms').verdict).toBe('identical');
  expect(difference('damage')).toBeUndefined();
});

test('the page stands alone, keeps text as text, and its own command gives the same bytes on other threads', () => {
  const line = `--depth 1 --count 5 --played 1 --persona runner --size 40x40 --against ${POOR} --jobs 1`;
  const page = balance(line, '--seed', SEED, '--config', RICH).stdout;
  expect(page).toMatch(/^<!doctype html>.*<svg.*Outlier seeds/s);
  expect(page).not.toMatch(/<script|<b>"|https?:|NaN|undefined|(href="|url\()(?!#|data:)/);

  const commands = [...page.matchAll(/<pre><code>(.*?)<\/code>/g)].map(([, text = '']) =>
    text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code))),
  );
  expect(shell(`${commands[0]} --jobs 2`).stdout).toBe(page);
  const [floor] = objects(shell(`${commands[1]} --format json`).stdout);
  expect(floor).toMatchObject({ seed: expect.stringContaining(SEED), width: 40, origin: { custom: true } });
});

test('a .csv ending gives a row a floor, with the bot’s own figures and no formula', () => {
  const floor = ['--seed', '=1+1', '--config', RICH, '--size', '40x40', '--depth', '2', '--count', '1', '--jobs', '1'];
  expect(balance('--out floors.CSV --lives 5', ...floor)).toEqual({ status: 0, stdout: '', stderr: '' });
  const [heads = [], cells = []] = read('floors.CSV')
    .split('\r\n')
    .map((line) => line.split(','));
  const [{ damage, treasure, difficulty }] = objects(hollowdeep('playtest', '--lives', '5', ...floor).stdout);
  expect(Object.fromEntries(heads.map((head, index) => [head, cells[index]]))).toMatchObject({
    name: `"'=<b>""it's"" $&.yaml"`,
    seed: "'=1+1-0",
    depth: '2',
    score: String(difficulty.score),
    damage: String(damage),
    treasure: String(treasure),
  });
});

test.each([
  // So many floors would outlast the test if the work came first.
  ['--count 6000 --out no/such.html', 'cannot be written'],
  [`--count 6000 --against ${POOR} --out ./${POOR}`, 'would write over the config'],
  ['--depths 9-2', 'such as 1-12'],
])('%s is refused and harms nothing', (line, cause) => {
  expect(balance(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(read(POOR)).toBe(rules('0'));
  expect(existsSync(join(SCRATCH, 'no'))).toBe(false);
});
