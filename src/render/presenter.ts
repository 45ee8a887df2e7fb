import type { Config } from '../config/types.ts';
import type { Floor } from '../floor/floor.ts';
import type { GameEvent } from '../sim/events.ts';
import type { State } from '../sim/state.ts';
import { type CameraInput, CameraRig } from './camera/rig.ts';
import { ramp } from './curves.ts';
import { shakeOf } from './effects/reactions.ts';
import { FloorScene } from './floor-scene.ts';
import { Layers } from './gpu/layers.ts';
import { Stage, type ViewOptions } from './stage.ts';

/** A longer frame, as after a hidden tab, is drawn as if it were this long. */
const LONGEST_FRAME = 0.25;
const FLICKER = 0.06;
/** The share of the camera's range that is quite clear of fog. */
const CLEAR_SHARE = 0.42;
const RUMBLE = { strength: 0.42, range: 20 };

/** All of the view that needs no browser: it keeps the camera and the floor's scene, and fills the layers. */
export class Presenter {
  readonly layers = new Layers();
  readonly rig = new CameraRig();
  atmosphere = true;
  scene: FloorScene | undefined;
  private readonly options: ViewOptions = {
    quality: 'auto',
    shake: true,
    flashes: true,
    smoothing: true,
    highContrast: false,
  };

  setOptions(options: ViewOptions): void {
    Object.assign(this.options, options);
    this.rig.smoothing = options.smoothing;
    this.scene?.refresh();
  }

  show(floor: Floor, state: State, config: Config): void {
    const { layers, rig } = this;
    layers.atlas.clear();
    const stage = new Stage(floor, layers, rig.viewpoint, this.options);
    this.scene = new FloorScene(stage, config, state);
    layers.uniforms.ambient.value.fromArray(stage.style.ambient);
    layers.uniforms.lanternColour.value.fromArray(stage.style.lantern);
    layers.uniforms.fogTint.value.fromArray(stage.style.fog);
    rig.cutTo(
      state.hero,
      floor.entities.find(({ kind }) => kind === 'exit'),
    );
  }

  jump(state: State): void {
    this.scene?.cut(state);
    if (this.rig.shot !== 'free') this.rig.cutTo(state.hero);
  }

  tick(state: State, events: readonly GameEvent[]): void {
    const { rig } = this;
    for (const event of events) {
      if (event.type === 'hero-respawned') this.jump(state);
      if (this.options.shake) rig.shake(shakeOf(event, state));
    }
    for (const { mode, x, y } of state.boulders) {
      if (!this.options.shake || (mode !== 'rumbling' && mode !== 'rolling')) continue;
      rig.shake(RUMBLE.strength * ramp(Math.hypot(x - state.hero.x, y - state.hero.y), RUMBLE.range, RUMBLE.range / 2));
    }
    this.scene?.tick(state, events);
  }

  compose(state: State, alpha: number, frameSeconds: number, input: CameraInput): void {
    const { scene, rig } = this;
    if (!scene) return;
    const { stage } = scene;
    const seconds = Math.min(Math.max(0, frameSeconds), LONGEST_FRAME);
    stage.atmosphere = this.atmosphere;
    scene.advance(state, alpha, seconds);
    rig.update(stage.hero, seconds, input);
    scene.draw(state);

    const { uniforms } = this.layers;
    const { focusX, focusY, range } = rig.viewpoint;
    uniforms.fogRing.value.set(focusX, focusY, range * CLEAR_SHARE, range);
    uniforms.lanternAt.value.set(stage.hero.x, 0.8, stage.hero.y);
    uniforms.clock.value = stage.clock;
    uniforms.flicker.value = this.options.flashes ? FLICKER : 0;
  }
}
