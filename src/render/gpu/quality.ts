export type Quality = 'auto' | 'low' | 'medium' | 'high';

export interface Grade {
  /** The most pixels drawn along the shorter side of the screen. */
  rows: number;
  smoothEdges: boolean;
  /** Dust in the air and the larger glows. */
  atmosphere: boolean;
}

const LOW: Grade = { rows: 360, smoothEdges: false, atmosphere: false };
const MEDIUM: Grade = { rows: 720, smoothEdges: false, atmosphere: true };
const HIGH: Grade = { rows: 1440, smoothEdges: true, atmosphere: true };
const MODEST: Grade = { ...MEDIUM, rows: 540 };
const NAMED = { low: LOW, medium: MEDIUM, high: HIGH };
const LADDER: readonly Grade[] = [HIGH, { ...HIGH, rows: 1080 }, MEDIUM, MODEST, LOW, { ...LOW, rows: 270 }];

/** Under 27 frames a second. Screens that are capped at 30 must not count as slow. */
const SLOW_FRAME = 1 / 27;
/** The upper grades are luxuries, and must hold 45 frames a second. */
const SLOW_LUXURY_FRAME = 1 / 45;
const QUICK_FRAME = 1 / 55;
const WINDOW_SECONDS = 1;
const QUICK_WINDOWS_TO_RISE = 8;

/** Picks the grade. On `auto` it steps down while most frames are slow, and tries a step up ever less often. */
export class QualityGovernor {
  quality: Quality = 'auto';
  private rung: number;
  private elapsed = 0;
  private frames = 0;
  private slowFrames = 0;
  private quickWindows = 0;
  private patience = QUICK_WINDOWS_TO_RISE;

  constructor(softwareRendering: boolean) {
    this.rung = softwareRendering ? LADDER.indexOf(MODEST) : 0;
  }

  get grade(): Grade {
    return this.quality === 'auto' ? (LADDER[this.rung] ?? LOW) : NAMED[this.quality];
  }

  /** Takes the length of a frame, and says whether the grade has changed. */
  record(seconds: number): boolean {
    if (this.quality !== 'auto' || seconds <= 0) return false;
    this.elapsed += Math.min(seconds, WINDOW_SECONDS / 5);
    this.frames++;
    if (seconds > (this.grade.rows > MODEST.rows ? SLOW_LUXURY_FRAME : SLOW_FRAME)) this.slowFrames++;
    if (this.elapsed < WINDOW_SECONDS) return false;

    const before = this.rung;
    this.quickWindows = this.elapsed / this.frames < QUICK_FRAME ? this.quickWindows + 1 : 0;
    if (this.slowFrames * 2 > this.frames) this.rung = Math.min(LADDER.length - 1, this.rung + 1);
    else if (this.quickWindows >= this.patience && this.rung > 0) {
      this.rung--;
      this.quickWindows = 0;
      this.patience *= 2;
    }
    this.elapsed = this.frames = this.slowFrames = 0;
    return this.rung !== before;
  }
}
