import type { Config } from '../config/types.ts';
import { generateTiers } from '../difficulty/generate.ts';
import type { FloorRequest } from '../floor/floor.ts';

addEventListener('message', ({ data }: MessageEvent<{ config: Config; request: FloorRequest }>) => {
  try {
    postMessage(generateTiers(data.config, data.request));
  } catch {
    // The page then tries for itself, and so has the real error to show.
    postMessage(undefined);
  }
});
