const printed = new Map<string, string>();

interface LayoutNavigator extends Navigator {
  keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
}

/** Asks the browser what is printed on the keys. Only some can say; `learnKey` covers the rest. */
export async function loadKeyLayout(): Promise<void> {
  const { keyboard }: LayoutNavigator = navigator;
  const layout = await keyboard?.getLayoutMap?.().catch(() => undefined);
  for (const [code, key] of layout ?? []) printed.set(code, key);
}

export function learnKey({ code, key, shiftKey, altKey }: Pick<KeyboardEvent, 'code' | 'key' | 'shiftKey' | 'altKey'>) {
  if (!shiftKey && !altKey && /^\S$/u.test(key) && !code.startsWith('Numpad')) printed.set(code, key);
}

const PAD_LABELS = ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'Back', 'Start', 'LS', 'RS'];

/** A key as the player's layout prints it, or a gamepad button as the standard layout names it. */
export function keyLabel(control: string): string {
  if (control.startsWith('Pad')) return PAD_LABELS[Number(control.slice(3))] ?? control.slice(3);
  const name = control.replace(/^(Key|Digit)/, '').replace(/^Numpad/, 'Num ');
  return printed.get(control)?.toUpperCase() ?? name;
}
