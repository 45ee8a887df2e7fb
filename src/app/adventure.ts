import type { Bot } from '../bots/bot.ts';
import type { Config } from '../config/types.ts';
import { generate } from '../difficulty/generate.ts';
import type { HeroMark } from '../floor/forms/dump.ts';
import type { Command } from '../input/bindings.ts';
import { finishFloor, floorRequest, newRun, type Run, setDirector } from '../sim/run.ts';
import type { Simulation } from '../sim/simulation.ts';
import { loadingScreen } from '../ui/screens/message.ts';
import { t } from '../ui/strings.ts';
import { FloorPlay } from './floor-play.ts';
import type { FloorSource } from './floor-source.ts';
import { saveDump } from './run-files.ts';
import { RunMenus } from './run-menus.ts';
import { utcDay } from './seeds.ts';
import type { Activity, Shell } from './shell.ts';
import { addRecord } from './storage/records.ts';
import { dropSave, keepSave, type Save } from './storage/saves.ts';

/** The fly-over is done by then, and has had the machine to itself. */
const PREPARE_AT_TICK = 180;

export interface AdventureHost {
  shell: Shell;
  floors: FloorSource;
  options(): void;
  title(): void;
  lab: (() => void) | undefined;
  floorFailed(error: unknown): void;
}

export interface Outset {
  save: Save;
  /** The player has agreed to give up the saved run. */
  replace?: boolean;
  /** On a floor from a file or the lab: it is neither saved nor ranked. */
  practice?: boolean;
  from?: HeroMark;
  /** Starts another run like it. */
  again(): void;
}

/** A run, from floor to floor until the last life is lost. */
export class Adventure implements Activity {
  save: Save;
  play: FloorPlay;
  saved = false;
  private readonly menus: RunMenus;
  private pilot: ((simulation: Simulation) => Bot) | undefined;
  private warnedUnsaved = false;
  private prepared = false;
  /** Counts departures, so that a floor that arrives for an abandoned one is ignored. */
  private journey = 0;
  /** Settles once the floor below is in `save`. */
  private arrival: Promise<void> | undefined;
  /** Opens the summary or the end, once the closing zoom is over. */
  private conclude: (() => void) | undefined;

  constructor(
    readonly host: AdventureHost,
    readonly outset: Outset,
  ) {
    this.save = outset.save;
    this.menus = new RunMenus(this);
    this.play = this.enter(true, outset.from);
    this.store(outset.replace);
    if (this.save.atShrine) this.menus.shrine();
  }

  get speed(): number {
    const { menus, settings } = this.host.shell;
    return menus.top ? 0 : settings.current.speed;
  }

  frame(): void {
    const { menus, stage, audio } = this.host.shell;
    const { view } = stage;
    const { outcome } = this.play.state;
    audio.duck(menus.top !== undefined);
    if (menus.top) return;
    if (view.shot === 'opening' && view.shotDone) view.setShot('follow');
    if (!outcome) this.prepareBelow();
    else if (view.shot !== 'closing') {
      view.setShot('closing');
      this.finish();
    } else if (view.shotDone) this.conclude?.();
  }

  stirred(): void {
    const { view } = this.host.shell.stage;
    if (view.shot === 'opening') view.setShot('follow');
  }

  interrupt(): void {
    if (this.host.shell.menus.top) return;
    if (this.conclude) this.conclude();
    else this.menus.pause();
  }

  command(command: Command): void {
    const { shell } = this.host;
    const { view } = shell.stage;
    const open = shell.menus.top?.name;
    if (command === 'dump') saveDump(shell, this.play);
    else if (open) {
      if (open === 'map' || (open === 'paused' && command === 'pause')) shell.menus.close();
    } else if (command === 'pause' || this.play.state.outcome) this.interrupt();
    else if (command === 'map') this.menus.map();
    else view.setShot(view.shot === 'free' ? 'follow' : 'free');
  }

  end(): void {
    this.journey++;
    this.host.shell.audio.duck(false);
  }

  autoplay(pilot: (simulation: Simulation) => Bot): void {
    this.pilot = pilot;
    this.play.bot = pilot(this.play.simulation);
    this.stirred();
  }

