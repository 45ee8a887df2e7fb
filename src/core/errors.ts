/** Something a person gave us cannot be used. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Bad input at a known place in a file. */
export class FileError extends InputError {
  override readonly name: string = 'FileError';

  constructor(
    readonly file: string,
    readonly line: number | undefined,
    readonly reason: string,
  ) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${reason}`);
  }
}
