import { describe, expect, test } from 'vitest';
import { parseRecipes, renderRecipe } from '../../src/audio/effects/recipe.ts';
import { parseBand } from '../../src/audio/music/band.ts';
import { mixScore } from '../../src/audio/music/perform.ts';
import { parseScore } from '../../src/audio/music/score.ts';
import { finished, RATE } from '../../src/audio/synth/units.ts';
import { encodeWav } from '../../src/audio/synth/wav.ts';
import { decodeWav, fixture, frequency, peak, rmsDecibels } from './measure.ts';

const SOUND = fixture('v1.sound');
const TRACK = fixture('v1.track');
const band = parseBand(fixture('v1.band'), 'v1.band');

function rendered(text: string): Float32Array {
  return [...parseRecipes(text, 'a.sound').values()].map(renderRecipe)[0] ?? new Float32Array();
}

describe('recipes', () => {
  test.each(['sine', 'triangle', 'saw', 'pulse'])('a %s sounds at the pitch written', (wave) => {
    const samples = rendered(SOUND.replace('sine', wave)).subarray(0, RATE / 2);
    expect(Math.abs(frequency(samples) - 440)).toBeLessThan(5);
  });

  test('a tone sounds at the level written', () => {
    expect(Math.abs(rmsDecibels(rendered(SOUND).subarray(1000, 9000)) + 18)).toBeLessThan(1);
  });

  test.each([
    ['version 1', 'version 2', 'a.sound:1: the file must start with "version 1"'],
    ['sound beep', 'noise beep', 'a.sound:2: expected "sound", not "noise"'],
    ['level=-18', 'level=3', 'a.sound:2: level must be a number from -50 to -6, not "3"'],
    ['range=12', 'range=', 'a.sound:2: range must be a number'],
    ['range=12', 'rnage=12', 'a.sound:2: unknown option "rnage"'],
    ['sine', 'kazoo', 'a.sound:3: "kazoo" is not one of sine,'],
    ['A4', 'H4', 'a.sound:3: a pitch that is not a note must be a number'],
    [' 0.5 sustain=1', '', 'a.sound:3: the length is missing'],
    ['sustain=1', 'sustain 1', 'a.sound:3: "sustain" should be written name=value'],
    ['sustain=1', 'fm=2', 'a.sound:3: fm after "/" must be a number'],
    ['  sine', '; sine', 'a.sound:2: it needs at least one indented layer'],
    ['sustain=1', '\nsound beep\n  sine 1 1', 'a.sound:4: "beep" is defined twice'],
  ])('%j written as %j is refused', (good, bad, message) => {
    expect(() => parseRecipes(SOUND.replace(good, bad), 'a.sound')).toThrow(message);
  });
});

describe('tracks', () => {
  const score = parseScore(TRACK, 'a.track', band);
  const notesOf = (part: string) => score.notes.filter((note) => note.part === part);

  test('relative notes follow the chords, also one from outside the key', () => {
    expect(notesOf('bass').map((note) => note.pitches)).toEqual([
      ...[[33], [36], [57, 60, 64], [69], [39]],
      ...[[40], [44], [56, 59, 62], [68], [32]],
    ]);
  });

  test('a note is held over a bar line', () => {
    expect(notesOf('lead')).toMatchObject([
      { step: 12, steps: 8, scoop: true, pitches: [69] },
      { step: 28, steps: 4, scoop: false, pitches: [71] },
    ]);
  });

  test('Windows line endings make no difference', () => {
    expect(parseScore(TRACK.replaceAll('\n', '\r\n'), 'a.track', band)).toEqual(score);
  });

  test('the tail of the last note wraps round to the start without a step', () => {
    const [left] = finished(mixScore({ ...score, notes: notesOf('lead').slice(-1) }));
    expect(left.length).toBe(4 * RATE);
    const seam = Float32Array.of(...left.subarray(-1000), ...left.subarray(0, 1000));
    expect(peak(seam.subarray(1000))).toBeGreaterThan(0.01);
    const steps = seam.subarray(1).map((sample, index) => sample - (seam[index] ?? 0));
    expect(peak(steps)).toBeLessThan(0.11 * peak(seam));
  });

  test.each([
    ['tempo 120', 'tempo fast', 'a.track:2: the tempo must be a number from 40 to 240'],
    ['key A', 'key H', 'a.track:3: "H" is not a note'],
    ['bass tone', 'bass tuba', 'a.track:4: there is no instrument "tuba"'],
    ['A1 A3 C4 E4', 'A1', 'a.track:6: the voicing is missing'],
    ['kick X', 'gong X', 'a.track:9: there is no drum "gong"'],
    ['X...', 'X..', 'a.track:9: the row has 15 steps, not 16'],
    ['X...', 'Z...', 'a.track:9: "Z" is not one of X x o .'],
    ['3:4', '9:4', 'a.track:11: "9:4" is not a note'],
    ['B4:4', 'B4:3', 'a.track:13: bar 2 has 15 steps, not 16'],
    ['~A4:4', '.:4', 'a.track:13: "-" has no note to hold'],
    ['only Am E7', 'only Am E9', 'a.track:14: there is no chord "E9"'],
    ['bass walk', 'bass pulse', 'a.track:16: "bass" cannot play "pulse"'],
    ['lead tune', 'lead tune walk', 'a.track:17: 3 bars do not fit evenly into 2'],
    ['play only', 'ploy only', 'a.track:18: unknown statement "ploy"'],
    ['play only', '', 'a.track: a track needs a "play" statement'],
  ])('%j written as %j is refused', (good, bad, message) => {
    expect(() => parseScore(TRACK.replace(good, bad), 'a.track', band)).toThrow(message);
  });
});

test('a WAV file states its sizes, and its margins continue the loop', async () => {
  const wav = finished(encodeWav([Float32Array.of(0.25, 0.125, -0.25), Float32Array.of(0, 0, 0.125)], 1));
  const view = new DataView(await wav.arrayBuffer());
  expect([4, 24, 28, 40].map((at) => view.getUint32(at, true))).toEqual([56, RATE, 4 * RATE, 20]);
  expect((await decodeWav(wav)).map((channel) => [...channel])).toEqual([
    [-0.25, 0.25, 0.125, -0.25, 0.25],
    [0.125, 0, 0, 0.125, 0],
  ]);
});
