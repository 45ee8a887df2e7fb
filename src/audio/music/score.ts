import { FileError } from '../../core/errors.ts';
import { type Line, readStatements } from '../synth/statements.ts';
import { noteNumber } from '../synth/units.ts';
import { type Band, type Player, readPlayer } from './band.ts';
import { type Chord, relativeNotes } from './harmony.ts';
import { type Pattern, readBeat, readPattern, STEPS_IN_A_BAR, type Stroke } from './pattern.ts';

export interface Note extends Omit<Stroke, 'symbol'> {
  part: string;
  player: Player;
  /** MIDI numbers; none for a drum. */
  pitches: number[];
}

/** A track written out in full. Each note's `step` counts from the start of the track. */
export interface Score {
  tempo: number;
  /** The share of a step by which every second step is late. */
  swing: number;
  key: number[];
  /** One a bar. */
  chords: Chord[];
  notes: Note[];
}

interface Bar {
  chord: Chord;
  strokes: (Stroke & { part: string; player: Player })[];
}

/** The part that plays beats. Each drum has its own place in the mix. */
const DRUMS = 'drums';

function readNote(line: Line, name: string, octave = ''): number {
  return noteNumber(name + octave) ?? line.fail(`"${name}" is not a note`);
}

class ScoreReader {
  tempo = 0;
  swing = 0;
  key: number[] = [];
  readonly played: Bar[] = [];
  private readonly parts = new Map<string, Player>();
  private readonly chords = new Map<string, Chord>();
  private readonly patterns = new Map<string, Pattern>();
  private readonly sections = new Map<string, Bar[]>();

  constructor(private readonly band: Band) {}

  read(line: Line): void {
    const [keyword, ...rest] = line.words;
    if (keyword === 'tempo') {
      this.tempo = line.number(line.word(1, 'the tempo'), 'the tempo', 40, 240);
      this.swing = line.option('swing', 0, 0, 0.5);
    } else if (keyword === 'key') this.key = rest.map((name) => readNote(line, name, '4') % 12);
    else if (keyword === 'part') {
      const layers = line.find(this.band.instruments, line.word(2, 'the instrument'), 'instrument');
      line.define(this.parts, readPlayer(line, layers));
    } else if (keyword === 'chord') {
      const root = readNote(line, line.word(2, 'the root'));
      const voicing = [line.word(3, 'the voicing'), ...rest.slice(3)].map((name) => readNote(line, name));
      line.define(this.chords, { root, voicing });
    } else if (keyword === 'pattern') line.define(this.patterns, readPattern(line));
    else if (keyword === 'beat') line.define(this.patterns, readBeat(line, this.band.drums));
    else if (keyword === 'section') line.define(this.sections, this.readSection(line));
    else if (keyword === 'play') this.played.push(...rest.flatMap((name) => line.find(this.sections, name, 'section')));
    else line.fail(`unknown statement "${keyword}"`);
    line.finish();
  }

  private readSection(line: Line): Bar[] {
    line.word(2, 'the first chord');
    const bars = line.words
      .slice(2)
      .map((name): Bar => ({ chord: line.find(this.chords, name, 'chord'), strokes: [] }));
    for (const row of line.rows) {
      const part = row.word(0, 'the part');
      const player = part === DRUMS ? undefined : row.find(this.parts, part, 'part');
      const phrase = row.words.slice(1).flatMap((name) => {
        const pattern = row.find(this.patterns, name, 'pattern');
        if (pattern.drums !== (part === DRUMS)) row.fail(`"${part}" cannot play "${name}": beats are for "${DRUMS}"`);
        return pattern.bars;
      });
      if (bars.length % phrase.length !== 0) row.fail(`${phrase.length} bars do not fit evenly into ${bars.length}`);
      row.finish();
      bars.forEach((bar, index) => {
        for (const stroke of phrase[index % phrase.length] ?? []) {
          bar.strokes.push({ ...stroke, part, player: player ?? row.find(this.band.drums, stroke.symbol, 'drum') });
        }
      });
    }
    return bars;
  }
}

export function parseScore(text: string, file: string, band: Band): Score {
  const reader = new ScoreReader(band);
  for (const line of readStatements(text, file)) reader.read(line);
  const { tempo, swing, key, played } = reader;
  for (const [statement, given] of Object.entries({ tempo, key: key.length, play: played.length })) {
    if (!given) throw new FileError(file, undefined, `a track needs a "${statement}" statement`);
  }
  const notes = played.flatMap(({ chord, strokes }, bar) => {
    const next = played[(bar + 1) % played.length]?.chord ?? chord;
    return strokes.map(({ symbol, ...stroke }): Note => {
      const note = { ...stroke, step: bar * STEPS_IN_A_BAR + stroke.step };
      if (stroke.part === DRUMS) return { ...note, pitches: [] };
      const named = noteNumber(symbol);
      return { ...note, pitches: named === undefined ? relativeNotes(symbol, { key, chord, next }) : [named] };
    });
  });
  return { tempo, swing, key, chords: played.map((bar) => bar.chord), notes };
}
