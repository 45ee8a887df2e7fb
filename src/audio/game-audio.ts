import type { Look } from '../core/names.ts';
import type { GameEvent } from '../sim/events.ts';
import type { State } from '../sim/state.ts';
import type { Bank } from './effects/bank.ts';
import { type Cue, CueSheet } from './effects/cues.ts';
import type { Listener } from './effects/earshot.ts';
import { EffectPlayer } from './effects/effect-player.ts';
import { MusicPlayer } from './music/music-player.ts';
import { hasWebAudio, isAudible, openOnGesture } from './output.ts';
import { record } from './studio.ts';

export const MENU_SOUNDS = ['move', 'select', 'back', 'deny', 'buy', 'tally'] as const;
export type MenuSound = (typeof MENU_SOUNDS)[number];
export type Track = 'title' | 'boss' | Look;

/** Each from 0 to 1. */
export interface Volumes {
  master: number;
  music: number;
  effects: number;
}

function report(error: unknown): void {
  console.warn(`A sound could not be made, so the game goes on without it. ${error}`);
}

function share(volume: number): number {
  return volume > 0 ? Math.min(volume, 1) : 0;
}

/** All that the game sounds like. Safe to call at any time: before the first gesture, or without audio, it is silent. */
export class GameAudio {
  private readonly cueSheet = new CueSheet();
  private readonly listener: Listener = { x: 0, y: 0, yaw: 0 };
  private readonly musicPlayer = new MusicPlayer(record, report);
  private effectPlayer: EffectPlayer | undefined;
  private track: Track | undefined;
  private ducked = false;
  private musicVolume = 1;
  private effectsVolume = 1;

  constructor() {
    if (!hasWebAudio()) return;
    // Rendering needs no permission, so the effects are ready by the time that the player first acts.
    const bank = record();
    const running = new Promise<void>((resolve) => openOnGesture(resolve));
    Promise.all([bank, running])
      .then(([rendered]) => this.open(rendered))
      .catch(report);
  }

  /** Call after each simulation step, also one without events. */
  hear(events: readonly GameEvent[], state: State): void {
    if (this.effectPlayer) this.play(this.cueSheet.cues(events, state));
  }

  /** `yaw` is the camera's, in radians clockwise from north. */
  listen(x: number, y: number, yaw: number): void {
    if (!Number.isFinite(x + y + yaw)) return;
    this.listener.x = x;
    this.listener.y = y;
    this.listener.yaw = yaw;
  }

  menu(sound: MenuSound): void {
    this.play([{ sound: `menu-${sound}` }]);
  }

  /** Cross-fades to a track, or to silence. One asked for before the first gesture starts after it. */
  music(track: Track | undefined): void {
    this.track = track;
    this.apply();
  }

  duck(on: boolean): void {
    this.ducked = on;
    this.apply();
  }

  setVolumes({ master, music, effects }: Volumes): void {
    this.musicVolume = share(master) * share(music);
    this.effectsVolume = share(master) * share(effects);
    this.effectPlayer?.setVolume(this.effectsVolume);
    this.apply();
  }

  stopEffects(): void {
    this.effectPlayer?.stop();
  }

  /** `sounds` counts the decoded files held in memory and the effects now playing. */
  stats(): { sounds: number } {
    return { sounds: this.musicPlayer.loaded + (this.effectPlayer ? 1 + this.effectPlayer.playing : 0) };
  }

  private async open(bank: Bank): Promise<void> {
    this.effectPlayer = await EffectPlayer.load(bank);
    this.effectPlayer.setVolume(this.effectsVolume);
    this.apply();
  }

  private apply(): void {
    if (this.effectPlayer) this.musicPlayer.set(this.track, this.musicVolume, this.ducked);
  }

  private play(cues: readonly Cue[]): void {
    if (cues.length === 0 || !this.effectPlayer || !isAudible()) return;
    const spotlight = this.effectPlayer.play(cues, this.listener);
    if (spotlight > 0) this.musicPlayer.giveWay(spotlight);
  }
}
