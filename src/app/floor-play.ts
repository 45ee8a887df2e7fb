import type { Bot } from '../bots/bot.ts';
import type { Config } from '../config/types.ts';
import type { Floor } from '../floor/floor.ts';
import type { HeroMark } from '../floor/forms/dump.ts';
import type { GameEvent } from '../sim/events.ts';
import { type Input, NO_INPUT } from '../sim/input.ts';
import { Recorder } from '../sim/replay/recorder.ts';
import { Simulation } from '../sim/simulation.ts';
import type { Carry } from '../sim/state.ts';
import { Coach } from '../ui/coach.ts';
import type { Shell } from './shell.ts';
import type { Scene } from './stage.ts';

/** One floor in the player's hands, recorded as it goes. */
export class FloorPlay implements Scene {
  readonly simulation: Simulation;
  readonly recorder: Recorder;
  /** Has the controls while set. */
  bot: Bot | undefined;
  private readonly coach: Coach;

  constructor(
    private readonly shell: Shell,
    readonly floor: Floor,
    readonly config: Config,
    start: { carry: Carry; from?: HeroMark },
  ) {
    this.simulation = new Simulation(floor, config, start);
    this.recorder = new Recorder(this.simulation);
    this.coach = new Coach(floor);
  }

  get state() {
    return this.simulation.state;
  }

  step(): readonly GameEvent[] {
    if (this.state.outcome) return [];
    const { caption, settings, stage } = this.shell;
    const events = this.recorder.step(this.input());
    const words = this.coach.caption(this.state, events, settings.current.hints && !this.bot);
    caption.show(stage.view.shot === 'free' ? { key: 'say.free-camera' } : words);
    return events;
  }

  private input(): Input {
    const { view } = this.shell.stage;
    const pressed = this.shell.controls.actions.sample((right, forward) => view.toFloorDirection(right, forward));
    return this.bot?.next() ?? (view.shot === 'free' ? NO_INPUT : pressed);
  }
}
