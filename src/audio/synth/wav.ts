import { RATE, type Work } from './units.ts';

const HEADER_BYTES = 44;

/** 16-bit PCM. The channels are taken as loops: `margin` samples of the far end are added before and after. */
export function* encodeWav(channels: readonly Float32Array[], margin = 0): Work<ArrayBuffer> {
  const length = channels[0]?.length ?? 0;
  const frames = length + 2 * margin;
  const frameBytes = 2 * channels.length;
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + frames * frameBytes));
  new TextEncoder().encodeInto('RIFF....WAVEfmt ....................data', new Uint8Array(view.buffer));
  view.setUint32(4, view.byteLength - 8, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, channels.length, true);
  view.setUint32(24, RATE, true);
  view.setUint32(28, RATE * frameBytes, true);
  view.setUint16(32, frameBytes, true);
  view.setUint16(34, 16, true);
  view.setUint32(40, frames * frameBytes, true);
  const write = (channel: Float32Array, offset: number, from: number, to: number): void => {
    for (let frame = from; frame < to; frame++) {
      const sample = channel[(frame + length - margin) % length] ?? 0;
      view.setInt16(offset + frame * frameBytes, Math.round(sample * 32_767), true);
    }
  };
  for (const [index, channel] of channels.entries()) {
    for (let from = 0; from < frames; from += RATE) {
      write(channel, HEADER_BYTES + 2 * index, from, Math.min(frames, from + RATE));
      yield;
    }
  }
  return view.buffer;
}
