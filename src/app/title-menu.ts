import type { Run } from '../sim/run.ts';
import { bestRunsScreen } from '../ui/screens/best-runs.ts';
import { newRunScreen, type Rules, type RulesProps, seedScreen } from '../ui/screens/new-run.ts';
import { titleScreen } from '../ui/screens/title.ts';
import type { ConfigSource } from './config-source.ts';
import { confirmReplacing } from './dialogs.ts';
import { dailySeed, randomSeed, utcDay } from './seeds.ts';
import type { Shell } from './shell.ts';
import { RECORDS_SLOT } from './storage/records.ts';
import { SAVE_SLOTS, type Save, slotFor } from './storage/saves.ts';

export interface RunRequest {
  rules: Rules;
  mode: Run['mode'];
  /** A random one if none is given. */
  seed?: string;
  depth?: number;
}

export interface TitleHost {
  shell: Shell;
  configs: ConfigSource;
  lab: (() => void) | undefined;
  newRun(request: RunRequest, replace: boolean): void;
  resume(save: Save): void;
  options(): void;
  chooseFile(): void;
}

function begin(host: TitleHost, request: RunRequest): void {
  const old = host.shell.store.read(slotFor(request));
  const start = () => host.newRun(request, true);
  // A save holds a floor's start, so one still on the first floor holds no progress.
  if (old && old.run.depth > 1) confirmReplacing(host.shell, old, start, () => host.resume(old));
  else start();
}

function rulesProps({ shell, configs }: TitleHost): RulesProps {
  return { rules: configs.choices, customName: configs.custom?.name ?? '', back: () => shell.menus.close() };
}

function openSeedEntry(host: TitleHost): void {
  const { menus, controls } = host.shell;
  const draft = { seed: '', rules: host.configs.choices[0] };
  const letters = controls.device === 'gamepad';
  const start = () => begin(host, { ...draft, mode: 'seeded' });
  menus.push({ name: 'seed', build: () => seedScreen({ ...rulesProps(host), draft, letters, randomSeed, start }) });
}

export function showTitle(host: TitleHost): void {
  const { menus, store } = host.shell;
  // Each is read when it is pressed, since another tab may have gone further since the title was drawn.
  const latest = () => store.read(SAVE_SLOTS.run) ?? store.read(SAVE_SLOTS.daily);
  const todays = () => [store.read(SAVE_SLOTS.daily)].find((save) => save?.run.seed === dailySeed());
  const resume = (save: Save | undefined, otherwise: () => void) => (save ? host.resume(save) : otherwise());
  const newRun = () => newRunScreen(rulesProps(host), (rules) => begin(host, { rules, mode: 'random' }));
  const best = () => bestRunsScreen(store.read(RECORDS_SLOT) ?? [], () => menus.close());
  const build = () =>
    titleScreen({
      saved: { run: latest()?.run.depth, daily: todays()?.run.depth },
      today: utcDay(),
      resume: () => resume(latest(), () => menus.refresh()),
      newRun: () => menus.push({ name: 'new-run', build: newRun }),
      daily: () => resume(todays(), () => begin(host, { rules: 'standard', mode: 'daily', seed: dailySeed() })),
      seed: () => openSeedEntry(host),
      best: () => menus.push({ name: 'best-runs', build: best }),
      options: () => host.options(),
      open: () => host.chooseFile(),
      lab: host.lab,
    });
  menus.show({ name: 'title', build, back: () => undefined });
}
