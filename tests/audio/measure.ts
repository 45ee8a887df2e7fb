import { readFileSync } from 'node:fs';
import { RATE } from '../../src/audio/synth/units.ts';

export function fixture(name: string): string {
  return readFileSync(new URL(`../fixtures/audio/${name}`, import.meta.url), 'utf8');
}

export async function decodeWav(file: Blob): Promise<Float32Array[]> {
  const wav = await file.arrayBuffer();
  const count = new DataView(wav).getUint16(22, true);
  const pcm = new Int16Array(wav, 44);
  return Array.from({ length: count }, (_, channel) => {
    const samples = new Float32Array(pcm.length / count);
    for (let frame = 0; frame < samples.length; frame++) samples[frame] = (pcm[frame * count + channel] ?? 0) / 32_768;
    return samples;
  });
}

export function peak(samples: Float32Array): number {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

export function mean(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
}

/** Unweighted, so that it owes nothing to the meter that set the levels. */
export function rmsDecibels(samples: Float32Array): number {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** Hertz, by counting upward zero crossings. */
export function frequency(samples: Float32Array): number {
  const crossings = samples.filter((sample, index) => sample > 0 && (samples[index - 1] ?? 1) <= 0).length;
  return (crossings * RATE) / samples.length;
}
