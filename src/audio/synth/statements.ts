import { FileError } from '../../core/errors.ts';
import { splitStatements } from '../../core/statements.ts';

const VERSION = '1';

/** A line of a sound or music file, which knows where it came from. */
export class Line {
  /** The indented lines beneath it. */
  readonly rows: Line[] = [];
  /** Its words, without the `name=value` options. */
  readonly words: string[] = [];
  private readonly options = new Map<string, string>();

  constructor(
    private readonly file: string,
    private readonly lineNumber: number,
    text: string,
  ) {
    for (const word of text.split(/\s+/)) {
      const equals = word.indexOf('=');
      if (equals < 0) this.words.push(word);
      else this.options.set(word.slice(0, equals), word.slice(equals + 1));
    }
  }

  fail(reason: string): never {
    throw new FileError(this.file, this.lineNumber, reason);
  }

  word(index: number, what: string): string {
    return this.words[index] ?? this.fail(`${what} is missing`);
  }

  number(text: string, what: string, least: number, most: number): number {
    const value = text === '' ? Number.NaN : Number(text);
    if (value >= least && value <= most) return value;
    return this.fail(`${what} must be a number from ${least} to ${most}, not "${text}"`);
  }

  /** Takes an option off the line, so that `finish` can name any that nobody asked for. */
  take(name: string): string | undefined {
    const text = this.options.get(name);
    this.options.delete(name);
    return text;
  }

  option(name: string, usual: number, least: number, most: number): number {
    const text = this.take(name);
    return text === undefined ? usual : this.number(text, name, least, most);
  }

  finish(): void {
    for (const name of this.options.keys()) this.fail(`unknown option "${name}"`);
  }

  /** Files `value` under the name that the line's second word gives. */
  define<T>(table: Map<string, T>, value: T): void {
    const name = this.word(1, 'the name');
    if (table.has(name)) this.fail(`"${name}" is defined twice`);
    table.set(name, value);
    this.finish();
  }

  find<T>(table: ReadonlyMap<string, T>, name: string, what: string): T {
    return table.get(name) ?? this.fail(`there is no ${what} "${name}"`);
  }
}

export function readStatements(source: string, file: string): Line[] {
  const statements = splitStatements(source).map(({ line, text, indented, body }) => {
    const statement = new Line(file, line, text);
    if (indented) statement.fail('an indented line needs a statement above it');
    statement.rows.push(...body.map((row) => new Line(file, row.line, row.text)));
    return statement;
  });
  if (statements.shift()?.words.join(' ') !== `version ${VERSION}`) {
    throw new FileError(file, 1, `the file must start with "version ${VERSION}"`);
  }
  return statements;
}
