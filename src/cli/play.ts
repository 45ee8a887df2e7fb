import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';
import { readConfigFile } from './floor-options.ts';
import { gameServer } from './game-server.ts';
import { print, tell } from './io.ts';
import { examples, wholeNumber } from './values.ts';

const LOOPBACK = '127.0.0.1';

/** Browsers keep saves by port, so the same one is used whenever it is free. */
const USUAL_PORT = 7341;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

interface PlayFlags {
  port?: number;
  config?: string;
  open: boolean;
}

/** Reads the file again for each page, so a reload shows an edit. After a mistake the last good config stays. */
async function followConfig(file: string): Promise<() => Promise<Config>> {
  let config = await readConfigFile(file);
  // A pipe can be read only once.
  if (file === '-' || !(await stat(file)).isFile()) return async () => config;
  return async () => {
    try {
      config = await readConfigFile(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(`${error.message}\nThe last good config stays in force.`);
    }
    return config;
  };
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    if (port !== undefined) throw new InputError(`cannot listen on port ${port}: ${cause}; choose another with --port`);
    tell(`cannot listen on port ${USUAL_PORT}: ${cause}. Saves made there will not show on another port.`);
    return listen(server, 0);
  }
}

function openBrowser(url: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => tell('could not start a browser; open the address yourself'))
    .unref();
}

export function addPlay(program: Command): void {
  program
    .command('play')
    .description('serve the game to this machine alone and print its address')
    .option('--port <number>', `0 takes any free port (default: ${USUAL_PORT}, if free)`, wholeNumber(0, 65_535))
    .option('--config <file>', 'play by these rules; reload the page after an edit')
    .option('--no-open', 'do not start a browser')
    .addHelpText('after', examples('play', 'play --config my-rules.yaml --port 8080 --no-open'))
    .action(async (flags: PlayFlags) => {
      const config = flags.config === undefined ? undefined : await followConfig(flags.config);
      const server = await gameServer(join(fileURLToPath(import.meta.url), '../../game'), config);
      const url = `http://${LOOPBACK}:${await listen(server, flags.port)}/`;
      await print(`${url}\n`);
      tell('the game is running; Ctrl+C stops it');
      if (flags.open) openBrowser(url);
    });
}
