import { RATE, type Work } from './units.ts';

const HEADER_BYTES = 44;

function header(channels: number, frames: number): ArrayBuffer {
  const frameBytes = 2 * channels;
  const view = new DataView(new ArrayBuffer(HEADER_BYTES));
  new TextEncoder().encodeInto('RIFF....WAVEfmt ....................data', new Uint8Array(view.buffer));
  view.setUint32(4, HEADER_BYTES - 8 + frames * frameBytes, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, RATE, true);
  view.setUint32(28, RATE * frameBytes, true);
  view.setUint16(32, frameBytes, true);
  view.setUint16(34, 16, true);
  view.setUint32(40, frames * frameBytes, true);
  return view.buffer;
}

/**
 * 16-bit PCM. The channels are taken as loops: `margin` samples of the far end are added before and after.
 * The Blob is made here, a second at a time, because copying a whole track into one would stall the page.
 */
export function* encodeWav(channels: readonly Float32Array[], margin = 0): Work<Blob> {
  const length = channels[0]?.length ?? 0;
  const frames = length + 2 * margin;
  const parts: BlobPart[] = [header(channels.length, frames)];
  for (let from = 0; from < frames; from += RATE) {
    const count = Math.min(RATE, frames - from);
    const view = new DataView(new ArrayBuffer(2 * channels.length * count));
    channels.forEach((channel, index) => {
      for (let frame = 0; frame < count; frame++) {
        const sample = channel[(from + frame + length - margin) % length] ?? 0;
        view.setInt16(2 * (frame * channels.length + index), Math.round(sample * 32_767), true);
      }
    });
    parts.push(new Blob([view]));
    yield;
  }
  return new Blob(parts, { type: 'audio/wav' });
}
