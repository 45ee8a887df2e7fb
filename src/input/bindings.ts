export const MOVES = ['up', 'down', 'left', 'right'] as const;
const BUTTONS = ['run', 'jump', 'attack', 'throw'] as const;
const CAMERA_ACTIONS = ['turn-left', 'turn-right', 'zoom-in', 'zoom-out'] as const;
export const COMMANDS = ['map', 'pause', 'free-camera', 'dump'] as const;
export const ACTIONS = [...MOVES, ...BUTTONS, ...CAMERA_ACTIONS, ...COMMANDS] as const;

export type Action = (typeof ACTIONS)[number];
export type Command = (typeof COMMANDS)[number];
export type Device = 'keyboard' | 'gamepad' | 'touch';

/** Controls are named by `event.code`, or `Mouse` or `Pad` and the number of a button. */
export type Bindings = Record<Action, string[]>;

/** Escape always pauses as well. */
export const DEFAULT_BINDINGS: Readonly<Bindings> = {
  up: ['KeyW', 'ArrowUp', 'Pad12'],
  down: ['KeyS', 'ArrowDown', 'Pad13'],
  left: ['KeyA', 'ArrowLeft', 'Pad14'],
  right: ['KeyD', 'ArrowRight', 'Pad15'],
  run: ['ShiftLeft', 'ShiftRight', 'Pad7'],
  jump: ['Space', 'Pad0'],
  attack: ['KeyZ', 'Mouse0', 'Pad2'],
  throw: ['KeyX', 'Mouse2', 'Pad1'],
  'turn-left': ['KeyJ', 'Pad4'],
  'turn-right': ['KeyL', 'Pad5'],
  'zoom-in': ['KeyI', 'Pad11'],
  'zoom-out': ['KeyK', 'Pad10'],
  map: ['KeyM', 'Pad8'],
  pause: ['KeyP', 'Pad9'],
  'free-camera': ['KeyF'],
  dump: ['F3'],
};

export function isCommand(action: Action): action is Command {
  return COMMANDS.some((command) => command === action);
}

export function isPadControl(control: string): boolean {
  return control.startsWith('Pad');
}

/** Ctrl, Alt and Meta turn game keys into browser shortcuts (Ctrl+W closes the tab); the rest are the way out. */
export function isBindable(control: string): boolean {
  return control !== '' && !/^(Control|Alt|Meta|OS|Tab$|Escape$|F5$|F11$|F12$|Unidentified$)/.test(control);
}

export function actionOf(bindings: Bindings, control: string): Action | undefined {
  return ACTIONS.find((action) => bindings[action].includes(control));
}

/** An action's gamepad buttons, or its keys and mouse buttons. */
export function controlsOf(bindings: Bindings, action: Action, pad: boolean): string[] {
  return bindings[action].filter((control) => isPadControl(control) === pad);
}

/**
 * Puts `control` in the place of `old`, or adds it. If another action had it, that one gets `old` in exchange.
 * Undefined if the change would leave an action with nothing on that device.
 */
export function rebind(bindings: Bindings, action: Action, old: string | undefined, control: string) {
  const next = structuredClone(bindings);
  const owner = actionOf(bindings, control);
  if (owner === action) return next;
  if (owner) {
    next[owner] = bindings[owner].flatMap((each) => (each === control ? (old ?? []) : each));
    if (controlsOf(next, owner, isPadControl(control)).length === 0) return undefined;
  }
  next[action] = old ? next[action].map((each) => (each === old ? control : each)) : [...next[action], control];
  return next;
}
