import { afterEach, expect, test, vi } from 'vitest';
import { isAudible, openOnGesture } from '../../src/audio/output.ts';

afterEach(() => vi.unstubAllGlobals());

test('only a real gesture asks for a context, and a refusal leaves the game silent', () => {
  const listeners = new Map<string, (event: object) => void>();
  const userActivation = { hasBeenActive: false };
  const onRunning = vi.fn();
  let requests = 0;
  vi.stubGlobal('document', {});
  vi.stubGlobal('navigator', { userActivation });
  vi.stubGlobal('window', { addEventListener: listeners.set.bind(listeners) });
  vi.stubGlobal(
    'AudioContext',
    class {
      constructor() {
        requests++;
        throw new Error('no device');
      }
    },
  );
  openOnGesture(onRunning);
  listeners.get('keydown')?.({ isTrusted: true });
  userActivation.hasBeenActive = true;
  listeners.get('keydown')?.({ isTrusted: false });
  expect(requests).toBe(0);
  listeners.get('keydown')?.({ isTrusted: true });
  listeners.get('click')?.({ isTrusted: true });
  expect(requests).toBe(1);
  expect(isAudible()).toBe(false);
  expect(onRunning).not.toHaveBeenCalled();
});
