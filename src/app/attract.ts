import type { Bot } from '../bots/bot.ts';
import type { Config } from '../config/types.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { Floor } from '../floor/floor.ts';
import { NO_INPUT } from '../sim/input.ts';
import { Simulation } from '../sim/simulation.ts';
import type { FloorSource } from './floor-source.ts';
import { randomSeed } from './seeds.ts';
import type { Activity, Shell } from './shell.ts';

/** One of each biome, and none with a boss. */
const DEPTHS = [1, 4, 7, 10, 13];
const TICKS_ON_A_FLOOR = 40 * TICKS_PER_SECOND;

/** A bot playing behind the title. */
export class Attract implements Activity {
  private showing: { simulation: Simulation; bot?: Bot } | undefined;
  private floorsShown = 0;
  private ended = false;

  constructor(
    private readonly shell: Shell,
    private readonly floors: FloorSource,
    private readonly config: Config,
    first: Floor,
  ) {
    this.show(first);
  }

  get speed(): number {
    return this.shell.menus.top?.name === 'title' && this.shell.settings.current.smoothing ? 1 : 0;
  }

  frame(): void {
    if (!this.showing) return;
    const { tick, outcome } = this.showing.simulation.state;
    if (!outcome && !this.showing.bot?.stuck && tick < TICKS_ON_A_FLOOR) return;
    this.showing = undefined;
    const request = { seed: randomSeed(), depth: DEPTHS[this.floorsShown % DEPTHS.length] ?? 1 };
    // A config that cannot make this floor says so when it is played; here the last floor just stays up.
    this.floors.floor(this.config, request).then(
      (floor) => this.ended || this.show(floor),
      () => undefined,
    );
  }

  end(): void {
    this.ended = true;
  }

  private show(floor: Floor): void {
    const { config } = this;
    const simulation = new Simulation(floor, config);
    const showing: Attract['showing'] = { simulation };
    this.showing = showing;
    this.floorsShown++;
    const step = () => simulation.step(showing.bot?.next() ?? NO_INPUT);
    this.shell.stage.show({ floor, config, state: simulation.state, step }, 'title');
    // The title does not wait for the bots. If they never load, the hero just stands there.
    import('../bots/bot.ts').then(
      ({ Bot }) => Object.assign(showing, { bot: new Bot(simulation, 'explorer', 'expert') }),
      () => undefined,
    );
  }
}
