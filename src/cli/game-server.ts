import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { extname, join, relative, sep } from 'node:path';
import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';

const PAGE = '/index.html';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** A page on another site can point a name of its own at 127.0.0.1. Its requests then carry that name. */
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

interface Reply {
  status: number;
  body: string | Buffer;
  type?: string;
}

/** Requests are looked up among these, never on the disk, so no path can lead anywhere else. */
async function gameFiles(folder: string): Promise<Map<string, Buffer>> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  const files = new Map<string, Buffer>();
  for (const entry of entries.filter((found) => found.isFile())) {
    const path = join(entry.parentPath, entry.name);
    files.set(`/${relative(folder, path).replaceAll(sep, '/')}`, await readFile(path));
  }
  if (!files.has(PAGE)) throw new InputError(`there is no built game in ${folder}; run "npm run build"`);
  return files;
}

/** With `<` escaped, nothing in the config can close the element. */
export function withConfig(page: string, config: Config): string {
  const json = JSON.stringify(config).replaceAll('<', '\\u003c');
  return page.replace(
    '</head>',
    () => `<script type="application/json" id="hollowdeep-config">${json}</script></head>`,
  );
}

/** Not yet listening. `currentConfig` is asked each time the page is loaded. */
export async function gameServer(folder: string, currentConfig?: () => Promise<Config>): Promise<Server> {
  const files = await gameFiles(folder);
  async function answer({ headers, method, url = '/' }: IncomingMessage): Promise<Reply> {
    if (!OWN_HOST.test(headers.host ?? '')) return { status: 403, body: 'This game is served to localhost only.\n' };
    if (method !== 'GET' && method !== 'HEAD') return { status: 405, body: 'Only GET and HEAD are served.\n' };
    const path = url.replace(/\?.*/, '').replace(/^\/$/, PAGE);
    const file = files.get(path);
    if (!file) return { status: 404, body: 'Not one of the game’s files.\n' };
    const body = path === PAGE && currentConfig ? withConfig(file.toString(), await currentConfig()) : file;
    return { status: 200, body, type: MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' };
  }
  return createServer(async (request, response) => {
    const { status, body, type = 'text/plain; charset=utf-8' } = await answer(request);
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  });
}
