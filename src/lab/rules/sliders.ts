import { valueAt } from '../../config/edit.ts';
import { groupOf, kindsOfRule } from '../../config/kinds.ts';
import type { Config } from '../../config/types.ts';
import { LAYOUTS } from '../../core/names.ts';
import { fill, h } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { dropdown } from '../controls.ts';
import { type KnobRow, knobRow } from './knob-row.ts';
import { type Knob, knobsOf, type Path } from './knobs.ts';

const MOST_FOUND = 120;

const SECTIONS = {
  spawns: 'Spawn rules',
  layout: 'Layout',
  specials: 'Special rooms',
  biomes: 'Biomes',
  enemies: 'Enemies',
  traps: 'Traps',
  'limits elites bosses': 'Limits, bosses',
  hero: 'Hero',
  'rewards relics': 'Rewards, relics',
  grammar: 'Grammar',
  'evolution scores': 'Evolution, scores',
  director: 'Director',
};

/** Of the layout's keys, only those that shape the floor on show. */
function bearsOnFloor({ floor, config }: Bench, [section, part, index]: Path): boolean {
  if (section !== 'layout' || !floor) return true;
  if (part === 'sizes') return index === Math.min(floor.depth, config.layout.sizes.length) - 1;
  return part === floor.algorithm || !LAYOUTS.some((layout) => layout === part);
}

/** The kind whose histogram shows what a key does. */
function kindBehind(config: Config, [section, name]: Path): string | undefined {
  const rule = section === 'spawns' ? config.spawns[String(name)] : undefined;
  const [kind = '', ...others] = rule ? kindsOfRule(String(name), rule) : [];
  if (section === 'enemies' || section === 'traps') return String(name);
  return rule && (others.length > 0 && groupOf(config, kind) === 'trap' ? 'trap' : kind);
}

/** A control for every value of one section, or for those that a search finds. */
export function sliders(bench: Bench, set: (path: Path, value: unknown) => void): HTMLElement {
  const list = h('div', 'knobs');
  const search = h('input', { type: 'search', placeholder: 'Find any key', 'aria-label': 'Find any key' });
  const section = dropdown(Object.entries(SECTIONS), () => {
    search.value = '';
    start();
  });
  section.ariaLabel = 'Section';
  let rows = new Map<string, { knob: Knob; row: KnobRow }>();

  const isWanted = (knob: Knob) => {
    const words = search.value
      .toLowerCase()
      .split(/[\s.]+/)
      .filter(Boolean);
    const name = `${knob.path[0]} ${knob.owner} ${knob.label}`.toLowerCase();
    if (words.length > 0) return words.every((word) => name.includes(word));
    const inSection = section.value.split(' ').includes(String(knob.path[0])) && bearsOnFloor(bench, knob.path);
    return inSection && (!knob.minor || rows.has(knob.path.join('.')));
  };
  const turn = ({ path }: Knob, value: unknown) => {
    const kind = kindBehind(bench.config, path);
    if (kind && kind !== bench.choices.kind) bench.choose({ kind });
    set(path, value);
  };
  const build = (knobs: readonly Knob[]) => {
    rows = new Map(
      knobs.map((knob) => [knob.path.join('.'), { knob, row: knobRow(knob, (value) => turn(knob, value)) }]),
    );
    const groups = new Map<string, HTMLElement>();
    for (const { knob, row } of rows.values()) {
      const title = search.value && knob.owner !== knob.path[0] ? `${knob.path[0]}: ${knob.owner}` : knob.owner;
      groups.set(title, groups.get(title) ?? h('div', {}, h('h3', {}, title)));
      groups.get(title)?.append(row.element);
    }
    fill(list, ...groups.values(), knobs.length === 0 && h('p', 'hint', 'These rules have nothing of the kind.'));
  };
  const refresh = () => {
    const knobs = knobsOf(bench.config)
      .filter(isWanted)
      .slice(0, search.value ? MOST_FOUND : undefined);
    if (rows.size === 0 || knobs.map(({ path }) => path.join('.')).join() !== [...rows.keys()].join()) build(knobs);
    for (const { knob, row } of rows.values())
      row.show(valueAt(bench.config, knob.path), valueAt(bench.before, knob.path));
  };
  const start = () => {
    rows.clear();
    refresh();
    list.scrollTop = 0;
  };
  search.addEventListener('input', start);
  // While the file has a mistake, a slider stays where it was put, so that it can be put back.
  bench.watch(['text', 'config'], () => (bench.rules.mistake && rows.size > 0 ? undefined : refresh()));
  bench.watch(['floor'], () => section.value === 'layout' && !bench.rules.mistake && refresh());
  return h('div', 'sliders', h('div', 'lab-line finder', section, search), list);
}
