import { fingerprint } from '../../config/load.ts';
import type { Config } from '../../config/types.ts';
import type { FloorRequest } from '../../floor/floor.ts';
import { Runner } from './runner.ts';
import type { Failure, Sample } from './sample.ts';

export const CURVE_DEPTHS = 12;
const FLOORS_PER_DEPTH = 12;
/** One floor in this many is for the curve by depth, until that is complete. */
const CURVE_SHARE = 4;
/** Deep floors are slow to make, so the histogram gets this many before the curve gets any. */
const HEAD_START = 40;
const BATCH = 4;
const KEPT_SERIES = 8;

export interface Brief {
  before: Config;
  after: Config;
  request: FloorRequest;
  floors: number;
}

export interface Side {
  /** At the depth asked for. */
  floors: Sample[];
  curve: Sample[];
}

export interface Findings {
  /** The same seeds as `after`, in the same order; undefined while the two configs are one. */
  before: Side | undefined;
  after: Side;
  failures: Failure[];
  done: number;
  total: number;
}

interface Series {
  config: Config;
  samples: Map<string, Sample | Failure>;
}

const keyOf = ({ seed, depth }: FloorRequest) => `${depth} ${seed}`;

/** The seeds are those of `generate --count`. */
function planOf({ request, floors }: Brief): { floors: FloorRequest[]; curve: FloorRequest[] } {
  const nth = (index: number, depth: number) => ({ ...request, seed: `${request.seed}-${index}`, depth });
  return {
    floors: Array.from({ length: floors }, (_, index) => nth(index, request.depth)),
    curve: Array.from({ length: CURVE_DEPTHS * FLOORS_PER_DEPTH }, (_, index) =>
      nth(Math.floor(index / CURVE_DEPTHS), 1 + (index % CURVE_DEPTHS)),
    ),
  };
}

/** Makes many floors under two configs, on every core, and remembers them so that an edit costs only one side. */
export class Survey {
  private readonly runners: Runner[];
  private readonly busy = new Set<Runner>();
  private readonly kept = new Map<string, Series>();
  private queue: { series: Series; requests: FloorRequest[] }[] = [];
  private plan: ReturnType<typeof planOf> = { floors: [], curve: [] };
  private sides: Series[] = [];

  constructor(
    workers: number,
    private readonly progressed: () => void,
  ) {
    this.runners = Array.from({ length: workers }, () => new Runner());
  }

  get running(): boolean {
    return this.busy.size > 0;
  }

  start(brief: Brief): void {
    this.plan = planOf(brief);
    this.sides = [...new Set([this.series(brief.after, brief.request), this.series(brief.before, brief.request)])];
    const { floors, curve } = this.plan;
    const order = [
      ...floors.map((request, index) => ({ request, place: index })),
      ...curve.map((request, index) => ({ request, place: HEAD_START + index * CURVE_SHARE })),
    ].sort((a, b) => a.place - b.place);
    const wanted = [...new Map(order.map(({ request }) => [keyOf(request), request])).values()];
    this.queue = [];
    for (let first = 0; first < wanted.length; first += BATCH) {
      for (const series of this.sides) {
        const requests = wanted.slice(first, first + BATCH).filter((request) => !series.samples.has(keyOf(request)));
        if (requests.length > 0) this.queue.push({ series, requests });
      }
    }
    for (const runner of this.runners) if (!this.busy.has(runner)) void this.work(runner);
    this.progressed();
  }

  /** What has been found stays, and `start` goes on from there. */
  cancel(): void {
    this.queue = [];
    for (const runner of this.runners) runner.stop();
  }

  findings(): Findings {
    const { floors, curve } = this.plan;
    const ready = (requests: FloorRequest[]) =>
      requests
        .map((request) => this.sides.map(({ samples }) => samples.get(keyOf(request))))
        .filter((row): row is (Sample | Failure)[] => row.every(Boolean));
    const [floorRows, curveRows] = [ready(floors), ready(curve)];
    const column = (rows: (Sample | Failure)[][], side: number) =>
      rows.filter((row): row is Sample[] => row.every((each) => 'counts' in each)).flatMap((row) => row[side] ?? []);
    const side = (index: number) => ({ floors: column(floorRows, index), curve: column(curveRows, index) });
    return {
      after: side(0),
      before: this.sides.length > 1 ? side(1) : undefined,
      failures: floorRows.flatMap((row) => row.find((each) => 'failure' in each) ?? []),
      done: floorRows.length,
      total: floors.length,
    };
  }

  private series(config: Config, { depth: _, ...request }: FloorRequest): Series {
    const key = fingerprint(config) + JSON.stringify(request);
    const series = this.kept.get(key) ?? { config, samples: new Map() };
    this.kept.delete(key);
    this.kept.set(key, series);
    for (const old of [...this.kept.keys()].slice(0, -KEPT_SERIES)) this.kept.delete(old);
    return series;
  }

  private async work(runner: Runner): Promise<void> {
    this.busy.add(runner);
    for (let batch = this.queue.shift(); batch; batch = this.queue.shift()) {
      const { series, requests } = batch;
      const answer = await runner.run('samples', { config: series.config, requests });
      for (const [index, request] of requests.entries()) {
        const found =
          answer && ('error' in answer ? { seed: request.seed, failure: answer.error } : answer.result[index]);
        if (found) series.samples.set(keyOf(request), found);
      }
      this.progressed();
    }
    this.busy.delete(runner);
    this.progressed();
  }
}
