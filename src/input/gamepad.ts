import type { Point } from '../core/geometry.ts';
import { isCommand } from './bindings.ts';
import type { Controls, Direction, MenuMove } from './controls.ts';
import { ARROWS } from './controls.ts';

const DEAD_ZONE = 0.22;
const LOOK_RATE = 2.6;
const FIRST_REPEAT = 0.4;
const NEXT_REPEAT = 0.13;
const MENU_BUTTONS: Record<number, MenuMove> = { 0: 'confirm', 1: 'back' };

/** Worn sticks never rest at zero. Past the dead zone the push grows from nothing, so slow walking is possible. */
export function withoutDrift(x = 0, y = 0): Point {
  const size = Math.hypot(x, y);
  if (!(size > DEAD_ZONE)) return { x: 0, y: 0 };
  const scale = Math.min(1, (size - DEAD_ZONE) / (0.9 - DEAD_ZONE)) / size;
  return { x: x * scale, y: y * scale };
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // Missing on plain http, and forbidden in some frames.
    return [];
  }
}

function stickDirection({ x, y }: Point): Direction | undefined {
  if (Math.hypot(x, y) < 0.5) return undefined;
  if (Math.abs(x) > Math.abs(y)) return x < 0 ? 'left' : 'right';
  return y < 0 ? 'up' : 'down';
}

/** Gamepads send no events for buttons, so they are read once a frame. */
export class GamepadReader {
  private down = new Set<number>();
  private padIndex: number | undefined;
  private direction: Direction | undefined;
  private untilRepeat = 0;

  constructor(private readonly controls: Controls) {}

  poll(seconds: number): void {
    const { controls } = this;
    if (controls.mode === 'deaf') return;
    const pad = this.activePad();
    const before = this.down;
    this.down = new Set(pad?.buttons.flatMap((button, index) => (button.pressed ? [index] : [])));
    for (const index of before) if (!this.down.has(index)) controls.actions.release(`Pad${index}`);
    const move = withoutDrift(pad?.axes[0], pad?.axes[1]);
    // On a pad that the browser does not know, the other axes may be triggers that rest at -1.
    const look = pad?.mapping === 'standard' ? withoutDrift(pad.axes[2], pad.axes[3]) : withoutDrift();
    const pressed = [...this.down].filter((index) => !before.has(index));
    const pushed = Math.hypot(move.x, move.y) + Math.hypot(look.x, look.y) > 0.3;
    if (pressed.length > 0 || pushed) controls.use('gamepad');

    if (controls.mode === 'play') {
      if (pushed) controls.listener.activity();
      controls.actions.setStick('gamepad', move.x, -move.y);
      controls.look(look.x * LOOK_RATE * seconds, look.y * LOOK_RATE * 0.4 * seconds);
    }
    this.steerMenu([...this.down].map((index) => ARROWS[`Pad${index}`]).find(Boolean) ?? stickDirection(move), seconds);
    for (const index of pressed) this.press(index);
  }

  /** The pad last used, until another has a button down. */
  private activePad(): Gamepad | undefined {
    const pads = connectedPads();
    const current = pads.find((pad) => pad.index === this.padIndex);
    if (this.padIndex !== undefined && !current && this.controls.device === 'gamepad') {
      this.controls.use('keyboard');
      this.controls.listener.interrupted('gamepad');
    }
    const busy = (pad: Gamepad) => pad.buttons.some((button) => button.pressed);
    const pad = current && busy(current) ? current : (pads.find(busy) ?? current ?? pads[0]);
    this.padIndex = pad?.index;
    return pad;
  }

  private press(index: number): void {
    const { controls } = this;
    const control = `Pad${index}`;
    const move = MENU_BUTTONS[index];
    const action = controls.actionOf(control);
    if (controls.capture) controls.capture(control);
    else if (controls.mode === 'play') controls.press(control);
    else if (move) controls.listener.menu(move);
    else if (action && isCommand(action) && !ARROWS[control]) controls.press(control);
  }

  /** A direction held since play does nothing until it is let go. */
  private steerMenu(direction: Direction | undefined, seconds: number): void {
    const changed = direction !== this.direction;
    this.direction = direction;
    this.untilRepeat -= seconds;
    if (this.controls.mode !== 'menu' || this.controls.capture) this.untilRepeat = Number.POSITIVE_INFINITY;
    else if (direction && (changed || this.untilRepeat <= 0)) {
      this.untilRepeat = changed ? FIRST_REPEAT : NEXT_REPEAT;
      this.controls.listener.menu(direction);
    }
  }
}
