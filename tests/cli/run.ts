import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** These tests run what `npm run build` made, or the build that HOLLOWDEEP_DIST names. */
export const DIST = resolve(process.env.HOLLOWDEEP_DIST ?? 'dist');
export const CLI = join(DIST, 'node', 'cli.js');
if (!existsSync(CLI)) throw new Error(`${CLI} is missing; run "npm run build" first`);

/** The folder that commands run in. */
export const SCRATCH = mkdtempSync(join(tmpdir(), 'hollowdeep-'));
afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

export function scratchFile(name: string, content: string | Uint8Array): string {
  writeFileSync(join(SCRATCH, name), content);
  return name;
}

const OPTIONS = { cwd: SCRATCH, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;

export function hollowdeep(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], OPTIONS);
  return { status, stdout, stderr };
}

/** Runs a line of shell in which `hollowdeep` is the built program. */
export function shell(line: string) {
  const script = `node="$1" cli="$2"; hollowdeep() { "$node" "$cli" "$@"; }; ${line}`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI], OPTIONS);
  return { status, stdout, stderr };
}
