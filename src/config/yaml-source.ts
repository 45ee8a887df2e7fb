import {
  type Document,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLMap,
} from 'yaml';
import { FileError } from '../core/errors.ts';
import { tidyText } from '../core/text.ts';
import type { KeyPath } from './problem.ts';

export const MAX_CONFIG_CHARACTERS = 256_000;
export const MAX_NESTING = 32;
export const MAX_ALIASES = 100;

export interface YamlSource {
  value: unknown;
  /** The line of a key, or of the nearest key above it that the file has. */
  lineOf(path: KeyPath): number;
}

/** Inside { }, YAML reads `chance: 0,35` as two entries. Written with no space, it can only mean a decimal comma. */
function joinDecimalCommas(map: YAMLMap, text: string): void {
  for (let index = map.items.length - 1; index > 0; index--) {
    const { key: decimals, value: stray } = map.items[index] ?? {};
    const units = map.items[index - 1]?.value;
    if (!isScalar(units) || !isScalar(decimals) || !units.range || !decimals.range || stray !== null) continue;
    const written = text.slice(units.range[0], decimals.range[1]);
    if (!/^-?\d+,\d+ ?%?$/.test(written)) continue;
    units.value = written;
    map.items.splice(index, 1);
  }
}

/** The parser recurses, so depth is measured on the text before it is let near. */
function checkNesting(text: string, file: string): void {
  let brackets = 0;
  for (const [index, line] of text.split('\n').entries()) {
    const code = line.replace(/"(?:[^"\\]|\\.)*"|(?:^|\s)#.*/g, '');
    let deepest = (/^[\s?-]*/.exec(code)?.[0].length ?? 0) / 8;
    for (const [bracket] of code.matchAll(/[[\]{}]/g)) {
      brackets = Math.max(0, brackets + ('[{'.includes(bracket) ? 1 : -1));
      deepest = Math.max(deepest, brackets);
    }
    if (deepest > MAX_NESTING && code.trim() !== '') {
      throw new FileError(file, index + 1, `nested more than ${MAX_NESTING} deep`);
    }
  }
}

function checkAndMend(document: Document, text: string, fail: (offset: number, reason: string) => never): void {
  let aliases = 0;
  visit(document, {
    Map(_, map) {
      if (map.flow) joinDecimalCommas(map, text);
      const seen = new Set<string>();
      for (const { key } of map.items) {
        if (!isScalar(key)) fail(map.range?.[0] ?? 0, 'a key must be a plain word');
        const word = String(key.value);
        if (seen.has(word)) fail(key.range?.[0] ?? 0, `duplicate key "${word}": it is already set above`);
        if (word === '__proto__') fail(key.range?.[0] ?? 0, 'unknown key "__proto__"');
        seen.add(word);
      }
    },
    Alias(_, alias, parents) {
      const offset = alias.range?.[0] ?? 0;
      if (++aliases > MAX_ALIASES) fail(offset, `more than ${MAX_ALIASES} aliases`);
      const target = alias.resolve(document);
      if (!target) fail(offset, `the alias *${alias.source} has no anchor above it`);
      if (parents.includes(target)) fail(offset, `the alias *${alias.source} is inside its own anchor`);
    },
  });
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const part of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === part) : undefined;
    node = pair ? pair.value : isSeq(node) && typeof part === 'number' ? node.items[part] : undefined;
    offset = ((pair?.key ?? node) as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}

export function readYaml(written: string, file: string): YamlSource {
  if (written.length > MAX_CONFIG_CHARACTERS) {
    throw new FileError(file, undefined, `a config can have at most ${MAX_CONFIG_CHARACTERS} characters`);
  }
  // Text copied from a web page has no-break spaces, which YAML does not count as spaces.
  const text = tidyText(written).replaceAll('\u00a0', ' ');
  checkNesting(text, file);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false, merge: true });
  const lineAt = (offset: number) => Math.max(1, lineCounter.linePos(offset).line);
  const fail = (offset: number, reason: string): never => {
    throw new FileError(file, lineAt(offset), reason);
  };
  const [error] = [...document.errors, ...document.warnings];
  if (error?.code === 'TAB_AS_INDENT') fail(error.pos[0], 'a tab is used to indent; YAML needs spaces');
  if (error?.code === 'MULTIPLE_DOCS') fail(error.pos[0], 'a config is one YAML document, but another starts here');
  if (error) fail(error.pos[0], `not valid YAML: ${error.message}`);
  checkAndMend(document, text, fail);
  try {
    const value: unknown = document.toJS({ maxAliasCount: MAX_ALIASES });
    return { value, lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (cause) {
    return fail(0, `its aliases cannot be expanded: ${cause instanceof Error ? cause.message : cause}`);
  }
}
