import type { Command } from 'commander';
import { openFloors } from '../difficulty/open-floor.ts';
import { readConfigFile } from './floor-options.ts';
import { addOutputOptions, type OutputFlags, outputFloors } from './floor-output.ts';
import { nameOf, readText } from './io.ts';
import { examples } from './values.ts';

export function addShow(program: Command): void {
  addOutputOptions(program.command('show'))
    .description('read a text dump or a JSON floor and print it in either form')
    .argument('<file>', 'one floor or several; - is standard input')
    .option('--config <file>', "the rules for an edited floor's new things and scores (default: its preset)")
    .addHelpText('after', examples('show dump.txt --format json', 'show floor.json --out floor.png'))
    .action(async (file: string, flags: OutputFlags & { config?: string }) => {
      const config = flags.config === undefined ? undefined : await readConfigFile(flags.config);
      // All are read before any is written, since --out may name the very same file.
      const floors = Array.from(openFloors(await readText(file), nameOf(file), config), ({ floor }) => floor);
      await outputFloors(floors, flags, floors.length > 1);
    });
}
