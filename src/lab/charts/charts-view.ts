import { clamp, mean, minBy } from '../../core/maths.ts';
import { counted } from '../../core/words.ts';
import { fill, h } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { chip, dropdown, field, soon } from '../controls.ts';
import { type Findings, Survey } from '../work/survey.ts';
import { kindLabel, kindTable } from './kind-table.ts';
import { drawPlot, type Plot } from './plot.ts';
import { branchingAgainstRigor, convergenceCurve, depthCurve, histogram } from './plots.ts';
import { countsOf } from './statistics.ts';

const SIZES = ['200', '1000', '5000'];
const MOST_WORKERS = 12;
const REDRAW_MS = 200;
const RESTART_MS = 120;

function figure(title: string, about: string) {
  const [heading, note, area] = [h('h2', {}, title), h('p', 'hint', about), h('div', 'plot')];
  const show = (plot: Plot | string) => {
    const size = { width: area.clientWidth, height: area.clientHeight };
    fill(area, typeof plot === 'string' ? h('p', 'hint', plot) : drawPlot(plot, size));
  };
  return { element: h('figure', {}, h('figcaption', {}, heading, note), area), heading, note, show };
}

/** Charts of many floors, before and after an edit. Floors are made only while the charts are on show. */
export class ChartsView {
  readonly element = h('div', 'charts-view');
  private readonly redraw = soon(REDRAW_MS, () => this.draw());
  private readonly survey = new Survey(clamp(navigator.hardwareConcurrency, 1, MOST_WORKERS), this.redraw);
  private readonly size = dropdown(SIZES, () => this.start());
  private readonly progress = h('progress', { 'aria-label': 'Floors made' });
  private readonly count = h('span', 'count');
  private readonly toggle = chip('Cancel', () => (this.survey.running ? this.survey.cancel() : this.start()));
  private readonly keep = chip('Keep as before', () => this.bench.compareWith(this.bench.config));
  private readonly legend = h('span', 'sides');
  private readonly trouble = h('p', { class: 'mistake', role: 'status' });
  private readonly spawns = figure('', '');
  private readonly depths = figure('Difficulty by depth', 'mean score, 10–90% band');
  private readonly shapes = figure('Branching against rigor', 'rigor; larger is more floors');
  private readonly searches = figure("Evolution's convergence", 'distance from the target');
  private readonly kinds: ReturnType<typeof kindTable>;
  private startedFor: readonly unknown[] = [];

  constructor(private readonly bench: Bench) {
    this.kinds = kindTable(bench);
    this.size.value = '1000';
    this.keep.title = 'Compare later edits with the rules as they are now';
    const extremes = h('div', 'lab-line extremes', 'Floor with', this.extreme('fewest', 1), this.extreme('most', -1));
    this.kinds.element.append(extremes, this.keep);
    const figures = h(
      'div',
      'figures',
      ...[this.spawns, this.depths, this.shapes, this.searches].map(({ element }) => element),
    );
    const bar = h(
      'div',
      'lab-line wraps survey',
      field('Floors', this.size),
      this.progress,
      this.count,
      this.toggle,
      this.legend,
    );
    this.element.append(h('div', 'chart-column', bar, this.trouble, figures), this.kinds.element);
    bench.watch(
      ['config', 'choices'],
      soon(RESTART_MS, () => this.follow()),
    );
    new ResizeObserver(() => this.draw()).observe(figures);
  }

  /** Starts or stops the survey, as the bench now requires. */
  follow(): void {
    const { config, before, choices } = this.bench;
    const subject = [config, before, choices.request];
    if (choices.view !== 'charts' || !this.element.isConnected) this.sleep();
    else if (subject.some((part, index) => part !== this.startedFor[index])) {
      this.startedFor = subject;
      this.start();
    } else this.draw();
  }

  sleep(): void {
    this.startedFor = [];
    this.survey.cancel();
  }

  private start(): void {
    const { config, before, choices } = this.bench;
    this.survey.start({ before, after: config, request: choices.request, floors: Number(this.size.value) });
  }

  private extreme(word: string, sign: number): HTMLElement {
    const open = () => {
      const { kind, request } = this.bench.choices;
      const found = minBy(this.survey.findings().after.floors, (sample) => sign * mean(countsOf([sample], kind)));
      if (found) this.bench.choose({ view: 'floor', request: { ...request, seed: found.seed } });
    };
    return chip(word, open, `Open the floor with the ${word}`);
  }

  private drawStatus({ done, total, before, failures }: Findings): void {
    const { running } = this.survey;
    Object.assign(this.progress, { max: Math.max(1, total), value: done });
    this.count.textContent = `${done}/${total}`;
    this.toggle.textContent = running ? 'Cancel' : 'Go on';
    this.toggle.ariaDisabled = String(!running && done === total);
    this.keep.ariaDisabled = String(!before);
    const keys = ['before', 'after'].map((name) => h('span', name, name));
    fill(this.legend, ...(before ? keys : ['Edit to compare']));
    const [first] = failures;
    fill(this.trouble, first && `${counted(failures.length, 'seed')} gave no floor. ${first.seed}: ${first.failure}`);
  }

  private draw(): void {
    if (this.element.clientWidth === 0) return;
    const findings = this.survey.findings();
    const { kind, request } = this.bench.choices;
    const means = [findings.before ?? [], findings.after]
      .flat()
      .map(({ floors }) => mean(countsOf(floors, kind)).toFixed(2));
    this.drawStatus(findings);
    this.kinds.show(findings);
    this.spawns.heading.textContent = `Spawns: ${kindLabel(kind)}`;
    this.spawns.note.textContent = `depth ${request.depth}, mean ${means.join(' → ')}`;
    const waiting = findings.after.floors.length === 0 && (this.survey.running ? 'Making floors…' : 'No floors yet.');
    this.spawns.show(waiting || histogram(findings, kind));
    this.depths.show(waiting || depthCurve(findings));
    this.shapes.show(waiting || branchingAgainstRigor(findings));
    this.searches.show(waiting || convergenceCurve(findings));
  }
}
