import { fingerprint } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import type { Tier } from '../core/names.ts';
import { generate } from '../difficulty/generate.ts';
import type { Floor, FloorRequest } from '../floor/floor.ts';
import { WorkerLine } from './worker-line.ts';

type Tiers = Record<Tier, Floor> | undefined;

const PATIENCE_MS = 10_000;

/** Makes the floors below in a worker, all three tiers at once. If the worker fails, the page makes them. */
export class FloorSource {
  private readonly line = new WorkerLine<{ config: Config; request: FloorRequest }, Tiers>(
    () => new Worker(new URL('./floor-worker.ts', import.meta.url), { type: 'module' }),
    // The page makes only the tier that is taken, and only then.
    () => undefined,
  );
  private latest: { key: string; tiers: Promise<Tiers> } | undefined;

  prepare(config: Config, { tier: _, ...request }: FloorRequest): Promise<Tiers> {
    const key = fingerprint(config) + JSON.stringify(request);
    if (this.latest?.key !== key) this.latest = { key, tiers: this.line.ask({ config, request }) };
    return this.latest.tiers;
  }

  async floor(config: Config, request: FloorRequest): Promise<Floor> {
    const timer = setTimeout(() => this.line.giveUp(), PATIENCE_MS);
    const tiers = await this.prepare(config, request);
    clearTimeout(timer);
    return tiers?.[request.tier ?? 'medium'] ?? generate(config, request);
  }
}
