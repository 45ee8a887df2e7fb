import { expect, test } from 'vitest';
import { toCsv } from '../../src/core/csv.ts';

test('writes rows, with numbers as numbers', () => {
  expect(
    toCsv([
      ['seed', 'score'],
      ['moss', -1.5],
    ]),
  ).toBe('seed,score\r\nmoss,-1.5\r\n');
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@a', "'@a"],
  [' =1', "' =1"],
  ['a,b', '"a,b"'],
  ['a;=b', '"a;=b"'],
  ['say "hi"', '"say ""hi"""'],
  ['=a\nb', '"\'=a\nb"'],
])('keeps %j as text', (text, cell) => {
  expect(toCsv([[text]])).toBe(`${cell}\r\n`);
});
