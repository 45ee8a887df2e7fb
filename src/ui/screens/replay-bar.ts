import { fill, h, setAttributes } from '../dom.ts';
import { onAdjust, stepper } from '../steppers.ts';
import { formatTicks, t } from '../strings.ts';
import { button } from '../widgets.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
const SKIP_TICKS = 300;

export interface Transport {
  readonly tick: number;
  readonly length: number;
  readonly playing: boolean;
  readonly notice: string;
  rate: number;
  toggle(): void;
  seek(tick: number): void;
  close(): void;
}

/** The controls of a replay. Call `update` as it plays. */
export function replayBar(transport: Transport): { element: HTMLElement; update(): void } {
  const { length } = transport;
  const track = h('div', { class: 'bar seek', role: 'slider', tabindex: 0, 'aria-label': t('replay.seek') }, h('i'));
  setAttributes(track, { 'aria-valuemin': 0, 'aria-valuemax': length });
  const seek = (tick: number) => transport.seek(Math.max(0, Math.min(length, Math.round(tick))));
  onAdjust(track, (step) => seek(transport.tick + step * SKIP_TICKS));
  track.addEventListener('click', ({ clientX, detail }) => {
    const { left, width } = track.getBoundingClientRect();
    if (detail > 0) seek(((clientX - left) / width) * length);
  });
  const play = button(t('replay.pause'), () => transport.toggle(), { first: true, class: 'play' });
  const speed = stepper({
    label: t('replay.speed'),
    values: SPEEDS,
    value: transport.rate,
    describe: (each) => `${each}×`,
    change: (each) => {
      transport.rate = each;
    },
  });
  const [clock, notice] = [h('span', 'clock'), h('p', { class: 'wrong', role: 'status' })];
  const row = h(
    'div',
    'transport',
    play,
    speed,
    clock,
    button(t('common.close'), () => transport.close()),
  );
  const write = (element: Element | null, text: string) =>
    element && element.textContent !== text && fill(element, text);
  const update = () => {
    const time = `${formatTicks(transport.tick)} / ${formatTicks(length)}`;
    track.style.setProperty('--part', String(transport.tick / Math.max(1, length)));
    setAttributes(track, { 'aria-valuenow': transport.tick, 'aria-valuetext': time });
    write(clock, time);
    write(play.firstElementChild, t(transport.playing ? 'replay.pause' : 'replay.play'));
    write(notice, transport.notice);
  };
  update();
  return {
    element: h('section', { class: 'replay stone', 'aria-label': t('replay.title') }, notice, track, row),
    update,
  };
}
