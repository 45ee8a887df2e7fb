import type { Config } from '../config/types.ts';
import type { Floor } from '../floor/floor.ts';
import type { Controls } from '../input/controls.ts';
import type { GameView } from '../render/view.ts';
import type { GameEvent } from '../sim/events.ts';
import type { State } from '../sim/state.ts';
import { bossInFight, Hud } from '../ui/hud.ts';
import type { LateAudio } from './late-audio.ts';
import { Ticker } from './ticker.ts';

/** A floor in motion, whoever moves it: the player, a bot or a replay. */
export interface Scene {
  readonly floor: Floor;
  readonly config: Config;
  readonly state: State;
  step(): readonly GameEvent[];
}

type Shot = GameView['shot'];

/** Steps a scene, and shows and sounds it. */
export class Stage {
  scene: Scene | undefined;
  hud: Hud | undefined;
  private ticker = new Ticker();
  private alpha = 1;
  private stale = false;
  private bossMusic = false;

  constructor(
    readonly view: GameView,
    private readonly audio: LateAudio,
    private readonly controls: Controls,
    private readonly hudLayer: HTMLElement,
  ) {}

  /** Behind the title a scene has no HUD and makes no sound. */
  show(scene: Scene, shot: Shot): void {
    this.scene = scene;
    this.ticker = new Ticker();
    this.bossMusic = false;
    this.view.show(scene.floor, scene.state, scene.config);
    this.view.setShot(shot);
    this.audio.loaded?.stopEffects();
    this.audio.music(shot === 'title' ? 'title' : scene.floor.look);
    this.rebuildHud();
  }

  rebuildHud(): void {
    const { scene } = this;
    const command = this.controls.listener.command;
    this.hud = scene && this.view.shot !== 'title' ? new Hud(scene.floor, scene.config, command) : undefined;
    this.hudLayer.replaceChildren(...(this.hud ? [this.hud.element] : []));
    this.redraw();
  }

  /** A scene that stands still is not drawn again until this is called. */
  redraw(): void {
    this.stale = true;
  }

  /** `speed` is game seconds a second; 0 stands still. */
  frame(seconds: number, speed: number): void {
    const { scene, view, controls } = this;
    const look = controls.takeLook(seconds);
    if (!scene || (speed === 0 && !this.stale)) return;
    this.stale = false;
    if (speed > 0) this.alpha = this.ticker.advance(seconds * speed, () => this.step(scene));
    const { x, y } = controls.actions.direction();
    const fly = { right: x, forward: y, up: controls.actions.axis('run', 'jump') };
    view.draw(scene.state, this.alpha, speed > 0 ? seconds : 0, { ...look, fly });
    this.audio.loaded?.listen(scene.state.hero.x, scene.state.hero.y, view.yaw);
    this.hud?.update(scene.state, view.yaw);
  }

  private step(scene: Scene): readonly GameEvent[] {
    const events = scene.step();
    const { state, floor } = scene;
    this.view.tick(state, events);
    if (!this.hud) return events;
    this.audio.loaded?.hear(events, state);
    const over = state.exitOpen || events.some(({ type }) => type === 'hero-respawned');
    if (this.bossMusic ? over : !over && bossInFight(state)) {
      this.bossMusic = !this.bossMusic;
      this.audio.music(this.bossMusic ? 'boss' : floor.look);
    }
    return events;
  }
}
