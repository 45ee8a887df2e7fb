import type { Config } from '../../config/types.ts';
import type { Floor } from '../../floor/floor.ts';
import { h } from '../dom.ts';
import { relicIcon } from '../hud.ts';
import { relicAbout, relicName, t } from '../strings.ts';
import { button, panel } from '../widgets.ts';
import { fileButtons, type RunFiles } from './run-files.ts';

export interface PauseProps {
  floor: Floor;
  config: Config;
  relics: readonly string[];
  files: RunFiles;
  saved: boolean;
  /** Makes this the saved run, where that is on offer. */
  keep: (() => void) | undefined;
  /** Offered on a floor that is only being tried out. */
  lab: (() => void) | undefined;
  resume(): void;
  map(): void;
  options(): void;
  quit(): void;
}

function relicList({ config, relics }: PauseProps): HTMLElement[] {
  if (Object.keys(config.relics).length === 0) return [];
  // Each takes the focus so that keys and a gamepad can scroll the list.
  const items = relics.map((id) =>
    h('li', { tabindex: 0 }, relicIcon(config, id), h('span', {}, h('strong', {}, relicName(id)), relicAbout(id))),
  );
  const list = h('ul', { class: 'relic-list scrolls', 'aria-label': t('stat.relics') }, ...items);
  return [h('h2', {}, t('stat.relics')), items.length > 0 ? list : h('p', 'about', t('pause.no-relics'))];
}

export function pauseScreen(props: PauseProps): HTMLElement {
  const { floor, keep, lab } = props;
  const choices = h(
    'div',
    'stack',
    button(t('pause.resume'), props.resume, { icon: 'icon-sword', first: true }),
    button(t('pause.map'), props.map, { icon: 'icon-map' }),
    button(t('title.options'), props.options, { icon: 'icon-key' }),
    keep && button(t('pause.keep'), keep, { icon: 'icon-life' }),
    lab && button(t('pause.lab'), lab, { icon: 'icon-pointer' }),
    button(t('pause.quit'), props.quit, { icon: 'icon-stairs' }),
  );
  const facts = h(
    'div',
    'well',
    h('h2', {}, `${t('common.depth', { depth: floor.depth })} · ${t(`look.${floor.look}`)}`),
    h('p', 'clipped', t('common.seed', { seed: floor.seed })),
    h('p', 'about', t(props.saved ? 'pause.saved' : 'pause.unsaved')),
    ...relicList(props),
  );
  const files = fileButtons(props.files, 'share', 'dump', 'replay', 'log');
  return panel('pause', t('pause.title'), [h('div', 'columns', choices, facts), files]);
}
