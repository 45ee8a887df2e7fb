import { fill, h } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';
import type { Bench } from '../bench.ts';
import { chip } from '../controls.ts';
import { describeStep } from '../words.ts';
import type { Step } from '../work/trace.ts';
import { colour } from './pen.ts';

/** A floor with more steps than this plays faster. */
const UNHURRIED_STEPS = 80;

/** For each sort of step, its colour on the track and the milliseconds for which it is shown. */
const SORTS: Record<Step['type'] | 'automaton', [paint: string, dwell: number]> = {
  cut: ['gold2', 320],
  tiles: ['sage3', 170],
  automaton: ['blue3', 700],
  structure: ['sage3', 400],
  rule: ['green3', 420],
  grammar: ['violet3', 600],
  evolved: ['red3', 250],
  repair: ['gold1', 600],
  done: ['ink7', 0],
};

function sortOf(step: Step) {
  return SORTS[
    step.type === 'tiles' && (step.stage === 'automaton' || step.stage === 'fill') ? 'automaton' : step.type
  ];
}

function track(steps: readonly Step[]): string {
  const edge = (index: number) => `${((index - 0.5) / Math.max(1, steps.length - 1)) * 100}%`;
  const paints = steps.map((step) => sortOf(step)[0]);
  const stops = paints.flatMap((paint, index) =>
    paint === paints[index + 1] ? [] : `${colour(paint)} 0 ${edge(index + 1)}`,
  );
  return `linear-gradient(to right, ${stops.join()})`;
}

/** Plays, steps and scrubs through the making of the floor. */
export function timeline(bench: Bench): HTMLElement {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const steps = () => (bench.held ? [] : (bench.trace?.steps ?? []));
  const position = () => bench.step ?? steps().length - 1;
  const pause = () => {
    clearTimeout(timer);
    timer = undefined;
  };
  const goTo = (step: number) => {
    pause();
    bench.showStep(step);
  };
  const playFrom = (index: number) => {
    const step = steps()[index];
    const haste = Math.max(1, steps().length / UNHURRIED_STEPS);
    const next = () => (element.isConnected ? playFrom(index + 1) : goTo(index));
    timer = step && setTimeout(next, sortOf(step)[1] / haste);
    bench.showStep(index);
  };

  const play = chip('', () => (timer ? goTo(position()) : playFrom(bench.step ?? 0)));
  const back = chip(h('span', 'arrow left'), () => goTo(position() - 1), 'Previous step');
  const forward = chip(h('span', 'arrow'), () => goTo(position() + 1), 'Next step');
  const scrub = h('input', { type: 'range', min: 0, 'aria-label': 'Step of generation', class: 'scrub' });
  scrub.addEventListener('input', () => goTo(scrub.valueAsNumber));
  const caption = h('p', 'step-caption');
  const element = h('div', 'timeline', h('div', 'lab-line', play, back, forward, scrub), caption);

  bench.watch(['floor'], () => scrub.style.setProperty('--track', steps().length > 0 ? track(steps()) : null));
  bench.watch(['step'], () => {
    if (bench.step === undefined) pause();
    const [index, step] = [position(), steps()[position()]];
    const words = step && bench.trace ? describeStep(step, bench.trace, index) : '';
    for (const control of [play, back, forward, scrub]) control.disabled = !step;
    if (play.ariaLabel !== (timer ? 'Pause' : 'Watch it being made')) {
      play.ariaLabel = timer ? 'Pause' : 'Watch it being made';
      play.title = play.ariaLabel;
      fill(play, icon(timer ? 'icon-pause' : 'icon-pointer'));
    }
    Object.assign(scrub, { max: steps().length - 1, value: index, ariaValueText: words });
    fill(caption, step && h('b', {}, `${index + 1}/${steps().length} `), words);
  });
  return element;
}
