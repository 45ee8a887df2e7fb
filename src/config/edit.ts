import { isCollection, isMap, isNode, isPair, isScalar, isSeq, parseDocument, stringify, type YAMLMap } from 'yaml';
import type { KeyPath } from './problem.ts';
import type { Config } from './types.ts';
import { readYaml } from './yaml-source.ts';

type Spell = (value: unknown) => string;

/** A value as YAML on one line. */
export function inline(value: unknown): string {
  return stringify(value, { collectionStyle: 'flow', lineWidth: 0 }).trimEnd();
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function valueAt(root: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => (isNested(value) ? Reflect.get(value, key) : undefined), root);
}

/** What the file has, with one value changed. A list replaces the inherited one, so it is written out whole. */
function changed(own: unknown, whole: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  const base = typeof key === 'number' && !Array.isArray(own) ? whole : own;
  const child = changed(valueAt(base, [key]), valueAt(whole, [key]), rest, value);
  if (Array.isArray(base)) return base.with(Number(key), child);
  return { ...(isNested(base) ? base : {}), [key]: child };
}

/** In the presets' style: the innermost maps and lists on one line. */
function blockLines(key: string, value: unknown, top: boolean): string[] {
  const head = `${inline(key)}:`;
  if (Array.isArray(value) && value.some(isNested)) return [head, ...value.map((item) => `  - ${inline(item)}`)];
  if (!isNested(value) || Array.isArray(value) || !(top || Object.values(value).some(isNested))) {
    return [`${head} ${inline(value)}`];
  }
  const body = Object.entries(value).flatMap(([name, child]) => blockLines(name, child, false));
  return [head, ...body.map((line) => `  ${line}`)];
}

function childOf(node: unknown, key: PropertyKey): unknown {
  if (isSeq(node)) return node.items[Number(key)];
  return isMap(node) ? node.items.find((pair) => isScalar(pair.key) && pair.key.value === key)?.value : undefined;
}

/** Where a node's last value ends, before any comment. */
function endOf(node: unknown): number {
  if (isPair(node)) return endOf(node.value ?? node.key);
  if (isCollection(node) && !node.flow) return endOf(node.items.at(-1));
  return isNode(node) ? (node.range?.[1] ?? 0) : 0;
}

function splice(text: string, from: number, to: number, insert: string): string {
  return text.slice(0, from) + insert + text.slice(to);
}

function addKey(text: string, map: YAMLMap, key: string, value: unknown, top: boolean, spell: Spell): string {
  const start = map.range?.[0] ?? 0;
  const last = map.items.at(-1);
  if (map.flow) {
    const entry = `${spell(key)}: ${spell(value)}`;
    return last
      ? splice(text, endOf(last), endOf(last), `, ${entry}`)
      : splice(text, start + 1, start + 1, ` ${entry} `);
  }
  const indent = ' '.repeat(start - text.slice(0, start).lastIndexOf('\n') - 1);
  const lineEnd = `${text}\n`.indexOf('\n', endOf(last) - 1);
  const lines = blockLines(key, value, top).map((line) => `\n${indent}${line}`);
  return splice(text, lineEnd, lineEnd, lines.join(''));
}

/**
 * A config's text with one value set, and every other character as it was. `config` is what the text means.
 * Throws a FileError if the text is not YAML.
 */
export function setValue(text: string, file: string, path: KeyPath, value: unknown, config: Config): string {
  const own = readYaml(text, file).value;
  const below = (depth: number) => {
    const above = path.slice(0, depth);
    return changed(valueAt(own, above), valueAt(config, above), path.slice(depth), value);
  };
  const spell = /^\s*\{\s*"/.test(text) ? JSON.stringify : inline;
  let node: unknown = parseDocument(text, { uniqueKeys: false, merge: true }).contents;
  if (!isMap(node))
    return `${text.replace(/(?<=[^\n])$/, '\n')}${blockLines(String(path[0]), below(1), true).join('\n')}\n`;

  let depth = 0;
  for (const key of path) {
    const child = childOf(node, key);
    if (!child) break;
    node = child;
    depth++;
  }
  if (isMap(node) && depth < path.length) {
    return addKey(text, node, String(path[depth]), below(depth + 1), depth === 0, spell);
  }
  const [from, to] = [(isNode(node) && node.range?.[0]) || 0, endOf(node)];
  if (from === to) {
    const colon = text.lastIndexOf(':', from) + 1;
    return splice(text, colon, colon, ` ${spell(below(depth))}`);
  }
  // Inside { }, YAML ends `0,35` at its comma.
  const decimals = typeof valueAt(own, path) === 'string' ? /^,\d+( ?%)?/.exec(text.slice(to))?.[0] : '';
  return splice(text, from, to + (decimals?.length ?? 0), spell(below(depth)));
}
