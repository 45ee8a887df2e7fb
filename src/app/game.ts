import type { Config } from '../config/types.ts';
import { generate } from '../difficulty/generate.ts';
import type { Floor } from '../floor/floor.ts';
import type { HeroMark } from '../floor/forms/dump.ts';
import type { Playback } from '../sim/replay/playback.ts';
import { floorRequest, newRun, type Run } from '../sim/run.ts';
import type { Rules } from '../ui/screens/new-run.ts';
import { t } from '../ui/strings.ts';
import { Adventure, type AdventureHost, type Outset } from './adventure.ts';
import { Attract } from './attract.ts';
import type { ConfigSource } from './config-source.ts';
import { tellError } from './dialogs.ts';
import { chooseFile } from './files.ts';
import { FloorSource } from './floor-source.ts';
import { withoutRun } from './link.ts';
import type { FileTarget } from './open-file.ts';
import { openOptions } from './options-menu.ts';
import { ReplayViewer } from './replay-viewer.ts';
import { randomId, randomSeed } from './seeds.ts';
import type { Shell } from './shell.ts';
import type { Save } from './storage/saves.ts';
import { type RunRequest, showTitle, type TitleHost } from './title-menu.ts';

/** The ways from one activity to another. */
export class Game implements AdventureHost, TitleHost, FileTarget {
  readonly floors = new FloorSource();
  lab: (() => void) | undefined;

  constructor(
    readonly shell: Shell,
    readonly configs: ConfigSource,
  ) {}

  get adventure(): Adventure | undefined {
    const { activity } = this.shell;
    return activity instanceof Adventure ? activity : undefined;
  }

  title(): void {
    history.replaceState(history.state, '', withoutRun(location.href));
    const config = this.configs.config('standard');
    showTitle(this);
    this.shell.start(() => undefined);
    try {
      const floor = generate(config, { seed: randomSeed(), depth: 1 });
      this.shell.start(() => new Attract(this.shell, this.floors, config, floor));
    } catch (error) {
      tellError(this.shell, 'trouble.floor', error);
    }
  }

  /** The first floor is made on the spot: there is no frame to stall yet, and a worker would have to load first. */
  newRun(request: RunRequest, replace = false): void {
    const { rules, mode, depth, seed = randomSeed() } = request;
    const config = this.configs.config(rules);
    try {
      const run = newRun(config, { seed, depth, mode, director: this.shell.settings.current.director });
      const save = fresh(rules, run, config, generate(config, floorRequest(run)));
      this.embark({ save, replace, again: () => this.newRun(request) });
    } catch (error) {
      this.floorFailed(error);
    }
  }

  resume(save: Save): void {
    const { mode, seed } = save.run;
    if (save.rules === 'custom') this.configs.custom ??= { name: 'save', config: save.config };
    this.embark({
      save,
      again: () => this.newRun({ rules: save.rules, mode, seed: mode === 'random' ? undefined : seed }),
    });
  }

  /** Plays a floor from a file or from the lab. */
  practise(floor: Floor, config: Config, from?: HeroMark): void {
    const run = newRun(config, { seed: floor.seed, depth: floor.depth, mode: 'seeded', director: false });
    const rules = config === this.configs.config(config.preset) ? config.preset : 'custom';
    const again = () => this.practise(floor, config, from);
    this.embark({ save: fresh(rules, run, config, floor), practice: true, from, again });
  }

  watch(playback: Playback): void {
    this.shell.start(() => new ReplayViewer(this.shell, playback, () => this.title()));
  }

  /** After a preset file was saved. */
  presetsEdited(): void {
    const rules = this.adventure?.save.rules;
    if (rules && rules !== 'custom') this.adventure?.reconfigure(this.configs.config(rules));
    else if (this.shell.screen === 'title') this.title();
  }

  /** After a designer's own config was opened. */
  customOpened(): void {
    const run = this.adventure?.save.run;
    if (run) this.newRun({ rules: 'custom', mode: 'seeded', seed: run.seed, depth: run.depth });
    else this.shell.menus.refresh();
  }

  options(): void {
    openOptions(this.shell, () => this.chooseFile());
  }

  chooseFile(): void {
    chooseFile((file) => void this.open(file));
  }

  /** The readers are fetched when the first file is opened. */
  async open(file: File): Promise<void> {
    const readers = await import('./open-file.ts').catch(() => this.shell.notices.toast(t('trouble.load'), 'warning'));
    await readers?.openFile(this, file);
  }

  floorFailed(error: unknown): void {
    this.title();
    tellError(this.shell, 'trouble.floor', error);
  }

  private embark(outset: Outset): void {
    this.shell.start(() => new Adventure(this, outset));
  }
}

function fresh(rules: Rules, run: Run, config: Config, floor: Floor): Save {
  return { id: randomId(), rules, run, config, floor, atShrine: false };
}
