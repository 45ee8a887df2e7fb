import { answer, type Job } from './jobs.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage(answer(data)));