  /** Straight to the next floor, wherever the hero stands. */
  async descend(): Promise<void> {
    const { outcome, carry } = this.play.state;
    if (outcome?.type === 'game-over') throw new Error('the run is over');
    if (!outcome) this.depart({ ...this.save.run, depth: this.save.run.depth + 1, carry: structuredClone(carry) });
    else if (!this.arrival) this.finish();
    await this.goOn();
  }

  /** Makes the floor again under a config that has just been edited. */
  reconfigure(config: Config): void {
    if (this.play.state.outcome?.type === 'game-over') return;
    const old = this.save.run;
    const run = old.log.length > 0 ? old : newRun(config, { ...old, director: old.director !== undefined });
    const floor = this.outset.practice && old.log.length === 0 ? this.save.floor : generate(config, floorRequest(run));
    this.journey++;
    this.save = { ...this.save, config, run, floor, atShrine: false };
    this.play = this.enter(false);
    this.store();
  }

  /** Leaves the summary or the shrine for the floor below, waiting for it if it is not ready. */
  async goOn(): Promise<void> {
    const { journey } = this;
    this.host.shell.menus.show({ name: 'loading', build: loadingScreen, back: () => undefined });
    await this.arrival;
    if (journey !== this.journey) return;
    this.journey++;
    this.save = { ...this.save, atShrine: false };
    this.play = this.enter(true);
    this.store();
  }

  /** For a change made between floors, such as buying a relic. */
  amend(run: Run): void {
    this.save = { ...this.save, run };
    this.store();
  }

  store(replace = false): void {
    // Between floors there is nothing whole to save until the floor below is ready.
    if (this.outset.practice || this.save.floor.depth !== this.save.run.depth) return;
    const { store, notices } = this.host.shell;
    const result = keepSave(store, this.save, replace);
    this.saved = result === 'saved';
    if (result === 'taken' && !this.warnedUnsaved) notices.toast(t('storage.taken'));
    this.warnedUnsaved = result === 'taken';
  }

  private enter(announce: boolean, from?: HeroMark): FloorPlay {
    const { shell } = this.host;
    const { run, config, floor } = this.save;
    const play = new FloorPlay(shell, floor, config, { carry: structuredClone(run.carry), from });
    play.bot = this.pilot?.(play.simulation);
    this.arrival = undefined;
    this.conclude = undefined;
    shell.stage.show(play, announce && !from && shell.settings.current.smoothing ? 'opening' : 'follow');
    if (announce) shell.stage.hud?.banner();
    shell.root.dataset.knives = String(config.hero.knives > 0);
    shell.menus.show();
    this.prepared = false;
    return play;
  }

  private prepareBelow(): void {
    if (this.prepared || this.play.state.tick < PREPARE_AT_TICK) return;
    const { run, config } = this.save;
    this.prepared = true;
    void this.host.floors.prepare(config, floorRequest({ ...run, depth: run.depth + 1 }));
  }

  private finish(): void {
    const { settings, store, audio } = this.host.shell;
    const { outcome, carry } = this.play.state;
    const directed = settings.current.director && this.save.config.director?.enabled === true;
    const run = finishFloor(setDirector(this.save.run, directed), this.play.simulation);
    if (outcome?.type !== 'game-over') {
      this.depart(run);
      this.conclude = () => this.menus.summary();
      return;
    }
    const { id, rules } = this.save;
    const { seed, mode, depth, ticks } = run;
    const record = { id, rules, seed, mode, depth, ticks, score: carry.score, cause: outcome.cause, day: utcDay() };
    const rank = this.outset.practice ? undefined : addRecord(store, record);
    dropSave(store, this.save);
    this.save = { ...this.save, run };
    audio.music(undefined);
    this.conclude = () => this.menus.gameOver(outcome.cause, rank);
  }

  private depart(run: Run): void {
    const journey = ++this.journey;
    this.save = { ...this.save, run, atShrine: Object.keys(this.save.config.relics).length > 0 };
    this.arrival = this.host.floors.floor(this.save.config, floorRequest(run)).then(
      (floor) => {
        if (journey !== this.journey) return;
        this.save = { ...this.save, floor };
        this.store();
      },
      (error) => {
        if (journey === this.journey) this.host.floorFailed(error);
      },
    );
  }
}
