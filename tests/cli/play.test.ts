import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { withConfig } from '../../src/cli/game-server.ts';
import { loadPreset } from '../../src/config/load.ts';
import { CLI, hollowdeep, SCRATCH, scratchFile } from './run.ts';

const writeRules = (chance: string) => scratchFile('rules.yaml', `spawns:\n  coin: { chance: ${chance} }\n`);
const server = spawn(process.execPath, [CLI, 'play', '--no-open', '--port', '0', '--config', writeRules('12%')], {
  cwd: SCRATCH,
});
let url: URL;

beforeAll(async () => {
  url = new URL(String(await once(server.stdout, 'data')));
}, 60_000);
afterAll(() => server.kill());

async function get(options: RequestOptions) {
  const [response] = (await once(request(url, options).end(), 'response')) as [IncomingMessage];
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

function embedded(page: string) {
  return JSON.parse(/<script type="application\/json" id="hollowdeep-config">(.*?)<\/script>/s.exec(page)?.[1] ?? '');
}

test('serves the page and its script on loopback', async () => {
  expect(url.hostname).toBe('127.0.0.1');
  const page = await get({ path: '/?seed=moss' });
  expect(page).toMatchObject({ status: 200, type: 'text/html; charset=utf-8' });
  const path = /src="\.(\/[^"]+\.js)"/.exec(page.body)?.[1];
  expect(await get({ path })).toMatchObject({ status: 200, type: 'text/javascript; charset=utf-8' });
});

test.each(['/../node/cli.js', '/%2e%2e/node/cli.js', '/..\\node\\cli.js', '/assets', '/rules.yaml', '/%'])(
  'does not serve %s',
  async (path) => {
    expect((await get({ path })).status).toBe(404);
  },
);

test('refuses another host name and other methods', async () => {
  expect((await get({ headers: { host: `localhost:${url.port}` } })).status).toBe(200);
  expect((await get({ headers: { host: 'localhost.example' } })).status).toBe(403);
  expect((await get({ method: 'POST' })).status).toBe(405);
});

test('the page follows the config file, and keeps the last good one', async () => {
  const chance = async () => embedded((await get({})).body).spawns.coin.chance;
  expect(await chance()).toBe(0.12);
  writeRules('34%');
  expect(await chance()).toBe(0.34);
  writeRules('often');
  expect(await chance()).toBe(0.34);
});

test("a config's text stays text in the page", () => {
  const config = { ...loadPreset('classic'), note: "</script><!-- $& $' " };
  expect(embedded(withConfig('<head></head>', config))).toEqual(config);
});

test('a port in use is named', () => {
  const result = hollowdeep('play', '--no-open', '--port', url.port);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(`port ${url.port}: it is in use`) });
});
