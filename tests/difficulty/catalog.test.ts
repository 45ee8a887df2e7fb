import { expect, test } from 'vitest';
import { loadPreset } from '../../src/config/load.ts';
import { Hasher } from '../../src/core/hash.ts';
import { LAYOUTS, PRESETS } from '../../src/core/names.ts';
import { GENERATOR_VERSION, generate } from '../../src/difficulty/generate.ts';
import { canonicalFloor } from '../../src/floor/forms/canonical.ts';

const digest = (value: unknown) => new Hasher().text(JSON.stringify(value)).hex();

// A change here that is meant also needs a new GENERATOR_VERSION. Then run this file with `vitest run -u`.
test('the seed catalog still gives the same geometry and content', async () => {
  const requests = [
    ...[1, 2, 3, 5, 7, 10, 14].map((depth) => ({ depth })),
    ...LAYOUTS.map((layout) => ({ depth: 4, layout })),
  ];
  const lines = PRESETS.flatMap((preset) =>
    requests.map((request) => {
      const floor = generate(loadPreset(preset), { seed: 'catalog', ...request });
      const { depth, algorithm, width, height, tiles, rooms, corridors, entities, difficulty } = floor;
      const sizes = `${width}x${height}, ${rooms.length} rooms, ${entities.length} things, score ${difficulty.score}`;
      return `${preset} ${algorithm} depth ${depth}: ${sizes}; geometry ${digest([tiles, rooms, corridors])}, content ${digest(entities)}`;
    }),
  );
  await expect(`generator ${GENERATOR_VERSION}\n${lines.join('\n')}\n`).toMatchFileSnapshot(
    '../fixtures/seed-catalog.txt',
  );
});

test.each(LAYOUTS)('a %s floor comes out in the canonical form, with no key undefined', (layout) => {
  for (const [index, preset] of [...PRESETS, ...PRESETS, ...PRESETS].entries()) {
    const floor = generate(loadPreset(preset), { seed: 'canon', depth: 3 * index + 3, layout, tier: 'hard' });
    expect(JSON.stringify(floor)).toBe(JSON.stringify(canonicalFloor(floor)));
    expect(floor).toStrictEqual(JSON.parse(JSON.stringify(floor)));
  }
});
