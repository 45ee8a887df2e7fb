import * as z from 'zod';
import { CONFIG_VERSION, configSchema } from './schema/config.ts';

/** As much of JSON Schema as the config's schema uses. */
export interface SchemaNode {
  $schema?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  enum?: string[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  default?: unknown;
  anyOf?: SchemaNode[];
  items?: SchemaNode | SchemaNode[];
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, SchemaNode>;
  additionalProperties?: SchemaNode | false;
  required?: string[] | undefined;
}

/** 0 to 1 with a point or a comma, or 0% to 100%. */
const CHANCE_TEXT = String.raw`(0*([.,]\d+)|0+|0*1([.,]0+)?|(0*\d{0,2}[.,]\d+|0*\d{1,2}|0*100([.,]0+)?)\s*%)`;

export function isChance({ type }: SchemaNode): boolean {
  return Array.isArray(type) && type.includes('number') && type.includes('string');
}

/** The plain forms that a value may take. */
export function formsOf(node: SchemaNode): SchemaNode[] {
  return node.anyOf ? node.anyOf.flatMap(formsOf) : [node];
}

/** The same node with each of its children changed. */
function rebuilt(node: SchemaNode, change: (child: SchemaNode, key: string) => SchemaNode): SchemaNode {
  const { anyOf, items, properties, additionalProperties } = node;
  const entries = Object.entries(properties ?? {}).map(([key, child]) => [key, change(child, key)]);
  return {
    ...node,
    ...(anyOf && { anyOf: anyOf.map((form) => change(form, '')) }),
    ...(items && { items: Array.isArray(items) ? items.map((item) => change(item, '')) : change(items, '') }),
    ...(properties && { properties: Object.fromEntries(entries) }),
    ...(additionalProperties && { additionalProperties: change(additionalProperties, '') }),
  };
}

/** Zod reads a chance in a transform, which it cannot describe, so its bounds and spellings are added here. */
function withChances(node: SchemaNode, key: string): SchemaNode {
  const signed = key === 'perDepth';
  const pattern = `^\\s*${signed ? '-?' : ''}${CHANCE_TEXT}\\s*$`;
  if (isChance(node)) return { ...node, minimum: signed ? -1 : 0, maximum: 1, pattern };
  if (node.type === 'string' && !node.pattern && !node.enum) return { ...node, pattern };
  return rebuilt(node, withChances);
}

/** A config with nothing inherited: one that says `extends: none`. */
export function wholeSchema(): SchemaNode {
  const emitted = z.toJSONSchema(configSchema, {
    io: 'input',
    target: 'draft-7',
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod;
      if (def.type === 'default') jsonSchema.default = def.defaultValue;
    },
  });
  return withChances(emitted as SchemaNode, '');
}

/** A map may inherit any key, or be left empty. A list replaces the inherited one, so its entries stay whole. */
function partial(node: SchemaNode): SchemaNode {
  if (node.type === 'array') return node;
  const open = node.type === 'object' ? { ...node, type: ['object', 'null'], required: undefined } : node;
  return rebuilt(open, partial);
}

/** The schema of a designer's file, which holds only what differs from its preset. */
export function designerSchema(): SchemaNode {
  return { title: `Hollowdeep config, version ${CONFIG_VERSION}`, ...partial(wholeSchema()) };
}
