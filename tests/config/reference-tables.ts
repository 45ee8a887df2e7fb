import { formsOf, isChance, type SchemaNode, wholeSchema } from '../../src/config/json-schema.ts';

const code = (text: unknown) => `\`${typeof text === 'string' ? text : JSON.stringify(text)}\``;
const shapeOf = ({ description: _, default: __, ...shape }: SchemaNode) => JSON.stringify(shape);
const figure = (value = 0) => (Math.abs(value) >= 1e6 ? value.toExponential().replace('+', '') : String(value));

/** Keys that follow each other and take the same values, together. */
function alike(properties: Record<string, SchemaNode>, same: (node: SchemaNode) => string): [string[], SchemaNode][] {
  const runs: [string[], SchemaNode][] = [];
  for (const [key, node] of Object.entries(properties)) {
    const last = runs.at(-1);
    if (last && same(last[1]) === same(node)) last[0].push(key);
    else runs.push([[key], node]);
  }
  return runs;
}

function isExplained({ description, properties, additionalProperties, items }: SchemaNode): boolean {
  const children = [Object.values(properties ?? {}), additionalProperties || [], items ?? []].flat();
  return description !== undefined || children.some(isExplained);
}

function unionName(node: SchemaNode): string {
  const [first = {}, second = {}] = node.anyOf ?? [];
  if (second.properties?.base) return `scaled ${valueName(first)}`;
  if (Array.isArray(second.items)) return `range of ${valueName(first)}`;
  if (second.items) return `one or more of ${valueName(first)}`;
  if (second.type === 'string') return 'odds';
  return formsOf(node).map(valueName).join(' or ');
}

function valueName(node: SchemaNode): string {
  const { type, properties, additionalProperties, items } = node;
  if (node.anyOf) return unionName(node);
  if (isChance(node)) return 'chance';
  if (node.enum) return node.enum.map(code).join(', ');
  if (type === 'boolean') return '`true`, `false`';
  if (type === 'string') return 'name';
  if (additionalProperties) return `{ NAME: ${valueName(additionalProperties)} }`;
  if (items && !Array.isArray(items)) return `list of ${valueName(items)}`;
  if (!properties)
    return `${type === 'integer' ? 'whole' : 'number'} ${figure(node.minimum)} to ${figure(node.maximum)}`;
  const parts = alike(properties, shapeOf).map(([keys, child]) => `${keys.map(code).join(', ')}: ${valueName(child)}`);
  return `{ ${parts.join('; ')} }`;
}

function* rows(node: SchemaNode, key: string, needed: boolean, seen: Map<string, string>): Generator<string> {
  const list = node.items && !Array.isArray(node.items) ? node.items : undefined;
  const inner = list ?? (node.additionalProperties || node);
  const opens = Object.values(inner.properties ?? {}).some(isExplained);
  const twin = opens ? seen.get(shapeOf(node)) : undefined;
  const form = list ? 'list' : inner === node ? 'map' : 'named maps';
  const value = twin ? `as ${code(twin)}` : opens ? form : valueName(node);
  const fallback = node.default === undefined ? (needed ? 'required' : '') : code(node.default);
  if (key && (!opens || twin || node.description)) {
    yield `| ${code(key)} | ${value} | ${fallback} | ${node.description ?? ''} |`;
  }
  if (!opens || twin) return;
  seen.set(shapeOf(node), key);
  const prefix = key && `${key}${list ? '[]' : inner === node ? '' : '.NAME'}.`;
  for (const [names, child] of alike(inner.properties ?? {}, JSON.stringify)) {
    const name = names.length > 1 ? `{${names.join(',')}}` : names.join();
    yield* rows(child, prefix + name, inner.required?.includes(names[0] ?? '') ?? false, seen);
  }
}

/** The part of docs/config.md that lists the keys. */
export function referenceTables(): string {
  const { properties = {}, required = [] } = wholeSchema();
  const sections = new Map<string, string[]>();
  for (const [key, node] of Object.entries(properties)) {
    const isPlain = node.type !== 'object' && node.type !== 'array';
    const title = isPlain ? 'The file' : code(key);
    const own = [...rows(node, key, key !== 'extends' && required.includes(key), new Map())];
    const optional = !isPlain && !required.includes(key) ? ' (optional)' : '';
    sections.set(title + optional, [...(sections.get(title) ?? []), ...own]);
  }
  const head = ['| Key | Value | Default | Meaning |', '| --- | --- | --- | --- |'];
  return [...sections].map(([title, lines]) => [`### ${title}`, '', ...head, ...lines, ''].join('\n')).join('\n');
}
