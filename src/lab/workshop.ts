import { chooseFile, download, listenForDrops, textOf } from '../app/files.ts';
import type { LabHost } from '../app/lab-door.ts';
import { MAX_CONFIG_CHARACTERS } from '../config/yaml-source.ts';
import { FileError, InputError } from '../core/errors.ts';
import { fileKind } from '../core/file-kind.ts';
import { dumpFileName, writeDump } from '../floor/forms/dump.ts';
import { readReplay } from '../sim/replay/format.ts';
import { h } from '../ui/dom.ts';
import { icon } from '../ui/icons.ts';
import { Notices } from '../ui/notices.ts';
import { button } from '../ui/widgets.ts';
import { Bench } from './bench.ts';
import { ChartsView } from './charts/charts-view.ts';
import { soon, tabs } from './controls.ts';
import { floorView } from './map/floor-view.ts';
import { addressOf, openAddress, openConfigText, openFloorText } from './opening.ts';
import { requestBar } from './panels/request-bar.ts';
import { rulesPane } from './rules/rules-pane.ts';

/** Browsers limit how often an address may be rewritten. */
const ADDRESS_MS = 400;
const TOAST_TICK_MS = 500;

/** The lab's page. It outlives a visit, so that after playing a floor everything is as it was left. */
export class Workshop {
  readonly element = h('main', { class: 'lab', lang: 'en', tabindex: -1 });
  readonly bench: Bench;
  private readonly notices = new Notices();
  private readonly charts: ChartsView;
  /** The address that this page last read or wrote. */
  private address: string | undefined;
  private scrolls: [Element, number][] = [];

  constructor(private host: LabHost) {
    const bench = new Bench(host.config);
    this.bench = bench;
    this.charts = new ChartsView(bench);
    const views = { floor: floorView(bench), charts: this.charts.element };
    const switcher = tabs('Views', views, (view) => bench.choose({ view }));
    bench.watch(['choices'], () => switcher.show(bench.choices.view));
    bench.watch(
      ['choices', 'text', 'floor'],
      soon(ADDRESS_MS, () => this.writeAddress()),
    );
    const actions = [
      button('Open', () => chooseFile((file) => void this.open(file)), { icon: 'icon-key' }),
      button('Save dump', () => this.saveDump(), { icon: 'icon-map' }),
      button('Play this floor', () => this.play(), { icon: 'icon-sword', class: 'chief' }),
      button('Leave', () => this.leave(() => this.host.close()), { icon: 'icon-stairs' }),
    ];
    this.element.append(
      h(
        'header',
        {},
        h('h1', {}, icon('potion-star'), 'Hollowdeep lab'),
        switcher.list,
        h('div', 'lab-line', ...actions),
      ),
      rulesPane(bench, this.notices, () => this.saveConfig()),
      requestBar(bench),
      ...Object.values(views),
      this.notices.element,
    );
    listenForDrops(this.element, (file) => void this.open(file));
    // The editor would paste a dropped file into the text.
    this.element.addEventListener('drop', (event) => event.dataTransfer?.files.length && event.preventDefault(), true);
    this.element.addEventListener('keydown', (event) => this.shortcut(event));
  }

  /** Returns a function that ends the visit. */
  visit(root: HTMLElement, host: LabHost): () => void {
    const follow = () => this.readAddress();
    this.host = host;
    root.append(this.element);
    for (const [element, top] of this.scrolls) element.scrollTop = top;
    this.element.focus();
    this.readAddress();
    this.bench.wake();
    this.charts.follow();
    addEventListener('hashchange', follow);
    const ageing = setInterval(() => this.notices.age(TOAST_TICK_MS / 1000), TOAST_TICK_MS);
    return () => {
      clearInterval(ageing);
      removeEventListener('hashchange', follow);
      this.scrolls = [...this.element.querySelectorAll('div')].map((element) => [element, element.scrollTop]);
      this.bench.sleep();
      this.charts.sleep();
      this.element.remove();
    };
  }

  private readAddress(): void {
    const { hash } = location;
    // A bare `#lab` asks for nothing in particular, so it finds the lab as it was.
    const mistakes = hash !== this.address && hash.startsWith('#lab?') ? openAddress(this.bench, hash) : [];
    if (mistakes.length > 0) this.warn(`Part of this link was ignored: ${mistakes.join('; ')}.`);
    this.address = hash;
    this.writeAddress();
  }

  private writeAddress(): void {
    if (!this.element.isConnected || !location.hash.startsWith('#lab') || location.hash !== this.address) return;
    const { address, whole } = addressOf(this.bench);
    if (!whole) this.warn('This floor is too large for the address. Save its dump to keep it.');
    history.replaceState(null, '', address);
    this.address = location.hash;
  }

  private warn(text: string): void {
    this.notices.toast(text, 'warning');
  }

  private leave(go: () => void): void {
    this.writeAddress();
    go();
  }

  private play(): void {
    const { floor, config, faults } = this.bench;
    const broken = faults.find(({ rule }) => rule === 'structure');
    if (broken) this.warn(`This floor cannot be played: ${broken.message}.`);
    else if (floor) this.leave(() => this.host.play(floor, config));
  }

  private saveDump(): void {
    const { floor } = this.bench;
    if (floor) download(this.notices, dumpFileName(floor), writeDump(floor));
  }

  private saveConfig(): void {
    const { name, text, mistake } = this.bench.rules;
    download(this.notices, name, text);
    if (mistake) this.warn(`It was saved with its mistake. ${mistake.message}`);
  }

  private shortcut(event: KeyboardEvent): void {
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
    const typing = event.target instanceof Element && event.target.closest('input, .editor');
    if (key === 's') this.saveConfig();
    else if ((key === 'z' || key === 'y') && !typing)
      this.bench.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    else return;
    event.preventDefault();
  }

  private async open(file: File): Promise<void> {
    const { name } = file;
    try {
      const text = await textOf(file);
      const kind = fileKind(text);
      // A damaged replay is explained here, not after leaving the lab for it.
      if (kind === 'replay') readReplay(text, name);
      if (kind === 'replay' || kind === 'export') return this.leave(() => this.host.openFile(text, name));
      if (kind === 'floor') openFloorText(this.bench, text, name);
      else if (text.length <= MAX_CONFIG_CHARACTERS) openConfigText(this.bench, text, name);
      else throw new FileError(name, undefined, `a config can have at most ${MAX_CONFIG_CHARACTERS} characters`);
      this.notices.toast(`Opened ${name}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.warn(error.message);
    }
  }
}
