export interface TextLine {
  line: number;
  /** Without its comment and the space round it. */
  text: string;
}

export interface Statement extends TextLine {
  /** Only the first can be: any other indented line belongs to the statement above. */
  indented: boolean;
  body: TextLine[];
}

/** The shape of sprite, sound and music files: a statement owns the indented lines below it; `;` starts a comment. */
export function splitStatements(source: string): Statement[] {
  const statements: Statement[] = [];
  for (const [index, raw] of source.split('\n').entries()) {
    const text = raw.replace(/;.*/, '').trim();
    if (!text) continue;
    const [line, indented, open] = [index + 1, /^\s/.test(raw), statements.at(-1)];
    if (open && indented) open.body.push({ line, text });
    else statements.push({ line, text, indented, body: [] });
  }
  return statements;
}
