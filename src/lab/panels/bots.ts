import { PERSONAS, SKILLS } from '../../bots/profiles.ts';
import { TICKS_PER_SECOND } from '../../core/maths.ts';
import { counted } from '../../core/words.ts';
import { type Child, fill, h } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { dropdown, field } from '../controls.ts';
import { BOT_COLOURS } from '../map/layers.ts';
import type { BotRun } from '../work/bot-run.ts';

const OUTCOMES = { exit: 'took the stairs', died: 'lost every life', stuck: 'got stuck', unfinished: 'stopped' };

/** A line breaks only between its parts. */
function tally(parts: readonly string[]): HTMLElement {
  return h('p', 'hint', parts.map((part) => part.replaceAll(' ', '\u00a0')).join(', '));
}

function report({ summary }: BotRun): Child[] {
  const { outcome, ticks, damage, deaths, kills, damageBy } = summary;
  const causes = Object.entries(damageBy).sort(([, a], [, b]) => b - a);
  return [
    h('p', {}, `${OUTCOMES[outcome]} after ${Math.round(ticks / TICKS_PER_SECOND)} s`),
    tally([`${counted(damage, 'heart')} lost`, counted(deaths, 'death'), counted(kills, 'kill')]),
    causes.length > 0 && tally(causes.map(([cause, hearts]) => `${cause} ${hearts}`)),
  ];
}

/** How each persona fared on this floor, in the real simulation. */
export function botsPanel(bench: Bench): HTMLElement {
  const skill = dropdown(SKILLS, (value) => bench.choose({ skill: SKILLS.find((each) => each === value) ?? 'novice' }));
  const reports = h('div', 'lab-stack');
  bench.watch(['bots', 'choices'], () => {
    skill.value = bench.choices.skill;
    if (bench.botTrouble)
      return fill(reports, h('p', 'verdict unfair', `Bots cannot play this floor: ${bench.botTrouble}.`));
    if (!bench.wantsBots) return fill(reports, h('p', 'hint', 'Bots play while the routes or deaths layer is on.'));
    const cards = PERSONAS.map((persona, index) => {
      const run = bench.runs[index];
      const body = run ? report(run) : [h('p', 'hint', 'playing…')];
      return h('div', { class: 'bot', style: `--bot:var(--${BOT_COLOURS[index]})` }, h('h2', {}, persona), ...body);
    });
    fill(reports, ...cards);
  });
  return h('div', 'tool lab-stack', field('Skill', skill), reports);
}
