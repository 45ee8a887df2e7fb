import { render } from './library.ts';
import { finished } from './synth/units.ts';

self.addEventListener('message', ({ data }: MessageEvent<{ track: string | undefined }>) => {
  self.postMessage(finished(render(data.track)));
});
