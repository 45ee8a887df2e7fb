/** A sound that is playing, or asks to. Times are in seconds. */
export interface Voice {
  sound: string;
  /** How much it matters: its amplitude at the listener, or infinity if it must be heard. */
  weight: number;
  from: number;
  until: number;
}

export const MOST_VOICES = 16;
export const MOST_TRAP_VOICES = 5;
export const MOST_OF_ONE_SOUND = 3;
/** About three ticks: the same sound twice within this is heard as one. */
const MERGE_SECONDS = 0.045;

const isTrap = (voice: Voice): boolean => voice.sound.startsWith('trap-');

/** Keeps a busy floor from becoming a din. */
export class Voices<V extends Voice> {
  private voices: V[] = [];

  constructor(private readonly silence: (voice: V) => void) {}

  playing(now: number): readonly V[] {
    this.voices = this.voices.filter((voice) => voice.until > now);
    return this.voices;
  }

  /** Whether the voice may play. If it may, a lesser one may have been silenced for it. */
  admit(voice: V): boolean {
    const all = this.playing(voice.from);
    const same = all.filter((other) => other.sound === voice.sound);
    const twin = same.findLast((other) => voice.from - other.from < MERGE_SECONDS);
    if (twin && twin.weight * 2 >= voice.weight) return false;
    const traps = isTrap(voice) ? all.filter(isTrap) : [];
    let rivals: readonly V[] = [];
    if (twin) rivals = [twin];
    else if (same.length >= MOST_OF_ONE_SOUND) rivals = same;
    else if (traps.length >= MOST_TRAP_VOICES) rivals = traps;
    else if (all.length >= MOST_VOICES) rivals = all;
    // Sounds die away, so one near its end matters less than when it began.
    const left = (other: V): number => (other.weight * (other.until - voice.from)) / (other.until - other.from);
    const least = rivals.reduce<V | undefined>((a, b) => (a && left(a) <= left(b) ? a : b), undefined);
    if (least && left(least) > voice.weight) return false;
    if (least) this.stop((other) => other === least);
    this.voices.push(voice);
    return true;
  }

  stop(chosen: (voice: V) => boolean): void {
    for (const voice of this.voices.filter(chosen)) this.silence(voice);
    this.voices = this.voices.filter((voice) => !chosen(voice));
  }
}
