import type { Command } from '../input/bindings.ts';
import type { Playback } from '../sim/replay/playback.ts';
import { replayBar, type Transport } from '../ui/screens/replay-bar.ts';
import { t } from '../ui/strings.ts';
import { saveDump } from './run-files.ts';
import type { Activity, Shell } from './shell.ts';

export class ReplayViewer implements Activity, Transport {
  playing = true;
  rate = 1;
  private readonly firstTick: number;
  private bar: ReturnType<typeof replayBar> | undefined;

  constructor(
    private readonly shell: Shell,
    private readonly playback: Playback,
    readonly close: () => void,
  ) {
    this.firstTick = playback.state.tick;
    shell.stage.show(playback, 'follow');
    const build = () => {
      this.bar = replayBar(this);
      return this.bar.element;
    };
    shell.menus.show({ name: 'replay', build, back: close });
  }

  get speed(): number {
    return this.playing ? this.rate : 0;
  }

  get tick(): number {
    return this.playback.state.tick - this.firstTick;
  }

  get length(): number {
    return this.playback.length;
  }

  get notice(): string {
    const { fromTrack, divergedAt } = this.playback;
    if (divergedAt !== undefined) return t('replay.diverged', { tick: divergedAt });
    return fromTrack ? t('replay.older') : '';
  }

  private get finished(): boolean {
    return this.tick >= this.length || this.playback.state.outcome !== undefined;
  }

  frame(): void {
    if (this.finished) this.playing = false;
    this.bar?.update();
  }

  toggle(): void {
    if (this.finished) this.seek(0);
    this.playing = !this.playing;
  }

  seek(tick: number): void {
    const { stage, audio } = this.shell;
    this.playback.seek(tick);
    audio.loaded?.stopEffects();
    stage.view.jump(this.playback.state);
    stage.redraw();
  }

  command(command: Command): void {
    if (command === 'pause') this.toggle();
    else if (command === 'dump') saveDump(this.shell, this.playback);
  }

  interrupt(): void {
    this.playing = false;
  }
}
