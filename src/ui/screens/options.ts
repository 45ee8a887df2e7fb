import { type Child, h } from '../dom.ts';
import { OPTION_VALUES, type OptionName, type Options, type OptionsAccess } from '../options.ts';
import { onAdjust, stepper, toggle } from '../steppers.ts';
import { formatPercent, LANGUAGE_NAMES, t } from '../strings.ts';
import { backButton, button, panel, pressable } from '../widgets.ts';

const TABS = ['game', 'picture', 'sound', 'controls', 'data'] as const;
export type OptionsTab = (typeof TABS)[number];

export interface OptionsProps {
  options: OptionsAccess;
  tab: OptionsTab;
  showTab(tab: OptionsTab): void;
  rebind(): void;
  exportAll(): void;
  importAll(): void;
  back(): void;
}

function describe(name: OptionName, value: Exclude<Options[OptionName], boolean>): string {
  if (typeof value === 'number') return formatPercent(value);
  if (value === 'en' || value === 'es') return LANGUAGE_NAMES[value];
  return t(name === 'language' ? 'language.auto' : `quality.${value}`);
}

function optionRow(options: OptionsAccess, name: OptionName): HTMLElement {
  const label = t(`option.${name}`);
  const value = options.current[name];
  const change = (next: Options[OptionName]) => options.change({ [name]: next });
  if (typeof value === 'boolean') return toggle(label, value, change);
  const values = OPTION_VALUES[name].filter((each) => typeof each !== 'boolean');
  const meter = name === 'master' || name === 'music' || name === 'effects';
  return stepper<typeof value>({ label, values, value, meter, change, describe: (each) => describe(name, each) });
}

function page({ options, tab, rebind, exportAll, importAll }: OptionsProps): Child[] {
  const rows = (...names: OptionName[]) => names.map((name) => optionRow(options, name));
  switch (tab) {
    case 'game':
      return [...rows('language', 'speed', 'hints', 'director'), h('p', 'about', t('about.game'))];
    case 'picture':
      return rows('quality', 'uiSize', 'highContrast', 'shake', 'flashes', 'smoothing');
    case 'sound':
      return rows('master', 'music', 'effects');
    case 'controls':
      return [button(t('bind.title'), rebind), ...rows('toggleRun', 'mouseLook', 'cameraSpeed', 'invertX', 'invertY')];
    case 'data':
      return [
        h('p', 'about', t('about.data')),
        button(t('data.export'), exportAll),
        button(t('data.import'), importAll),
      ];
  }
}

export function optionsScreen(props: OptionsProps): HTMLElement {
  const tabs = TABS.map((tab, index) => {
    const element = pressable('tab', () => props.showTab(tab), t(`tab.${tab}`));
    Object.assign(element, {
      role: 'tab',
      ariaSelected: String(tab === props.tab),
      tabIndex: tab === props.tab ? 0 : -1,
    });
    onAdjust(element, (step) => props.showTab(TABS.at((index + step) % TABS.length) ?? tab));
    return element;
  });
  const body = [
    h('div', { class: 'tabs', role: 'tablist' }, ...tabs),
    h('div', { class: 'page', role: 'tabpanel', 'aria-label': t(`tab.${props.tab}`) }, ...page(props)),
  ];
  return panel('options', t('title.options'), body, [backButton(props.back)]);
}
