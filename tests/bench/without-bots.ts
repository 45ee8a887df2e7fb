import { loadPreset, parseConfig } from '../../src/config/load.ts';
import { mean } from '../../src/core/maths.ts';
import { generate, generateTiers } from '../../src/difficulty/generate.ts';
import type { Floor } from '../../src/floor/floor.ts';

/** Fitting and tuning use other seeds. */
export const SEED = process.env.SEED ?? 'held-out';
const config = loadPreset('standard');

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);
export const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
const miss = ({ difficulty: { score, target = 0 } }: Floor) => Math.abs(score / target - 1);

export function targets(): string[] {
  const byDepth = range(30).map((depth) =>
    range(40).map((seed) => generateTiers(config, { seed: `${SEED}-${seed}`, depth: depth + 1 })),
  );
  const floors = byDepth.flat().flatMap((tiers) => Object.values(tiers));
  const ordered = byDepth
    .flat()
    .filter(
      ({ easy, medium, hard }) =>
        easy.difficulty.score < medium.difficulty.score && medium.difficulty.score < hard.difficulty.score,
    );
  const means = byDepth.map((all) => mean(all.map(({ medium }) => medium.difficulty.score)));
  const rises = means.filter((score, index) => score > (means[index - 1] ?? score)).length;
  return [
    `within 3% of the target, depths 1 to 30: ${percent(mean(floors.map((floor) => +(miss(floor) <= 0.03))))} of ${floors.length} floors (target 99%)`,
    `easy < medium < hard: ${ordered.length} of ${byDepth.flat().length}`,
    `the mean rises at ${rises} of 29 steps, from ${means[0]?.toFixed(0)} to ${means.at(-1)?.toFixed(0)}`,
  ];
}

/** Each evolved floor against the best of as many floors straight from the placer as evolution evaluated genomes. */
export function search(): string[] {
  const unevolved = parseConfig('evolution: { enabled: false }', 'unevolved.yaml');
  const pairs = range(60).map((index) => {
    const depth = 1 + (index % 30);
    let evaluations = config.evolution?.classSize ?? 0;
    const evolved = generate(config, { seed: `${SEED}-${index}`, depth }, (step) => {
      if (step.type === 'searched') evaluations += step.evaluations;
    });
    const { target = 0 } = evolved.difficulty;
    const random = range(evaluations).map(
      (draw) => generate(unevolved, { seed: `${SEED}-${index}-${draw}`, depth }).difficulty.score,
    );
    return {
      evaluations,
      evolved: miss(evolved),
      random: Math.min(...random.map((score) => Math.abs(score / target - 1))),
    };
  });
  const report = (side: 'evolved' | 'random') =>
    `mean miss ${percent(mean(pairs.map((pair) => pair[side])))}, ${pairs.filter((pair) => pair[side] <= 0.03).length} of ${pairs.length} within 3%`;
  return [
    `evolution: ${report('evolved')}`,
    `best of random: ${report('random')}`,
    `evaluations for each: ${mean(pairs.map(({ evaluations }) => evaluations)).toFixed(0)} on average`,
  ];
}

export function branching(): string[] {
  const cases = range(150).flatMap((index) => {
    const make = (share: number) =>
      generate(config, { seed: `${SEED}-${index}`, depth: 4 + (index % 15), branching: share });
    const [least, most] = [make(0), make(1)];
    const asked = [0.2, 0.4, 0.6, 0.8].filter(
      (share) => share >= least.difficulty.branching && share <= most.difficulty.branching,
    );
    return most.rooms.length < 15 ? [] : asked.map((share) => Math.abs(make(share).difficulty.branching - share));
  });
  return [
    `within 0.1 of a target between the floor's least and most: ${cases.filter((off) => off <= 0.1 + 1e-9).length} of ${cases.length}; mean miss ${mean(cases).toFixed(3)}`,
  ];
}
