import { downloadBench, longRunBench } from './footprint.ts';
import { frameRateBench } from './frame-rate.ts';
import { generationBench, scalingBench } from './generation.ts';
import { runSections } from './sections.ts';
import { simulationBench } from './simulation.ts';

await runSections({
  generation: generationBench,
  scaling: scalingBench,
  simulation: simulationBench,
  frames: frameRateBench,
  download: downloadBench,
  'long-run': longRunBench,
});
