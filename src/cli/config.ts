import { type Command, Option } from 'commander';
import { Document, isScalar, visit, type YAMLMap, type YAMLSeq } from 'yaml';
import { fingerprint } from '../config/load.ts';
import type { Config } from '../config/types.ts';
import { InputError } from '../core/errors.ts';
import { type ConfigFlags, configFrom, presetOption } from './floor-options.ts';
import { print } from './io.ts';
import { examples } from './values.ts';

const MAX_INLINE_ENTRIES = 6;

function toYaml(config: Config): string {
  const document = new Document(config, { aliasDuplicateObjects: false });
  document.commentBefore = ` A whole Hollowdeep config, with the fingerprint ${fingerprint(config)}`;
  const inline = (node: YAMLMap | YAMLSeq, values: unknown[]) => {
    node.flow = values.length <= MAX_INLINE_ENTRIES && values.every(isScalar);
  };
  visit(document, {
    Map: (_, node) =>
      inline(
        node,
        node.items.map(({ value }) => value),
      ),
    Seq: (_, node) => inline(node, node.items),
  });
  return document.toString({ lineWidth: 120 });
}

export function addConfig(program: Command): void {
  program
    .command('config')
    .description('print the effective config: a file merged with the preset that it extends')
    .argument('[file]', 'a YAML or JSON config; - is standard input')
    .addOption(presetOption())
    .option('--config <file>', 'the same as the argument')
    .addOption(new Option('--format <name>', 'text is YAML').choices(['text', 'yaml', 'json']).default('text'))
    .addHelpText('after', examples('config my-rules.yaml', 'config --preset classic --format json'))
    .action(async (file: string | undefined, flags: ConfigFlags & { format: string }) => {
      if (file !== undefined && (flags.preset ?? flags.config) !== undefined) {
        throw new InputError('give one file or one --preset; a file names its own preset with `extends`');
      }
      const config = await configFrom({ ...flags, config: file ?? flags.config });
      await print(flags.format === 'json' ? `${JSON.stringify(config)}\n` : toYaml(config));
    });
}
