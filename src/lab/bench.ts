import { PERSONAS } from '../bots/profiles.ts';
import { fingerprint, loadPreset } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import type { Point } from '../core/geometry.ts';
import { checkFloor, type Fault } from '../floor/fairness.ts';
import type { Floor } from '../floor/floor.ts';
import { floorChecksum } from '../floor/forms/dump.ts';
import { type Choices, DEFAULT_CHOICES } from './address.ts';
import { History } from './history.ts';
import { type Brush, paint } from './paint.ts';
import { RuleFile } from './rules/rule-file.ts';
import type { BotRun } from './work/bot-run.ts';
import { Latest } from './work/latest.ts';
import type { Trace } from './work/trace.ts';

export type Topic = 'text' | 'config' | 'choices' | 'floor' | 'status' | 'step' | 'selection' | 'brush' | 'bots';

/** A floor that the generator must leave alone: one that was painted, or opened from a file. */
export interface Held {
  floor: Floor;
  /** The generated floor that it was painted over. */
  over?: Trace | undefined;
  /** The file that it came from. */
  name?: string | undefined;
}

/** Everything that the lab is showing. The panels change it through its methods and redraw when it says so. */
export class Bench {
  readonly rules: RuleFile;
  /** What the charts and the sliders compare with. */
  before: Config;
  choices = DEFAULT_CHOICES;
  readonly history = new History<Held | undefined>(undefined);
  generated: Trace | undefined;
  generating = false;
  /** Why the rules gave no floor. The last floor stays on show. */
  failure: string | undefined;
  faults: Fault[] = [];
  /** The step of generation on show; undefined for the finished floor. */
  step: number | undefined;
  selected: Point | undefined;
  brush: Brush | undefined;
  runs: BotRun[] = [];
  /** Why the bots cannot play this floor. */
  botTrouble: string | undefined;
  private readonly listeners: { topics: readonly Topic[]; listener(): void }[] = [];
  private readonly generator = new Latest();
  private readonly bots = new Latest();
  private botsFor: readonly unknown[] = [];

  constructor(config: Config) {
    this.rules = new RuleFile(config);
    this.before = config;
  }

  get config(): Config {
    return this.rules.config;
  }

  get held(): Held | undefined {
    return this.history.now;
  }

  get floor(): Floor | undefined {
    return this.held?.floor ?? this.generated?.floor;
  }

  /** How the floor on show, or the one under its paint, was made. */
  get trace(): Trace | undefined {
    return this.held ? this.held.over : this.generated;
  }

  get wantsBots(): boolean {
    return this.choices.layers.some((layer) => layer === 'routes' || layer === 'deaths');
  }

  /** Calls `listener` now, and whenever one of the topics changes. */
  watch(topics: readonly Topic[], listener: () => void): void {
    this.listeners.push({ topics, listener });
    listener();
  }

  write(text: string): void {
    const old = this.config;
    this.rules.write(text);
    this.tell('text');
    if (this.config === old) return;
    if (this.config.preset !== old.preset) this.before = loadPreset(this.config.preset);
    this.tell('config');
    if (this.held) this.floorChanged();
    void this.generate();
  }

  compareWith(config: Config): void {
    this.before = config;
    this.tell('config');
  }

  choose(change: Partial<Choices>): void {
    this.choices = { ...this.choices, ...change };
    if (change.request) {
      this.select(undefined);
      this.showStep(undefined);
      if (this.held) this.hold(undefined);
      void this.generate();
    }
    this.tell('choices');
    void this.runBots();
  }

  showStep(step: number | undefined): void {
    this.step = step !== undefined && step < (this.trace?.steps.length ?? 0) - 1 ? Math.max(0, step) : undefined;
    this.tell('step');
  }

  select(tile: Point | undefined): void {
    this.selected = tile;
    this.tell('selection');
  }

  takeBrush(brush: Brush | undefined): void {
    this.brush = brush;
    if (brush) this.showStep(undefined);
    this.tell('brush');
  }

  hold(held: Held | undefined): void {
    this.history.push(held);
    this.floorChanged();
  }

  /** Returns whether anything changed. A stroke that is `continued` is undone together with its beginning. */
  paint(places: readonly Point[], continued: boolean): boolean {
    const { floor, brush } = this;
    const painted = floor && brush && paint(floor, places, brush, this.config);
    if (!painted || painted === floor) return false;
    const held = { ...this.held, floor: painted, over: this.trace };
    if (continued) this.history.now = held;
    else this.history.push(held);
    this.floorChanged();
    return true;
  }

  travel(way: 'undo' | 'redo'): void {
    this.history[way]();
    this.floorChanged();
  }

  /** Takes up whatever `sleep` cut short. */
  wake(): void {
    if (this.generating || !this.generated) void this.generate();
    void this.runBots();
  }

  sleep(): void {
    this.generator.stop();
    this.bots.stop();
    if (this.runs.length < PERSONAS.length) this.botsFor = [];
  }

  private tell(...changed: Topic[]): void {
    for (const { topics, listener } of this.listeners) if (topics.some((topic) => changed.includes(topic))) listener();
  }

  private floorChanged(): void {
    this.faults = this.held ? checkFloor(this.held.floor, this.config) : [];
    // A change of rules keeps the step, so that a slider can be watched at work on an automaton's pass.
    if (this.held || (this.step ?? 0) >= (this.trace?.steps.length ?? 0) - 1) this.step = undefined;
    this.tell('floor', 'step', 'status');
    void this.runBots();
  }

  private async generate(): Promise<void> {
    this.generating = true;
    this.tell('status');
    const answer = await this.generator.run('trace', { config: this.config, request: this.choices.request });
    if (!answer) return;
    this.generating = false;
    this.failure = 'error' in answer ? answer.error : undefined;
    if ('result' in answer) this.generated = answer.result;
    // An opened floor that these rules make again is better shown with its steps and its rolls.
    const same = this.held && this.generated && floorChecksum(this.held.floor) === floorChecksum(this.generated.floor);
    if (same) this.history.now = undefined;
    if (this.held) this.tell('status');
    else this.floorChanged();
  }

  private async runBots(): Promise<void> {
    const { floor, config, wantsBots } = this;
    const { skill } = this.choices;
    const subject = [floor, fingerprint(config), skill, wantsBots];
    if (subject.every((part, index) => part === this.botsFor[index])) return;
    this.botsFor = subject;
    this.runs = [];
    this.botTrouble = this.faults.find(({ rule }) => rule === 'structure')?.message;
    this.tell('bots');
    for (const persona of PERSONAS) {
      if (!floor || !wantsBots || this.botTrouble) return;
      const answer = await this.bots.run('bot', { config, floor, trial: { persona, skill } });
      if (!answer || subject !== this.botsFor) return;
      if ('error' in answer) this.botTrouble = answer.error;
      else this.runs = [...this.runs, answer.result];
      this.tell('bots');
    }
  }
}
