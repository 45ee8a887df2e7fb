import { fingerprint } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import { fileKind } from '../core/file-kind.ts';
import { openFloor } from '../difficulty/open-floor.ts';
import { checkFloor } from '../floor/fairness.ts';
import type { Floor } from '../floor/floor.ts';
import type { HeroMark } from '../floor/forms/dump.ts';
import { readReplay } from '../sim/replay/format.ts';
import { Playback } from '../sim/replay/playback.ts';
import { t } from '../ui/strings.ts';
import type { ConfigSource } from './config-source.ts';
import { confirmReplacing, tell, tellError } from './dialogs.ts';
import { textOf } from './files.ts';
import type { Shell } from './shell.ts';
import { readExport } from './storage/backup.ts';

const FAULTS_SHOWN = 6;

export interface FileTarget {
  shell: Shell;
  configs: ConfigSource;
  practise(floor: Floor, config: Config, from?: HeroMark): void;
  watch(playback: Playback): void;
  customOpened(): void;
}

function playFloor(target: FileTarget, text: string, name: string): void {
  const { shell, configs } = target;
  const { floor, hero } = openFloor(text, name, configs.custom?.config);
  const preset = configs.config(floor.origin.preset);
  const config = fingerprint(preset) === floor.origin.fingerprint ? preset : (configs.custom?.config ?? preset);
  const play = () => {
    try {
      target.practise(floor, config, hero);
      if (floor.origin.custom && fingerprint(config) !== floor.origin.fingerprint)
        shell.notices.toast(t('file.other-rules'));
    } catch (error) {
      tellError(shell, 'file.failed', error);
    }
  };
  const faults = checkFloor(floor, config).map(({ x, y, message }) => t('file.fault', { x, y, message }));
  const more = faults.length > FAULTS_SHOWN ? [t('file.more', { count: faults.length - FAULTS_SHOWN })] : [];
  const details = [...faults.slice(0, FAULTS_SHOWN), ...more];
  if (faults.length === 0) play();
  else tell(shell, { title: 'file.unfair', text: name, details, choices: [['file.anyway', play]] });
}

function importAll({ shell }: FileTarget, text: string, name: string): void {
  const { replaces, skipped, apply } = readExport(shell.store, text, name);
  const finish = () => {
    apply();
    shell.settings.reload();
    if (skipped.length > 0) tell(shell, { title: 'data.partly', details: skipped });
    else shell.notices.toast(t('data.imported'));
  };
  if (replaces) confirmReplacing(shell, replaces, finish);
  else finish();
}

/** Opens a floor, a replay, a config or an export, whatever its name says. */
export async function openFile(target: FileTarget, file: File): Promise<void> {
  const { name } = file;
  try {
    const text = await textOf(file);
    const kind = fileKind(text);
    if (kind === 'floor') playFloor(target, text, name);
    else if (kind === 'export') importAll(target, text, name);
    else if (kind === 'replay') target.watch(new Playback(readReplay(text, name)));
    else {
      target.configs.useCustom(text, name);
      target.shell.notices.toast(t('config.used', { name }));
      target.customOpened();
    }
  } catch (error) {
    tellError(target.shell, 'file.failed', error);
  }
}
