import { DEFAULT_BINDINGS } from '../../input/bindings.ts';
import { h } from '../dom.ts';
import { withGlyphs } from '../glyphs.ts';
import { icon } from '../icons.ts';
import { formatDay, t } from '../strings.ts';
import { button } from '../widgets.ts';

export interface TitleProps {
  /** The depths at which saved runs stand. */
  saved: { run: number | undefined; daily: number | undefined };
  today: string;
  resume(): void;
  newRun(): void;
  daily(): void;
  seed(): void;
  best(): void;
  options(): void;
  open(): void;
  lab: (() => void) | undefined;
}

export function titleScreen(props: TitleProps): HTMLElement {
  const { run, daily } = props.saved;
  const at = (depth: number) => t('common.depth', { depth });
  const menu = h(
    'nav',
    {},
    run !== undefined && button(t('title.continue'), props.resume, { icon: 'icon-stairs', note: at(run) }),
    button(t('title.new'), props.newRun, { icon: 'icon-sword' }),
    button(t('title.daily'), props.daily, { icon: 'icon-clock', note: daily ? at(daily) : formatDay(props.today) }),
    button(t('title.seed'), props.seed, { icon: 'icon-key' }),
    h('div', 'pair', button(t('title.best'), props.best), button(t('title.options'), props.options)),
    h('div', 'pair', button(t('title.open'), props.open), props.lab && button(t('title.lab'), props.lab)),
  );
  return h(
    'div',
    'title',
    h('h1', {}, icon('logo', { animation: 'idle', label: t('title.name') }), h('small', {}, t('title.tagline'))),
    menu,
    ...(['keyboard', 'gamepad'] as const).map((device) =>
      h('p', `keys for-${device}`, ...withGlyphs('title.keys', { device, bindings: DEFAULT_BINDINGS })),
    ),
  );
}
