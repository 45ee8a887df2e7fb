import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.ts';
import { decodeText } from '../../src/core/text.ts';

const RULES = '# café\nextends: classic\nspawns:\n  coin: { chance: 0.9, count: [2, 8] }\n';

test.each([
  ['as UTF-16 with CRLF', Buffer.from(`\ufeff${RULES.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['as Windows-1252', Buffer.from(RULES, 'latin1')],
  ['with code fences', Buffer.from(`\`\`\`yaml\n${RULES}\`\`\`\n`)],
  ['with no-break spaces', Buffer.from(RULES.replaceAll(' ', '\u00a0'))],
])('a config saved %s means the same', (_, bytes) => {
  expect(parseConfig(decodeText(bytes, 'c'), 'c')).toEqual(parseConfig(RULES, 'c'));
});

test('an empty `extends` is not taken for the default', () => {
  expect(() => parseConfig('extends:\n', 'c')).toThrow('c:1: extends: expected one of');
});
