import { Filter } from './filter.ts';
import { gainOf, RATE, samplesIn, type Work } from './units.ts';

const BLOCK = samplesIn(0.01);
const BLOCKS_IN_A_MOMENT = 10;
/** No sample of any file is louder than this. */
const CEILING = gainOf(-1);

/** Mean squares of 10 ms blocks, weighted as the ear hears: less below 100 Hz, 4 dB more above 2 kHz. */
function blockPowers(samples: Float32Array): number[] {
  const rumble = new Filter('high', 0.5).tune(60);
  const presence = new Filter('high', 0.5).tune(1000);
  const powers: number[] = [];
  for (let start = 0; start < samples.length; start += BLOCK) {
    const end = Math.min(start + BLOCK, samples.length);
    let energy = 0;
    for (let index = start; index < end; index++) {
      const sample = rumble.next(samples[index] ?? 0);
      energy += (sample + 0.6 * presence.next(sample)) ** 2;
    }
    powers.push(energy / BLOCK);
  }
  return powers;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The weighted level of the loudest 100 ms, in dB of full scale. */
export function loudestMoment(samples: Float32Array): number {
  const powers = blockPowers(samples);
  const moments = powers.map((_, block) => sum(powers.slice(block, block + BLOCKS_IN_A_MOMENT)));
  return 10 * Math.log10(Math.max(...moments) / BLOCKS_IN_A_MOMENT);
}

/** Views of about a second each: little enough to work through between two frames. */
export function* secondsOf(channels: readonly Float32Array[]): Generator<Float32Array> {
  for (const channel of channels) {
    for (let start = 0; start < channel.length; start += RATE) yield channel.subarray(start, start + RATE);
  }
}

/** The weighted level of a whole piece, its channels' powers added, in dB of full scale. */
export function* meanLoudness(channels: readonly [Float32Array, Float32Array]): Work<number> {
  let total = 0;
  for (const second of secondsOf(channels)) {
    total += sum(blockPowers(second));
    yield;
  }
  return 10 * Math.log10((total * BLOCK) / channels[0].length);
}

/** Applies `gain`, and bends the rare peak that would pass the ceiling instead of cutting it off. */
export function amplify(samples: Float32Array, gain: number): Float32Array {
  const knee = 0.7 * CEILING;
  const room = CEILING - knee;
  for (let index = 0; index < samples.length; index++) {
    const sample = (samples[index] ?? 0) * gain;
    const over = Math.abs(sample) - knee;
    samples[index] = over > 0 ? Math.sign(sample) * (knee + room * Math.tanh(over / room)) : sample;
  }
  return samples;
}

export function atLevel(samples: Float32Array, level: number): Float32Array {
  return amplify(samples, gainOf(level - loudestMoment(samples)));
}
