export type FileKind = 'floor' | 'config' | 'replay' | 'export';

/** An export can hold a replay and a replay holds a floor, so the outermost comes first. */
const JSON_KINDS = ['export', 'replay', 'floor'] as const;

/** The first line of a text dump, or a later landmark, so that half a dump is still known for one. */
const DUMP_LINE = /^[ \t]*(hollowdeep-floor\b|(REGION PLAN|CONTENT PLAN|DETAILS)\b|END [0-9a-f]{16}\b)/m;

/** Tells files apart by what they hold, since people rename them. A damaged file is left for its reader to explain. */
export function fileKind(text: string): FileKind {
  if (/^\s*[[{]/.test(text)) {
    return JSON_KINDS.find((kind) => new RegExp(`"format"\\s*:\\s*"hollowdeep-${kind}"`).test(text)) ?? 'config';
  }
  return DUMP_LINE.test(text) ? 'floor' : 'config';
}
