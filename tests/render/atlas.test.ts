import { expect, test } from 'vitest';
import { ATLAS_SIZE, Atlas } from '../../src/render/gpu/atlas.ts';

test('each picture is ringed by its own edge, so that no neighbour bleeds into it', () => {
  const atlas = new Atlas();
  const regions = [
    ...atlas.variants('boulder'),
    ...['hero', 'crab', 'coin'].flatMap((sprite) => [...atlas.sheet(sprite).values()].flatMap(({ frames }) => frames)),
  ];
  const texels = new Uint32Array(atlas.pixels.buffer);
  const at = (x: number, y: number) => texels[y * ATLAS_SIZE + x];
  expect(regions.length).toBeGreaterThan(30);
  for (const { u0, u1, v0, v1 } of regions) {
    const [left = 0, right = 0, top = 0, bottom = 0] = [u0, u1, v0, v1].map((share) => share * ATLAS_SIZE);
    const [ring, edge]: [unknown[], unknown[]] = [[], []];
    for (let x = left; x < right; x++) {
      ring.push(at(x, top - 1), at(x, bottom));
      edge.push(at(x, top), at(x, bottom - 1));
    }
    for (let y = top; y < bottom; y++) {
      ring.push(at(left - 1, y), at(right, y));
      edge.push(at(left, y), at(right - 1, y));
    }
    expect(ring).toEqual(edge);
  }
});
