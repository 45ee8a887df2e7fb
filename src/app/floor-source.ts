import { fingerprint } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import type { Tier } from '../core/names.ts';
import { generate } from '../difficulty/generate.ts';
import type { Floor, FloorRequest } from '../floor/floor.ts';

type Tiers = Record<Tier, Floor> | undefined;

const PATIENCE_MS = 10_000;

/** Makes the floors below in a worker, all three tiers at once. If the worker fails, the page makes them. */
export class FloorSource {
  private worker: Worker | undefined;
  private broken = false;
  /** The worker answers in the order in which it was asked. */
  private readonly waiting: ((tiers: Tiers) => void)[] = [];
  private latest: { key: string; tiers: Promise<Tiers> } | undefined;

  prepare(config: Config, { tier: _, ...request }: FloorRequest): Promise<Tiers> {
    const key = fingerprint(config) + JSON.stringify(request);
    if (this.latest?.key !== key) this.latest = { key, tiers: this.ask(config, request) };
    return this.latest.tiers;
  }

  async floor(config: Config, request: FloorRequest): Promise<Floor> {
    const timer = setTimeout(() => this.giveUp(), PATIENCE_MS);
    const tiers = await this.prepare(config, request);
    clearTimeout(timer);
    return tiers?.[request.tier ?? 'medium'] ?? generate(config, request);
  }

  private ask(config: Config, request: FloorRequest): Promise<Tiers> {
    if (this.broken) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      try {
        this.worker ??= this.hire();
        this.worker.postMessage({ config, request });
      } catch {
        this.giveUp();
      }
    });
  }

  private hire(): Worker {
    const worker = new Worker(new URL('./floor-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Tiers>) => this.waiting.shift()?.(data));
    for (const type of ['error', 'messageerror']) {
      worker.addEventListener(type, (event) => {
        event.preventDefault();
        this.giveUp();
      });
    }
    return worker;
  }

  private giveUp(): void {
    this.broken = true;
    this.worker?.terminate();
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
  }
}
