import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { FileError } from '../core/errors.ts';
import { checkFileSize, decodeText } from '../core/text.ts';

export const CHECK_FAILED = 1;
export const BAD_INPUT = 2;

/** What a file is called in messages. */
export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** The system's refusals are the user's to mend, so they are bad input and not crashes. */
async function withFile<T>(file: string, verb: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
    if (!cause) throw error;
    throw new FileError(
      nameOf(file),
      undefined,
      `cannot be ${verb}: ${cause[0] === 'EISDIR' ? 'it is a folder' : cause[1]}`,
    );
  }
}

/** A file's text, or standard input's for `-`. Streams, so that an endless file stops at the size limit. */
export function readText(file: string): Promise<string> {
  return withFile(file, 'read', async () => {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      checkFileSize(size, nameOf(file));
      chunks.push(chunk);
    }
    return decodeText(Buffer.concat(chunks), nameOf(file));
  });
}

export function saveFile(file: string, data: string | Uint8Array, flag: 'w' | 'a' = 'w'): Promise<void> {
  return withFile(file, 'written', () => writeFile(file, data, { flag }));
}

/** Resolves once the reader has taken the text, so a slow reader slows the work and nothing piles up. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** Messages quote seeds, keys and file names, and none of those may steer the terminal. */
export function printable(message: string): string {
  return message.replace(/(?!\n)\p{Cc}/gu, '?');
}

export function tell(message: string): void {
  process.stderr.write(`hollowdeep: ${printable(message)}\n`);
}
