import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { SKILLS, type Skill } from '../bots/profiles.ts';
import { InputError } from '../core/errors.ts';
import { LAYOUTS, TIERS } from '../core/names.ts';
import { excerpt } from '../core/text.ts';
import { checkRequest } from '../difficulty/request.ts';
import type { FloorRequest } from '../floor/floor.ts';
import { optionWords } from '../floor/forms/command.ts';
import { readTuning } from '../floor/forms/tuning.ts';

export const LAYERS = ['tree', 'rooms', 'content', 'danger', 'routes', 'deaths'] as const;
export type Layer = (typeof LAYERS)[number];
export const VIEWS = ['floor', 'charts'] as const;

export interface Choices {
  request: FloorRequest;
  view: (typeof VIEWS)[number];
  layers: readonly Layer[];
  skill: Skill;
  /** The kind that the histogram counts. */
  kind: string;
}

/** The texts that travel in an address, compressed. */
export interface Texts {
  /** The last config that had no mistake. */
  config?: string | undefined;
  /** What is in the editor, while that has one. */
  draft?: string | undefined;
  /** A painted or opened floor, as JSON. */
  floor?: string | undefined;
}

export const DEFAULT_CHOICES: Choices = {
  request: { seed: 'moss', depth: 1 },
  view: 'floor',
  layers: ['content'],
  skill: 'novice',
  kind: 'chest',
};

const TEXTS = ['config', 'draft', 'floor'] as const;
const MAX_UNPACKED_BYTES = 16_000_000;
const CHUNK = 4096;

function pack(text: string): string {
  const binary = strFromU8(deflateSync(strToU8(text)), true);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): string {
  const decoder = new TextDecoder();
  let text = '';
  const inflate = new Inflate((bytes, last) => {
    text += decoder.decode(bytes, { stream: !last });
    if (text.length > MAX_UNPACKED_BYTES) throw new InputError('it is too large');
  });
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  for (let at = 0; at < bytes.length; at += CHUNK)
    inflate.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return text;
}

function chosen<Name extends string>(what: string, text: string, names: readonly Name[]): Name {
  const name = names.find((each) => each === text);
  if (!name) throw new InputError(`the ${what} must be one of ${names.join(', ')}, not ${excerpt(text)}`);
  return name;
}

function numberIn(what: string, text: string): number {
  if (!/^-?\d*[.,]?\d+$/.test(text)) throw new InputError(`the ${what} must be a number, not ${excerpt(text)}`);
  return Number(text.replace(',', '.'));
}

function sizeIn(text: string): FloorRequest['size'] {
  const [, width, height = width] = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text) ?? [];
  if (!width) throw new InputError(`the size must be like 80x60, not ${excerpt(text)}`);
  return { width: Number(width), height: Number(height) };
}

const READERS = {
  seed: (text) => text,
  depth: (text) => numberIn('depth', text),
  layout: (text) => chosen('layout', text, LAYOUTS),
  size: sizeIn,
  tier: (text) => chosen('tier', text, TIERS),
  target: (text) => numberIn('target', text),
  branching: (text) => numberIn('branching', text),
  tuning: readTuning,
} satisfies Record<keyof FloorRequest, (text: string) => unknown>;

/** The request with one part set from text, or unset by none. Throws an InputError that names the cause. */
export function withPart(request: FloorRequest, part: keyof FloorRequest, written: string): FloorRequest {
  const text = written.trim();
  const unset = text === '' && part !== 'seed' && part !== 'depth';
  return checkRequest({ ...request, [part]: unset ? undefined : READERS[part](text) });
}

export function requestWords(request: FloorRequest): Record<keyof FloorRequest, string | number | undefined> {
  return { seed: request.seed, depth: request.depth, ...optionWords(request) };
}

export function writeAddress({ request, view, layers, skill, kind }: Choices, texts: Texts): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries({
    ...requestWords(request),
    view,
    layers: layers.join(' '),
    skill,
    kind,
  })) {
    if (value !== undefined) parameters.set(name, String(value));
  }
  for (const name of TEXTS) if (texts[name] !== undefined) parameters.set(name, pack(texts[name]));
  return `#lab?${parameters}`;
}

/** Whatever is wrong in an address is reported and left at its default; the rest still counts. */
export function readAddress(hash: string): { choices: Choices; texts: Texts; mistakes: string[] } {
  const parameters = new URLSearchParams(hash.replace(/^#lab\??/, ''));
  const choices = { ...DEFAULT_CHOICES };
  const texts: Texts = {};
  const mistakes: string[] = [];
  const read = (name: string, use: (text: string) => unknown) => {
    const text = parameters.get(name);
    try {
      if (text !== null) use(text);
    } catch (error) {
      mistakes.push(error instanceof InputError ? error.message : `its ${name} is cut short or damaged`);
    }
  };
  const choose = (name: string, change: (text: string) => Partial<Choices>) =>
    read(name, (text) => Object.assign(choices, change(text)));
  for (const part of Object.keys(READERS) as (keyof FloorRequest)[]) {
    choose(part, (text) => ({ request: withPart(choices.request, part, text) }));
  }
  choose('view', (text) => ({ view: chosen('view', text, VIEWS) }));
  choose('layers', (text) => ({ layers: text.match(/[^ ,]+/g)?.map((name) => chosen('layer', name, LAYERS)) ?? [] }));
  choose('skill', (text) => ({ skill: chosen('skill', text, SKILLS) }));
  choose('kind', (text) => ({ kind: text.slice(0, 40) }));
  for (const name of TEXTS) read(name, (text) => Object.assign(texts, { [name]: unpack(text) }));
  return { choices, texts, mistakes };
}
