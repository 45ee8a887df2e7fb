import type { GameAudio, MenuSound, Track, Volumes } from '../audio/game-audio.ts';

/** The game's sound, which play does not wait for. Until it has loaded, only what lasts is remembered. */
export class LateAudio {
  /** Undefined until it has loaded, and for good if it cannot be. */
  loaded: GameAudio | undefined;
  private track: Track | undefined;
  private volumes: Volumes = { master: 0, music: 0, effects: 0 };
  private ducked = false;

  async load(): Promise<void> {
    const module = await import('../audio/game-audio.ts').catch(() => undefined);
    this.loaded = module && new module.GameAudio();
    this.loaded?.setVolumes(this.volumes);
    this.loaded?.music(this.track);
    this.loaded?.duck(this.ducked);
  }

  music(track: Track | undefined): void {
    this.track = track;
    this.loaded?.music(track);
  }

  setVolumes(volumes: Volumes): void {
    this.volumes = volumes;
    this.loaded?.setVolumes(volumes);
  }

  duck(on: boolean): void {
    if (on !== this.ducked) this.loaded?.duck(on);
    this.ducked = on;
  }

  menu(sound: MenuSound): void {
    this.loaded?.menu(sound);
  }
}
