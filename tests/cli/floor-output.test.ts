import { expect, test, vi } from 'vitest';
import { outputFloors } from '../../src/cli/floor-output.ts';
import { print, saveFile } from '../../src/cli/io.ts';
import { generateFloor, writeFloor } from '../../src/index.ts';

vi.mock('../../src/cli/io.ts');

test('`--out -` is standard output, and not a file of that name', async () => {
  const floor = generateFloor({ seed: 'moss' });
  await outputFloors([floor], { out: '-' }, false);
  expect(print).toHaveBeenCalledExactlyOnceWith(writeFloor(floor));
  expect(saveFile).not.toHaveBeenCalled();
});
