import type { Config } from '../config/types.ts';
import type { Point } from '../core/geometry.ts';
import type { Floor } from '../floor/floor.ts';
import type { GameEvent } from '../sim/events.ts';
import type { State } from '../sim/state.ts';
import type { CameraInput, Shot } from './camera/rig.ts';
import { Screen, type ViewStats } from './gpu/screen.ts';
import { Presenter } from './presenter.ts';
import type { ViewOptions } from './stage.ts';

export { NoWebGlError } from './gpu/screen.ts';

/** The game in three dimensions. It reads the simulation's state and events, and never writes to them. */
export class GameView {
  onContextChange: ((lost: boolean) => void) | undefined;
  private readonly presenter = new Presenter();
  private readonly screen: Screen;

  /** Throws `NoWebGlError` without WebGL 2. The page's style sets the size of the canvas. */
  constructor(canvas: HTMLCanvasElement) {
    this.screen = new Screen(canvas, this.presenter.layers, (lost) => this.onContextChange?.(lost));
    this.resize();
  }

  get shot(): Shot {
    return this.presenter.rig.shot;
  }

  /** False only while the opening or the closing shot is still moving. */
  get shotDone(): boolean {
    return this.presenter.rig.shotDone;
  }

  /** Radians clockwise from north, seen from above. */
  get yaw(): number {
    return this.presenter.rig.yaw;
  }

  /** Builds a floor in place of the last. */
  show(floor: Floor, state: State, config: Config): void {
    this.presenter.show(floor, state, config);
  }

  /** Call after each step of the simulation. */
  tick(state: State, events: readonly GameEvent[]): void {
    this.presenter.tick(state, events);
  }

  /** Draws a frame `alpha` of the way between the last two ticks, `seconds` after the frame before. */
  draw(state: State, alpha: number, seconds: number, camera: CameraInput): void {
    if (this.screen.governor.record(seconds)) this.resize();
    this.presenter.compose(state, alpha, seconds, camera);
    this.screen.present(this.presenter.rig.viewpoint.camera);
  }

  /** Call after a seek: nothing is interpolated across it, and effects are cleared. */
  jump(state: State): void {
    this.presenter.jump(state);
  }

  setShot(shot: Shot): void {
    this.presenter.rig.setShot(shot);
  }

  /** Turns a direction on the screen into one on the floor, as east and south. */
  toFloorDirection(right: number, forward: number): Point {
    const sin = Math.sin(this.yaw);
    const cos = Math.cos(this.yaw);
    return { x: right * cos + forward * sin, y: right * sin - forward * cos };
  }

  setOptions(options: ViewOptions): void {
    this.presenter.setOptions(options);
    this.screen.governor.quality = options.quality;
    this.resize();
  }

  resize(): void {
    this.presenter.rig.setAspect(this.screen.fit());
    this.presenter.atmosphere = this.screen.governor.grade.atmosphere;
  }

  stats(): ViewStats {
    return this.screen.stats();
  }
}
