import type { Command } from 'commander';
import type { Config } from '../config/types.ts';
import { excerpt } from '../core/text.ts';
import { generate, shortfall } from '../difficulty/generate.ts';
import type { Floor } from '../floor/floor.ts';
import { addFloorOptions, configFrom, type FloorFlags, floorRequests } from './floor-options.ts';
import { addOutputOptions, type OutputFlags, outputFloors } from './floor-output.ts';
import { tell } from './io.ts';
import { examples } from './values.ts';

function* floors(config: Config, flags: FloorFlags): Generator<Floor> {
  for (const request of floorRequests(flags)) {
    const floor = generate(config, request);
    const missed = shortfall(floor);
    if (missed) tell(`seed ${excerpt(floor.seed)}: ${missed}`);
    yield floor;
  }
}

export function addGenerate(program: Command): void {
  addOutputOptions(addFloorOptions(program.command('generate')))
    .description('make floors and print them; the text form is what F3 saves')
    .addHelpText(
      'after',
      examples(
        'generate --seed moss --depth 3',
        'generate --seed moss --count 100 --preset classic --format json',
        'generate --seed moss --layout caves --size 90x60 --format png --out moss.png',
      ),
    )
    .action(async (flags: FloorFlags & OutputFlags) => {
      await outputFloors(floors(await configFrom(flags), flags), flags, flags.count !== undefined);
    });
}
