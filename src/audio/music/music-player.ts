import type { Howl } from 'howler';
import { loadWav } from '../output.ts';
import type { Recording } from './perform.ts';

interface Deck {
  track: string;
  howl: Howl;
  id: number;
}

const FADE_IN_MS = 600;
const FADE_OUT_MS = 900;
const ADJUST_MS = 200;
const DUCKED = 0.3;
const IN_SPOTLIGHT = 0.15;

function fade({ howl, id }: Deck, to: number, milliseconds: number): void {
  const from = Number(howl.volume(id));
  // Howler never ends a fade that has nowhere to go. Setting the volume also cancels one that is under way.
  if (Math.abs(from - to) < 0.01) howl.volume(to, id);
  else howl.fade(from, to, milliseconds, id);
}

/** Holds only the track that is playing and any that is fading out. */
export class MusicPlayer {
  private wanted: string | undefined;
  private deck: Deck | undefined;
  private fadingOut = 0;
  private loading = false;
  private volume = 0;
  private ducked = false;
  private spotlightTimer: ReturnType<typeof setTimeout> | undefined;
  private level = 0;

  constructor(
    private readonly record: (track: string) => Promise<Recording>,
    private readonly report: (error: unknown) => void,
  ) {}

  get loaded(): number {
    return this.fadingOut + (this.deck ? 1 : 0);
  }

  /** The last track plays on until this one is ready. At volume 0 nothing new is rendered. */
  set(track: string | undefined, volume: number, ducked: boolean): void {
    this.wanted = track;
    this.volume = volume;
    this.ducked = ducked;
    this.follow();
  }

  giveWay(seconds: number): void {
    clearTimeout(this.spotlightTimer);
    this.spotlightTimer = setTimeout(() => {
      this.spotlightTimer = undefined;
      this.adjust(FADE_OUT_MS);
    }, seconds * 1000);
    this.adjust(ADJUST_MS);
  }

  private follow(): void {
    const track = this.wanted;
    this.adjust(ADJUST_MS);
    if (track === this.deck?.track) return;
    if (track === undefined || this.volume === 0) this.retire();
    else if (!this.loading) void this.load(track);
  }

  private async load(track: string): Promise<void> {
    this.loading = true;
    try {
      const { wav, loop } = await this.record(track);
      // The wish may have changed during the rendering, and may again during the decoding.
      const howl = track === this.wanted ? await loadWav(wav, new Map([[track, loop]]), { loop: true }) : undefined;
      if (howl && track === this.wanted) {
        this.retire();
        this.deck = { track, howl, id: howl.play(track) };
        this.adjust(FADE_IN_MS);
      } else howl?.unload();
    } catch (error) {
      this.report(error);
      if (track === this.wanted) this.wanted = undefined;
    }
    this.loading = false;
    this.follow();
  }

  private adjust(milliseconds: number): void {
    const level = this.volume * (this.spotlightTimer ? IN_SPOTLIGHT : this.ducked ? DUCKED : 1);
    if (!this.deck || level === this.level) return;
    this.level = level;
    fade(this.deck, level, milliseconds);
  }

  private retire(): void {
    const deck = this.deck;
    if (!deck) return;
    this.deck = undefined;
    this.level = 0;
    this.fadingOut++;
    fade(deck, 0, FADE_OUT_MS);
    setTimeout(() => {
      deck.howl.unload();
      this.fadingOut--;
    }, FADE_OUT_MS + 100);
  }
}
