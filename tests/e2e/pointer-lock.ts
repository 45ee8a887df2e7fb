declare global {
  var pointerLock: { refusing: boolean; refusals: number };
}

/**
 * Runs in the page, in place of the browser's pointer lock. While headless Chromium on Linux holds a real one, it sends
 * itself mouse moves without end, even on a blank page, until the page stops answering.
 */
export function simulatePointerLock(): void {
  globalThis.pointerLock = { refusing: false, refusals: 0 };
  let holder: Element | null = null;
  const handTo = async (element: Element | null) => {
    await new Promise((resolve) => setTimeout(resolve));
    if (element === holder) return;
    holder = element;
    document.dispatchEvent(new Event('pointerlockchange'));
  };
  Object.defineProperty(document, 'pointerLockElement', { get: () => holder });
  document.exitPointerLock = () => void handTo(null);
  Element.prototype.requestPointerLock = function (this: Element) {
    if (navigator.userActivation.isActive && !pointerLock.refusing) return handTo(this);
    pointerLock.refusals++;
    return Promise.reject(new DOMException('The pointer cannot be locked now.', 'SecurityError'));
  };
}
