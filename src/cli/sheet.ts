import type { Command } from 'commander';
import { saveFile, tell } from './io.ts';
import { examples, wholeNumber } from './values.ts';

export function addSheet(program: Command): void {
  program
    .command('sheet')
    .description('write a contact sheet of every sprite, frame and texture')
    .argument('[name...]', 'only these sprites and textures')
    .option('--out <file>', 'the PNG to write', 'contact-sheet.png')
    .option('--scale <number>', 'pixels to a texel', wholeNumber(1, 8), 2)
    .addHelpText('after', examples('sheet', 'sheet hero crab ruins/wall --scale 4 --out cast.png'))
    .action(async (only: string[], { out, scale }: { out: string; scale: number }) => {
      // The art is large, and no other command needs it.
      const [{ contactSheet }, { encode }] = await Promise.all([
        import('../render/art/contact-sheet.ts'),
        import('fast-png'),
      ]);
      const sheet = contactSheet({ only, scale });
      await saveFile(out, encode(sheet));
      tell(`wrote ${out}, ${sheet.width}x${sheet.height} pixels`);
    });
}
