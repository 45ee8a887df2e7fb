import { Howl, Howler } from 'howler';
import type { Span } from './effects/bank.ts';

const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'] as const;

export function hasWebAudio(): boolean {
  return typeof document !== 'undefined' && typeof AudioContext !== 'undefined' && Howler.usingWebAudio;
}

/** Anything played while this is false would be held back by howler and burst out later, so it must be dropped. */
export function isAudible(): boolean {
  return Howler.ctx?.state === 'running' && !document.hidden;
}

/** Holds the sum of all sounds below full scale. */
function addLimiter(context: AudioContext): void {
  const limiter = new DynamicsCompressorNode(context, { threshold: -7, knee: 0, ratio: 20, attack: 0, release: 0.15 });
  Howler.masterGain.disconnect();
  Howler.masterGain.connect(limiter).connect(context.destination);
}

function createContext(onRunning: () => void): void {
  Howler.autoSuspend = false;
  // Howler's own unlocking closes and replaces any context that does not run at 44,100 Hz.
  Howler.autoUnlock = false;
  // Reading the volume is howler's way to create its context. If the browser refuses one, it stays null.
  Howler.volume();
  const context: AudioContext | null = Howler.ctx;
  if (!context) return;
  addLimiter(context);
  const follow = (): void => {
    if (context.state !== 'running') return;
    // Howler notes the state only when it resumes the context itself, and until then queues every call.
    Object.assign(Howler, { state: 'running' });
    onRunning();
  };
  context.addEventListener('statechange', follow);
  document.addEventListener('visibilitychange', () => Howler.mute(document.hidden));
  follow();
}

/** Opens the output at the first gesture, since browsers warn of a context made sooner, and resumes it at each. */
export function openOnGesture(onRunning: () => void): void {
  const wake = (event: Event): void => {
    // Escape, a lone Shift and the start of a touch are events but not permission.
    if (!event.isTrusted || navigator.userActivation?.hasBeenActive === false || !hasWebAudio()) return;
    if (!Howler.ctx) createContext(onRunning);
    // A refusal leaves the game silent until the next gesture tries again.
    if (Howler.ctx && Howler.ctx.state !== 'running') Howler.ctx.resume().catch(() => undefined);
  };
  for (const gesture of GESTURES) window.addEventListener(gesture, wake, { capture: true, passive: true });
}

/** Decodes a WAV file into a Howl with a sprite for each span. Its sounds start silent, until given a volume. */
export function loadWav(wav: Blob, spans: ReadonlyMap<string, Span>, options: object): Promise<Howl> {
  const url = URL.createObjectURL(wav);
  const sprite: Record<string, [number, number]> = {};
  for (const [name, { start, seconds }] of spans) sprite[name] = [start * 1000, seconds * 1000];
  return new Promise<Howl>((resolve, reject) => {
    const howl: Howl = new Howl({
      ...options,
      src: [url],
      format: ['wav'],
      sprite,
      volume: 0,
      onload: () => resolve(howl),
      onloaderror: (_, reason) => {
        howl.unload();
        reject(new Error(String(reason)));
      },
    });
  }).finally(() => URL.revokeObjectURL(url));
}
