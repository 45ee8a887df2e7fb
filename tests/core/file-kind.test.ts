import { expect, test } from 'vitest';
import { fileKind } from '../../src/core/file-kind.ts';

test.each([
  ['floor', '\n\nhollowdeep-floor version 1\nseed: moss'],
  ['floor', '    hollowdeep-floor version 1\n'],
  ['floor', '##..##\n\nDETAILS\nitem coin 1,1\n'],
  ['floor', '{\n  "format": "hollowdeep-floor",\n  "version": 1, "se'],
  ['floor', JSON.stringify({ format: 'hollowdeep-floor', seed: '"format":"hollowdeep-replay"' })],
  ['replay', '{"floor":{"format":"hollowdeep-floor"},"format":"hollowdeep-replay"}'],
  ['export', '{"format":"hollowdeep-export","run":{"floor":{"format":"hollowdeep-floor"}}}'],
  ['config', '# tuned for a hollowdeep-floor\nextends: classic'],
  ['config', '{ "extends": "classic" }'],
  ['config', ''],
])('a %s: %j', (kind, text) => {
  expect(fileKind(text)).toBe(kind);
});
