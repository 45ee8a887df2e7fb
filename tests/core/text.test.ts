import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText, MAX_FILE_BYTES, quoteText, safeFileName } from '../../src/core/text.ts';

const TEXT = 'seed: café – 5€\nline two\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['bare UTF-16LE', utf16(TEXT)],
    ['bare UTF-16BE', utf16(TEXT).swap16()],
    ['Windows-1252', Buffer.from('seed: caf\xe9 \x96 5\x80\nline two\n', 'latin1')],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes, 'a.txt')).toBe(TEXT);
  });

  test.each([
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d', 'hex')],
    ['UTF-32', Buffer.from('fffe000061000000', 'hex')],
    ['half a UTF-16 character', Buffer.from('fffe610062', 'hex')],
  ])('refuses %s', (_, bytes) => {
    expect(() => decodeText(bytes, 'a.txt')).toThrow(/^a\.txt: this is not text/);
  });

  test('does not guess at a file that mixes encodings', () => {
    const mixed = Buffer.concat([Buffer.from('seed: café\n'), Buffer.from('note: caf\xe9\n', 'latin1')]);
    expect(() => decodeText(mixed, 'a.txt')).toThrow('a.txt:2: this line is not UTF-8');
  });

  test('refuses a file over the limit', () => {
    expect(() => decodeText(new Uint8Array(MAX_FILE_BYTES + 1), 'a.txt')).toThrow('over the limit of 32 MB');
  });
});

test('quoted text is one visible line that reads back', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(quoteText(text)).not.toMatch(/[\p{C}\u2028\u2029\u00a0]/u);
      expect(JSON.parse(quoteText(text))).toBe(text);
    }),
  );
});

describe('safeFileName', () => {
  test.each(['moss', 'moss-12', 'café', '苔'])('leaves %s alone', (name) => {
    expect(safeFileName(name)).toBe(name);
  });

  test('gives unsafe texts short, plain names that differ', () => {
    const texts = ['../a', '..\\a', '-a', 'a\n', '<a>', '', '.', 'con', 'a'.repeat(255), 'a'.repeat(256)];
    const names = texts.map(safeFileName);
    for (const name of names) expect(name).toMatch(/^\w[\w-]{5,54}$/);
    expect(new Set(names).size).toBe(texts.length);
  });
});
