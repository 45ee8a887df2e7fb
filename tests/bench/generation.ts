import { GCProfiler } from 'node:v8';
import * as ROT from 'rot-js';
import { loadPreset } from '../../src/config/load.ts';
import type { Preset } from '../../src/core/names.ts';
import { generate, generateTiers } from '../../src/difficulty/generate.ts';
import { race } from './sections.ts';

const square = (side: number) => ({ width: side, height: side });
const floor = (preset: Preset, side: number, call: number) =>
  generate(loadPreset(preset), { seed: `bench-${call}`, depth: preset === 'classic' ? 7 : 10, size: square(side) });

/** With its default options. Its clock would otherwise cut a slow run short. */
function peer(Layout: typeof ROT.Map.Uniform | typeof ROT.Map.Digger, call: number): void {
  ROT.RNG.setSeed(call + 1);
  new Layout(120, 120, { timeLimit: 1e6 }).create(() => undefined);
}

export function generationBench(): string[] {
  const { classic, uniform } = race({
    classic: { calls: 200, run: (call) => floor('classic', 120, call) },
    uniform: { calls: 200, run: (call) => peer(ROT.Map.Uniform, call) },
  });
  const { evolved, tiers, digger } = race({
    evolved: { calls: 30, run: (call) => floor('standard', 120, call) },
    tiers: {
      calls: 30,
      run: (call) => generateTiers(loadPreset('standard'), { seed: `bench-${call}`, depth: 10, size: square(120) }),
    },
    digger: { calls: 30, run: (call) => peer(ROT.Map.Digger, call) },
  });
  const against = (ours: number, theirs: number, name: string, target: number) =>
    `${ours.toFixed(1)} ms; rot.js ${name} ${theirs.toFixed(1)} ms; ${(theirs / ours).toFixed(2)}× as fast (target ${target}×)`;
  return [
    `classic 120×120, filled and checked: ${against(classic, uniform, 'Uniform', 2)}`,
    `evolved standard 120×120, one tier: ${against(evolved, digger, 'Digger', 1)}`,
    `evolved standard 120×120, all three tiers: ${against(tiers, digger, 'Digger', 1)}`,
  ];
}

/** Megabytes of heap allocated for each call: what collections freed, plus what is left. */
function allocated(calls: number, run: (call: number) => unknown): number {
  const profiler = new GCProfiler();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  for (let call = 0; call < calls; call++) run(call);
  const after = process.memoryUsage().heapUsed;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return freed.reduce((total, bytes) => total + bytes, after - before) / calls / 2 ** 20;
}

export function scalingBench(): string[] {
  return (['classic', 'standard'] as const).map((preset) => {
    const [smallFloor, largeFloor] = [120, 380].map((side) => (call: number) => floor(preset, side, call)) as [
      (call: number) => unknown,
      (call: number) => unknown,
    ];
    const { small, large } = race({ small: { calls: 20, run: smallFloor }, large: { calls: 2, run: largeFloor } });
    const [smallHeap, largeHeap] = [allocated(30, smallFloor), allocated(5, largeFloor)];
    return (
      `${preset}, 380×380 against 120×120: ${(large / small).toFixed(1)}× the time (${large.toFixed(0)} ms), ` +
      `${(largeHeap / smallHeap).toFixed(1)}× the memory allocated (${largeHeap.toFixed(0)} MB) (target 13×)`
    );
  });
}
