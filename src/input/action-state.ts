import type { Point } from '../core/geometry.ts';
import type { Input } from '../sim/input.ts';
import type { Action } from './bindings.ts';

/** A thumb has no spare finger for a run button: the touch stick runs when pushed this far. */
const RUN_PUSH = 1.25;

/** What is held, and what was pressed since the last tick, so that a tap between two ticks still counts. */
export class ActionState {
  toggleRun = false;
  /** By the control that holds it: an action with two keys stays down until both are up. */
  private readonly held = new Map<string, Action>();
  private readonly tapped = new Set<Action>();
  private readonly lastSent = new Set<Action>();
  private readonly sticks = { gamepad: { x: 0, y: 0 }, touch: { x: 0, y: 0 } };
  private running = false;

  press(control: string, action: Action): void {
    if (this.held.has(control)) return;
    this.held.set(control, action);
    this.tapped.add(action);
    if (action === 'run' && this.toggleRun) this.running = !this.running;
  }

  release(control: string): void {
    this.held.delete(control);
  }

  /** `y` is forward. */
  setStick(stick: 'gamepad' | 'touch', x: number, y: number): void {
    Object.assign(this.sticks[stick], { x, y });
  }

  releaseAll(): void {
    this.held.clear();
    this.tapped.clear();
    this.setStick('gamepad', 0, 0);
    this.setStick('touch', 0, 0);
  }

  /** -1, 0 or 1. */
  axis(less: Action, more: Action): number {
    return +this.isDown(more) - +this.isDown(less);
  }

  /** Right and forward, no longer than 1. */
  direction(): Point {
    const { gamepad, touch } = this.sticks;
    const x = +this.isActive('right') - +this.isActive('left') + gamepad.x + touch.x;
    const y = +this.isActive('up') - +this.isActive('down') + gamepad.y + touch.y;
    const size = Math.max(1, Math.hypot(x, y));
    return { x: x / size, y: y / size };
  }

  /** The input of one tick. `toFloor` turns a direction on the screen into one on the floor. */
  sample(toFloor: (right: number, forward: number) => Point): Input {
    const { x, y } = this.direction();
    const move = toFloor(x, y);
    const { touch } = this.sticks;
    const run = (this.toggleRun ? this.running : this.isActive('run')) || Math.hypot(touch.x, touch.y) > RUN_PUSH;
    for (const action of ['up', 'down', 'left', 'right', 'run'] as const) this.tapped.delete(action);
    return {
      moveX: move.x,
      moveY: move.y,
      run,
      jump: this.button('jump'),
      attack: this.button('attack'),
      throw: this.button('throw'),
    };
  }

  private isDown(action: Action): boolean {
    for (const held of this.held.values()) if (held === action) return true;
    return false;
  }

  private isActive(action: Action): boolean {
    return this.tapped.has(action) || this.isDown(action);
  }

  /** The simulation acts on a button going down, so a new press waits a tick if the last one is still down there. */
  private button(action: Action): boolean {
    const down = this.tapped.has(action) && this.lastSent.has(action) ? false : this.isActive(action);
    if (down) {
      this.tapped.delete(action);
      this.lastSent.add(action);
    } else this.lastSent.delete(action);
    return down;
  }
}
