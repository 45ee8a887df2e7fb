import type { Bank } from './effects/bank.ts';
import type { Recording } from './music/perform.ts';

/** How long the page works at a stretch when it has to render by itself. */
const SLICE_MS = 4;
/** A worker that has been silent this long is taken to have died. */
const PATIENCE_MS = 30_000;

/** Each job has a worker of its own, so the memory that it used goes when it ends. */
async function inWorker(track: string | undefined): Promise<Bank | Recording> {
  const worker = new Worker(new URL('./render-worker.ts', import.meta.url), { type: 'module' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      timer = setTimeout(reject, PATIENCE_MS);
      worker.onmessage = (event) => resolve(event.data);
      worker.onmessageerror = reject;
      worker.onerror = (event) => {
        event.preventDefault();
        reject(event);
      };
      worker.postMessage({ track });
    });
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}

async function inSlices(track: string | undefined): Promise<Bank | Recording> {
  const work = (await import('./library.ts')).render(track);
  let step = work.next();
  while (!step.done) {
    await new Promise((resume) => setTimeout(resume));
    const until = performance.now() + SLICE_MS;
    while (!step.done && performance.now() < until) step = work.next();
  }
  return step.value;
}

/** Renders off the main thread if it can, and between frames if it cannot. */
export function record(): Promise<Bank>;
export function record(track: string): Promise<Recording>;
export function record(track?: string): Promise<Bank | Recording> {
  return inWorker(track).catch(() => inSlices(track));
}
