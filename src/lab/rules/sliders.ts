import { valueAt } from '../../config/edit.ts';
import { groupOf, kindsOfRule } from '../../config/kinds.ts';
import type { Config } from '../../config/types.ts';
import { biomeAt } from '../../content/setting.ts';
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
function bearsOnFloor({ floor, config, choices }: Bench, [section, part, index]: Path): boolean {
  if (section !== 'layout' || !floor) return true;
  const biome = biomeAt(config, floor.depth);
  if (part === 'sizes') return !choices.request.size && index === Math.min(floor.depth, config.layout.sizes.length) - 1;
  if (part === 'algorithm') return !choices.request.layout && !biome.algorithm;
  if (part === 'shapes') return !biome.shapes;
  return part === floor.algorithm || !isLayoutName(part);
}

function isLayoutName(part: unknown): boolean {
  return LAYOUTS.some((layout) => layout === part);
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
      .sort((a, b) => +isLayoutName(b.path[1]) - +isLayoutName(a.path[1]))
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
  const follow = () => !bench.rules.mistake && refresh();
  bench.watch(['text', 'config'], follow);
  bench.watch(['floor'], () => section.value === 'layout' && follow());
  let { layout } = bench.choices.request;
  bench.watch(['choices'], () => {
    if (layout === bench.choices.request.layout) return;
    layout = bench.choices.request.layout;
    section.value = 'layout';
    start();
  });
  return h('div', 'sliders', h('div', 'lab-line finder', section, search), list);
}
