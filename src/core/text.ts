import { FileError } from './errors.ts';
import { Hasher } from './hash.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 32 * MEGABYTE;
const MAX_NAME_LENGTH = 48;

/** Where Windows-1252 differs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function checkFileSize(bytes: number, file: string): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new FileError(file, undefined, `the file is over the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`);
  }
}

/** Every format here starts with ASCII, so UTF-16 shows by its zero bytes even without a byte-order mark. */
function unicodeForm([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array, file: string): string | undefined {
  const form = unicodeForm(bytes);
  try {
    return new TextDecoder(form, { fatal: true }).decode(bytes);
  } catch {
    if (form !== 'utf-8' || bytes.includes(0)) return undefined;
  }
  // Some good UTF-8 beyond ASCII means that no one encoding gives back what was typed.
  const partly = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (/[\u0080-\ufffc]/.test(partly)) {
    const line = lineAt(partly, partly.indexOf('\ufffd'));
    throw new FileError(file, line, 'this line is not UTF-8, though other parts are; retype it and save as UTF-8');
  }
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

/** The number of the line that holds a character. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/**
 * Undoes what editors and bug trackers add, and moves no line: other line endings, byte-order marks (joined files
 * have several) and code fences.
 */
export function tidyText(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff+/gm, '')
    .replace(/^ *```\w* *$/gm, '');
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with any line endings. */
export function decodeText(bytes: Uint8Array | ArrayBuffer, file: string): string {
  checkFileSize(bytes.byteLength, file);
  const text = decode(new Uint8Array(bytes), file);
  if (text === undefined || text.includes('\0')) {
    throw new FileError(file, undefined, 'this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8');
  }
  return tidyText(text);
}

/** A JSON string in which nothing is invisible, breaks the line or steers a terminal. */
export function quoteText(text: string): string {
  return JSON.stringify(text).replace(/(?! )[\p{C}\p{Z}]/gu, (hidden) =>
    hidden
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

/** A short piece of someone's text, fit to stand in a message. */
export function excerpt(text: string): string {
  return quoteText(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** A part of a file name that is safe on every system. Text that had to change gains a hash, so names stay apart. */
export function safeFileName(text: string): string {
  const words = text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  const name = [...words.join('-')].slice(0, MAX_NAME_LENGTH).join('');
  const usable = name === text && name !== '' && !/^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name);
  return usable ? name : [name, new Hasher().text(text).hex().slice(0, 6)].filter(Boolean).join('-');
}
