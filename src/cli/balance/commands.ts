import type { FloorRequest } from '../../floor/floor.ts';
import { floorCommand } from '../../floor/forms/command.ts';
import type { Plan, Rules, Study } from './study.ts';

/** Greedy, so that a seed which reads like these options cannot be taken for them. */
const UP_TO_THE_RULES = /^hollowdeep generate (.*) --depth \d+ --preset \w+/;

function fileOption(name: string, file: string): string {
  const word = /^[\w./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`;
  return `--${name}${file.startsWith('-') ? '=' : ' '}${word}`;
}

/** A dump's command under another verb, with the config's real file name. */
function command(verb: string, { seed, depth, ...options }: FloorRequest, rules: Rules, depths: string): string {
  const { preset } = rules.config;
  const source = rules.file === undefined ? `--preset ${preset}` : fileOption('config', rules.file);
  const line = floorCommand({ seed, depth, origin: { ...options, preset, generator: 0, fingerprint: '' } });
  return line.replace(UP_TO_THE_RULES, (_, seedOption) => `hollowdeep ${verb} ${seedOption} ${depths} ${source}`);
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
        : fileOption('against', side.file ?? side.name),
    ),
    `--count ${plan.count} --played ${plan.played}`,
    ...(plan.played > 0 ? [botOptions(plan)] : []),
  ].join(' ');
}
