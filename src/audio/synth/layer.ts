import type { Line } from './statements.ts';
import { hertzOf, noteNumber, RATE } from './units.ts';

const WAVES = ['sine', 'triangle', 'saw', 'pulse', 'noise'] as const;
export type Wave = (typeof WAVES)[number];

/** Values glided through, evenly in time and in pitch. */
export type Sweep = readonly number[];
type Pair = readonly [number, number];

/** One oscillator with its envelope and filters. docs/sound.md explains each field. */
export interface Layer {
  wave: Wave;
  /** Struck one after another, `step` seconds apart. */
  pitches: Sweep[];
  seconds: number;
  at: number;
  step: number;
  repeat: number;
  fade: number;
  scatter: number;
  gain: number;
  attack: number;
  fall: number;
  sustain: number;
  release: number;
  bend: number;
  duty: number;
  drive: number;
  low: Sweep | undefined;
  band: Sweep | undefined;
  high: Sweep | undefined;
  q: number;
  vibrato: Pair;
  tremolo: Pair;
  fm: Pair;
}

function readSweep(line: Line, text: string, what: string): Sweep {
  return text.split('>').map((point) => {
    const note = noteNumber(point);
    return note === undefined ? line.number(point, what, 0.1, RATE) : hertzOf(note);
  });
}

function readCutoff(line: Line, name: string): Sweep | undefined {
  const text = line.take(name);
  return text === undefined ? undefined : readSweep(line, text, name);
}

function readPair(line: Line, name: string): Pair {
  const [first = '', second = ''] = (line.take(name) ?? '0/0').split('/');
  return [line.number(first, `${name} before "/"`, 0, 24), line.number(second, `${name} after "/"`, 0, 200)];
}

/** Reads `WAVE PITCH SECONDS option=value ...`. */
function readLayer(line: Line): Layer {
  const name = line.word(0, 'the wave');
  const wave = WAVES.find((known) => known === name) ?? line.fail(`"${name}" is not one of ${WAVES.join(', ')}`);
  const pitches = line.word(1, 'the pitch').split(',');
  const seconds = line.number(line.word(2, 'the length'), 'the length', 0.005, 5);
  if (line.words.length > 3) line.fail(`"${line.words[3]}" should be written name=value`);
  const layer: Layer = {
    wave,
    pitches: pitches.map((pitch) => readSweep(line, pitch, 'a pitch that is not a note')),
    seconds,
    at: line.option('at', 0, 0, 5),
    step: line.option('step', seconds, 0.001, 2),
    repeat: line.option('repeat', 1, 1, 64),
    fade: line.option('fade', 1, 0, 2),
    scatter: line.option('scatter', 0, 0, 24),
    gain: line.option('gain', 1, 0, 10),
    attack: line.option('attack', 0.002, 0.001, seconds - 0.001),
    fall: line.option('fall', 2, 0.1, 10),
    sustain: line.option('sustain', 0, 0, 1),
    release: line.option('release', 0.03, 0.005, 2),
    bend: line.option('bend', seconds, 0.001, 5),
    duty: line.option('duty', 0.5, 0.05, 0.95),
    drive: line.option('drive', 0, 0, 20),
    low: readCutoff(line, 'low'),
    band: readCutoff(line, 'band'),
    high: readCutoff(line, 'high'),
    q: line.option('q', 0.7, 0.3, 30),
    vibrato: readPair(line, 'vibrato'),
    tremolo: readPair(line, 'tremolo'),
    fm: readPair(line, 'fm'),
  };
  line.finish();
  return layer;
}

export function readLayers(statement: Line): Layer[] {
  if (statement.rows.length === 0) statement.fail('it needs at least one indented layer');
  return statement.rows.map(readLayer);
}
