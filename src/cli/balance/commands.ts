import type { FloorRequest } from '../../floor/floor.ts';
import { commandFor, option } from '../../floor/forms/command.ts';
import type { Plan, Rules, Study } from './study.ts';

function command(verb: string, request: FloorRequest, { file, config }: Rules, depths: string): string {
  const rules = file === undefined ? option('preset', config.preset) : option('config', file);
  return commandFor(verb, request.seed, [depths, rules], request);
}

function botOptions({ bot }: Plan): string {
  return `--persona ${bot.persona} --skill ${bot.skill} --lives ${bot.lives}`;
}

export function generateCommand(request: FloorRequest, rules: Rules): string {
  return command('generate', request, rules, `--depth ${request.depth}`);
}

export function playtestCommand(request: FloorRequest, rules: Rules, plan: Plan): string {
  return `${command('playtest', request, rules, `--depth ${request.depth}`)} ${botOptions(plan)}`;
}

/** Rising depths as `--depths` takes them, such as 1-3,10. */
export function depthList(depths: readonly number[]): string {
  const marked = depths.map((depth, index) => `${depths[index - 1] === depth - 1 ? '-' : ','}${depth}`);
  return marked
    .join('')
    .replace(/(-\d+)+/g, '$1')
    .slice(1);
}

export function balanceCommand({ plan, sides }: Study): string {
  const request = { ...plan.options, seed: plan.seed, depth: 1 };
  return [
    ...sides.map((side) =>
      side.label === 'A'
        ? command('balance', request, side, `--depths ${depthList(plan.depths)}`)
        : option('against', side.file ?? side.name),
    ),
    `--count ${plan.count} --played ${plan.played}`,
    ...(plan.played > 0 ? [botOptions(plan)] : []),
  ].join(' ');
}
