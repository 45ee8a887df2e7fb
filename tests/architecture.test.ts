import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const PURE = ['core', 'config', 'floor', 'layout', 'content', 'difficulty', 'sim', 'bots'];
const LAYERS = [...PURE, 'render', 'audio', 'input', 'ui', 'app', 'lab', 'cli', 'index.ts'];
const PURE_PACKAGES = /^(cannon-es|seedrandom\/lib\/alea\.js|yaml|zod(\/mini)?)$/;
const IMPURE =
  /\bMath\.(random|a?sinh?|a?cosh?|a?tanh?|atan2|pow|exp|expm1|log\w*|hypot|cbrt)\b|(?<![^\w.]2 )\*\* (?!2\b(?!\.))|2 \*\* (?!\d+\b(?!\.))|\b(Date|performance|window|navigator|localStorage|process|setTimeout|localeCompare|toLocale\w+)\b[.(]/;

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => {
    const code = readFileSync(join('src', file), 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
    const imports = [...code.matchAll(/(?:\bfrom |^import |\bimport\()'([^']+)'/gm)].map(([, name = '']) => name);
    return { file, layer: file.split(sep)[0] ?? '', code, imports };
  });

test('every source file is in a known layer', () => {
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.filter(({ layer }) => !LAYERS.includes(layer)).map(({ file }) => file)).toEqual([]);
});

test('imports run one way, from later layers to earlier ones', () => {
  const backward = sources.flatMap(({ file, layer, imports }) =>
    imports
      .filter((name) => name.startsWith('.'))
      .map((name) => relative('src', join('src', dirname(file), name)))
      .filter((target) => LAYERS.indexOf(target.split(sep)[0] ?? '') > LAYERS.indexOf(layer))
      .map((target) => `${file} imports ${target}`),
  );
  expect(backward).toEqual([]);
});

test('the pure layers use no platform, no clock and no maths on which engines disagree', () => {
  const impure = sources
    .filter(({ layer }) => PURE.includes(layer))
    .flatMap(({ file, code, imports }) =>
      [
        ...imports.filter((name) => !name.startsWith('.') && !PURE_PACKAGES.test(name)),
        ...(IMPURE.exec(code)?.slice(0, 1) ?? []),
      ].map((use) => `${file} uses ${use}`),
    );
  expect(impure).toEqual([]);
});
