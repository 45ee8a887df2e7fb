import { render } from './library.ts';
import { finished } from './synth/units.ts';

self.addEventListener('message', ({ data }: MessageEvent<{ track: string | undefined }>) => {
  const result = finished(render(data.track));
  self.postMessage(result, { transfer: [result.wav] });
});
