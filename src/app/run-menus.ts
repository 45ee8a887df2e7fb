import { buyRelic, canBuy, relicOffers } from '../sim/relics.ts';
import type { Run } from '../sim/run.ts';
import { gameOverScreen } from '../ui/screens/game-over.ts';
import { mapScreen } from '../ui/screens/map.ts';
import { pauseScreen } from '../ui/screens/pause.ts';
import { type Offer, shrineScreen } from '../ui/screens/shrine.ts';
import { summaryScreen } from '../ui/screens/summary.ts';
import type { FloorPlay } from './floor-play.ts';
import { runFiles } from './run-files.ts';
import type { Shell } from './shell.ts';
import type { Save } from './storage/saves.ts';

/** What the menus of a run read of it and ask of it. */
export interface RunInHand {
  readonly host: { shell: Shell; options(): void; title(): void; lab: (() => void) | undefined };
  readonly outset: { practice?: boolean; again(): void };
  readonly save: Save;
  readonly play: FloorPlay;
  readonly saved: boolean;
  store(replace: boolean): void;
  amend(run: Run): void;
  goOn(): Promise<void>;
}

const stay = () => undefined;

export class RunMenus {
  private readonly shell: Shell;

  constructor(private readonly run: RunInHand) {
    this.shell = run.host.shell;
  }

  pause(): void {
    const { run } = this;
    const { menus } = this.shell;
    const keep = () => {
      run.store(true);
      menus.refresh();
    };
    const build = () =>
      pauseScreen({
        floor: run.play.floor,
        config: run.play.config,
        relics: run.play.state.carry.relics,
        files: this.files(),
        saved: run.saved,
        keep: run.saved || run.outset.practice ? undefined : keep,
        lab: run.outset.practice ? run.host.lab : undefined,
        resume: () => menus.close(),
        map: () => this.map(),
        options: () => run.host.options(),
        quit: () => run.host.title(),
      });
    menus.show({ name: 'paused', build });
  }

  map(): void {
    const { menus, stage } = this.shell;
    const map = stage.hud?.map;
    if (map) menus.push({ name: 'map', build: () => mapScreen(map, this.run.play.state, () => menus.close()) });
  }

  summary(): void {
    const { run, config } = this.run.save;
    const log = run.log.at(-1);
    if (!log) return;
    const toShrine = relicOffers(run, config).length > 0;
    const next = () => (toShrine ? this.shrine() : void this.run.goOn());
    const directed = run.director !== undefined;
    const build = () => summaryScreen({ log, score: run.carry.score, directed, toShrine, files: this.files(), next });
    this.shell.menus.show({ name: 'summary', build, back: stay });
    this.shell.audio.menu('tally');
  }

  shrine(): void {
    const { menus, audio } = this.shell;
    const buy = (id: string) => {
      this.run.amend(buyRelic(this.run.save.run, id, this.run.save.config));
      audio.menu('buy');
      menus.refresh();
    };
    const build = () => {
      const { run, config } = this.run.save;
      const offer = (id: string): Offer => ({
        id,
        standing: run.carry.relics.includes(id) ? 'owned' : canBuy(run, id, config) ? 'for-sale' : 'refused',
      });
      const offers = relicOffers(run, config).map(offer);
      return shrineScreen({ config, gold: run.carry.gold, offers, buy, next: () => void this.run.goOn() });
    };
    menus.show({ name: 'shrine', build, back: stay });
  }

  gameOver(cause: string, rank: number | undefined): void {
    const { save, play, outset, host } = this.run;
    const [again, quit] = [() => outset.again(), () => host.title()];
    const { score } = play.state.carry;
    const build = () => gameOverScreen({ ...save, score, cause, rank, files: this.files(), again, quit });
    this.shell.menus.show({ name: 'game-over', build, back: quit });
  }

  private files() {
    return runFiles(this.shell, this.run.play, this.run.save);
  }
}
