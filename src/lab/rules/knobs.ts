import { valueAt } from '../../config/edit.ts';
import { formsOf, isChance, type SchemaNode, wholeSchema } from '../../config/json-schema.ts';
import type { Config } from '../../config/types.ts';
import { isRecord } from '../../core/record.ts';

export type Path = (string | number)[];

/** One value of a config that a control can set. */
export interface Knob {
  path: Path;
  /** The rule, kind or part that it belongs to, and its name within that. */
  owner: string;
  label: string;
  help: string;
  schema: SchemaNode;
  /** It has its default, and is not one that designers reach for. */
  minor: boolean;
}

const ALWAYS_SHOWN: readonly unknown[] = ['chance', 'weight', 'damage', 'score'];
const PAIR = ['least', 'most'];
let root: SchemaNode | undefined;

function formFor(node: SchemaNode, value: unknown): SchemaNode | undefined {
  const type = Array.isArray(value) ? 'array' : typeof value;
  return formsOf(node).find((form) =>
    [form.type].flat().some((each) => (each === 'integer' ? 'number' : each) === type),
  );
}

function* knobsUnder(node: SchemaNode, value: unknown, path: Path, names: string[], above: string): Generator<Knob> {
  const schema = formFor(node, value);
  const help = node.description ?? above;
  if (!schema) return;
  if (Array.isArray(value)) {
    const { items } = schema;
    for (const [index, item] of value.entries()) {
      const child = Array.isArray(items) ? items[index] : items;
      const name = Array.isArray(items)
        ? PAIR[index]
        : (valueAt(item, ['name']) ?? `${path.at(-1) === 'sizes' ? 'depth ' : ''}${index + 1}`);
      if (child) yield* knobsUnder(child, item, [...path, index], [...names, String(name)], help);
    }
  } else if (isRecord(value)) {
    for (const [key, item] of Object.entries(value)) {
      const child = schema.properties?.[key] ?? schema.additionalProperties;
      if (child) yield* knobsUnder(child, item, [...path, key], [...names, key], help);
    }
  } else if (typeof value !== 'string' || schema.enum) {
    const [section = '', ...rest] = names;
    const owner = rest.length > 1 ? (rest.shift() ?? section) : section;
    const minor = (node.default === value && !ALWAYS_SHOWN.includes(path.at(-1))) || path.includes('when');
    if (rest.length > 0) yield { path, owner, label: rest.join(' '), help, schema, minor };
  }
}

/** Every number, switch and choice in a config, read off its schema so that a new key needs no code here. */
export function knobsOf(config: Config): Knob[] {
  root ??= wholeSchema();
  return [...knobsUnder(root, config, [], [], '')];
}

export interface Range {
  min: number;
  max: number;
  step: number;
}

/** The schema's bounds where they are near, and otherwise a stretch round the usual value. */
export function rangeOf({ schema }: Knob, usual: number): Range {
  const { minimum = 0, maximum = 1 } = schema;
  if (isChance(schema)) return minimum < 0 ? { min: -0.2, max: 0.2, step: 0.005 } : { min: 0, max: 1, step: 0.01 };
  const whole = schema.type === 'integer';
  const reach = Math.max(Math.ceil(Math.abs(usual) * 3), whole || Number.isInteger(usual) ? 10 : 2);
  const [min, max] = [Math.max(minimum, usual < 0 ? -reach : 0), Math.min(maximum, reach)];
  return { min, max, step: whole || max - min > 40 ? 1 : max - min > 4 ? 0.1 : 0.01 };
}

/** As a designer would write it: a chance as a percentage. */
export function spell({ schema }: Knob, value: unknown): unknown {
  return typeof value === 'number' && isChance(schema) ? `${Number((value * 100).toFixed(6))}%` : value;
}

/** What was typed beside a slider. A chance is shown as a percentage, so a bare number above 1 is taken for one. */
export function readTyped({ schema }: Knob, typed: string): unknown {
  const text = typed.trim().replace(',', '.');
  const number = text === '' ? Number.NaN : Number(text);
  if (!Number.isFinite(number)) return text;
  return isChance(schema) && Math.abs(number) > 1 ? `${number}%` : number;
}
