import { MAX_DEPTH, PRESETS, type Preset } from '../core/names.ts';
import { MAX_SEED_LENGTH } from '../core/seed.ts';
import { excerpt } from '../core/text.ts';
import { OPTION_VALUES, type Options } from '../ui/options.ts';
import type { StringKey } from '../ui/strings.ts';

export interface Link {
  /** Set when the link asks for a floor, and has no mistake. */
  start: { seed: string | undefined; depth: number; preset: Preset | undefined } | undefined;
  overrides: Partial<Options>;
  debug: boolean;
  mistakes: { key: StringKey; values: Record<string, string | number> }[];
}

const RUN_PARAMETERS = ['seed', 'depth', 'preset'];

export function readLink(search: string): Link {
  const parameters = new URLSearchParams(search);
  const mistakes: Link['mistakes'] = [];
  const choice = <Value extends string>(name: string, values: readonly Value[]) => {
    const text = parameters.get(name);
    const value = values.find((each) => each === text?.trim().toLowerCase());
    if (text !== null && !value) {
      mistakes.push({ key: 'link.choice', values: { name, choices: values.join(', '), value: excerpt(text) } });
    }
    return value;
  };

  const seed = parameters.get('seed')?.normalize('NFC').trim();
  if (seed === '') mistakes.push({ key: 'link.empty', values: {} });
  if (seed && [...seed].length > MAX_SEED_LENGTH)
    mistakes.push({ key: 'seed.long', values: { most: MAX_SEED_LENGTH } });
  const depthText = parameters.get('depth')?.trim() ?? '1';
  const depth = Number(depthText);
  if (!/^\d+$/.test(depthText) || depth < 1 || depth > MAX_DEPTH) {
    mistakes.push({ key: 'link.depth', values: { most: MAX_DEPTH, value: excerpt(depthText) } });
  }
  const preset = choice('preset', PRESETS);
  const quality = choice('quality', OPTION_VALUES.quality);
  const starts = mistakes.length === 0 && RUN_PARAMETERS.some((name) => parameters.has(name));
  return {
    start: starts ? { seed, depth, preset } : undefined,
    overrides: quality ? { quality } : {},
    debug: parameters.has('debug'),
    mistakes,
  };
}

/** Without a preset, the link plays by whatever config its page is served with. */
export function shareLink(page: string, seed: string, depth: number, preset: Preset | undefined): string {
  const url = new URL(page);
  url.hash = '';
  url.search = new URLSearchParams({
    seed,
    ...(depth > 1 && { depth: String(depth) }),
    ...(preset && { preset }),
  }).toString();
  return url.href;
}

/** The address without the floor that it asks for, so that a reload opens the title. */
export function withoutRun(page: string): string {
  const url = new URL(page);
  for (const name of RUN_PARAMETERS) url.searchParams.delete(name);
  return url.href;
}
