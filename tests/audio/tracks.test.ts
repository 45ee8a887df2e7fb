import { describe, expect, test } from 'vitest';
import { loadScore } from '../../src/audio/library.ts';
import { inChord } from '../../src/audio/music/harmony.ts';
import { recordScore } from '../../src/audio/music/perform.ts';
import { finished, RATE, samplesIn } from '../../src/audio/synth/units.ts';
import { LOOKS } from '../../src/core/names.ts';
import { decodeWav, mean, peak, rmsDecibels } from './measure.ts';

const TRACKS = ['title', ...LOOKS, 'boss'];

describe.each(TRACKS)('%s', (track) => {
  const score = loadScore(track);
  const melody = score.notes.filter(({ part, pitches }) => part !== 'bass' && pitches.length === 1);
  const chordAt = (step: number) => score.chords[Math.floor(step / 16) % score.chords.length];
  const fits = (step: number, pitch: number): boolean => {
    const chord = chordAt(step);
    return chord !== undefined && inChord(chord, pitch);
  };

  test('has drums, bass, chords and a lead', () => {
    expect([...new Set(score.notes.map((note) => note.part))]).toEqual(
      expect.arrayContaining(['drums', 'bass', 'chords', 'lead']),
    );
  });

  test('keeps its melodies to the key or the chord', () => {
    const strays = melody.filter(
      ({ step, pitches: [pitch = 0] }) => !score.key.includes(pitch % 12) && !fits(step, pitch),
    );
    expect(strays).toEqual([]);
  });

  test('never dwells a semitone above a note of the chord', () => {
    const clashes = melody.filter(({ step, steps, pitches: [pitch = 0] }) => {
      const middle = step + steps / 2;
      return steps > 2 && !fits(middle, pitch) && fits(middle, pitch - 1);
    });
    expect(clashes).toEqual([]);
  });

  test('is a long, clean, seamless loop at the common level', async () => {
    const { wav, loop } = finished(recordScore(score));
    expect(loop.seconds).toBeGreaterThanOrEqual(30);
    const [start, end] = [samplesIn(loop.start), samplesIn(loop.start + loop.seconds)];
    const channels = await decodeWav(wav);
    expect(channels).toHaveLength(2);
    for (const channel of channels) {
      const turn = channel.subarray(start, end);
      expect(peak(turn)).toBeLessThan(0.7);
      expect(Math.abs(mean(turn))).toBeLessThan(1e-4);
      expect(Math.abs(rmsDecibels(turn) + 25.5)).toBeLessThan(1.5);
      for (let at = 0; at < turn.length; at += 2 * RATE) {
        expect(rmsDecibels(turn.subarray(at, at + 2 * RATE))).toBeGreaterThan(-45);
      }
      // The jump from the last sample to the first is no greater than those of the 10 ms before it.
      const ending = turn.subarray(-samplesIn(0.01));
      const usual = peak(ending.subarray(1).map((sample, index) => sample - (ending[index] ?? 0)));
      expect(Math.abs((turn[0] ?? 0) - (turn.at(-1) ?? 0))).toBeLessThanOrEqual(usual + 0.005);
    }
  });
});

test('no two themes share a tempo or an opening phrase', () => {
  const scores = TRACKS.map(loadScore);
  const openings = scores.map(({ notes }) =>
    notes
      .filter((note) => note.part === 'lead')
      .slice(0, 6)
      .map(({ pitches: [pitch = 0] }, _, [first]) => pitch - (first?.pitches[0] ?? 0))
      .join(),
  );
  expect(new Set(scores.map((score) => score.tempo)).size).toBe(TRACKS.length);
  expect(new Set(openings).size).toBe(TRACKS.length);
});
