import { ActionState } from './action-state.ts';
import {
  type Action,
  actionOf,
  type Bindings,
  type Command,
  DEFAULT_BINDINGS,
  type Device,
  isCommand,
} from './bindings.ts';

export type Direction = 'up' | 'down' | 'left' | 'right';
export type MenuMove = Direction | 'confirm' | 'back';

/** The arrow keys and the d-pad, which steer menus whatever they are bound to. */
export const ARROWS: Record<string, Direction> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Pad12: 'up',
  Pad13: 'down',
  Pad14: 'left',
  Pad15: 'right',
};

export interface ControlListener {
  command(command: Command): void;
  menu(move: MenuMove): void;
  /** Any press or push during play. */
  activity(): void;
  device(device: Device): void;
  /** The player has lost the controls: the window's focus, the pointer lock or the gamepad is gone. */
  interrupted(reason: 'focus' | 'gamepad'): void;
}

export interface Look {
  turn: number;
  pitch: number;
  zoom: number;
}

const TURN_RATE = 2.4;
const ZOOM_RATE = 6;

/** Where the keyboard, mouse, gamepad and touch screen meet. */
export class Controls {
  readonly actions = new ActionState();
  bindings: Bindings = DEFAULT_BINDINGS;
  camera = { speed: 1, invertX: false, invertY: false, mouseLook: true };
  device: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  /** While set, the next control pressed goes here and nowhere else. */
  capture: ((control: string) => void) | undefined;
  private currentMode: 'play' | 'menu' | 'deaf' = 'menu';
  private readonly pending: Look = { turn: 0, pitch: 0, zoom: 0 };

  constructor(readonly listener: ControlListener) {
    const interrupt = () => {
      this.actions.releaseAll();
      listener.interrupted('focus');
    };
    addEventListener('blur', interrupt);
    document.addEventListener('visibilitychange', () => document.hidden && interrupt());
  }

  get mode() {
    return this.currentMode;
  }

  set mode(mode) {
    if (mode === this.currentMode) return;
    this.currentMode = mode;
    this.actions.releaseAll();
    if (mode !== 'play' && document.pointerLockElement) document.exitPointerLock();
  }

  use(device: Device): void {
    if (device === this.device) return;
    this.device = device;
    this.listener.device(device);
  }

  actionOf(control: string): Action | undefined {
    return actionOf(this.bindings, control);
  }

  press(control: string, action = this.actionOf(control)): void {
    if (this.mode === 'play') this.listener.activity();
    if (!action) return;
    if (isCommand(action)) this.listener.command(action);
    else if (this.mode === 'play') this.actions.press(control, action);
  }

  /** Radians, radians and notches, before the player's speed and inversion. */
  look(turn: number, pitch: number, zoom = 0): void {
    this.pending.turn += turn;
    this.pending.pitch += pitch;
    this.pending.zoom += zoom;
  }

  /** All the camera movement asked for since the last frame. */
  takeLook(seconds: number): Look {
    const { speed, invertX, invertY } = this.camera;
    const turn = this.pending.turn + this.actions.axis('turn-left', 'turn-right') * TURN_RATE * seconds;
    const look = {
      turn: turn * speed * (invertX ? -1 : 1),
      pitch: this.pending.pitch * speed * (invertY ? -1 : 1),
      zoom: this.pending.zoom + this.actions.axis('zoom-in', 'zoom-out') * ZOOM_RATE * seconds,
    };
    Object.assign(this.pending, { turn: 0, pitch: 0, zoom: 0 });
    return look;
  }
}
