import { inline } from '../../config/edit.ts';
import { ruleSchema } from '../../config/schema/spawns.ts';
import type { RuleConfig } from '../../config/types.ts';
import { scoreOf } from '../../content/weights.ts';
import type { Point } from '../../core/geometry.ts';
import { roundTo } from '../../core/maths.ts';
import { percent } from '../../core/words.ts';
import type { Entity } from '../../floor/entities.ts';
import { type Floor, tileAt } from '../../floor/floor.ts';
import { floorCommand } from '../../floor/forms/command.ts';
import { TILE_NAMES } from '../../floor/forms/glyphs.ts';
import { regionMap } from '../../floor/regions.ts';
import { type Child, fill, h } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { facts } from '../controls.ts';
import { portrait } from '../map/pictures.ts';
import { describeReason } from '../words.ts';
import type { Trace } from '../work/trace.ts';

const PLAIN_RULE = { ...ruleSchema.parse({}), chance: undefined };
const TICK_FIELDS = ['period', 'phase', 'warn', 'active'];

function fieldRows(own: object): [string, string][] {
  const spell = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(spell).join(' ') || 'nothing';
    return typeof value === 'object' && value ? Object.values(value).join() : String(value);
  };
  return Object.entries(own)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, spell(value) + (TICK_FIELDS.includes(key) ? ' ticks' : '')]);
}

/** The chance as a lit stretch of a bar, and the roll as a pin on it. */
function oddsBar(chance: number, roll: number): HTMLElement {
  return h('div', { class: 'odds', style: `--chance:${percent(chance)};--roll:${percent(roll)}` });
}

/** A rule without the keys that are at their default, a line to a key and to a condition. */
function ruleText(name: string, { when, ...rest }: RuleConfig): string {
  const line = (indent: string, [key, value]: [string, unknown]) => `${indent}${key}: ${inline(value)}`;
  const own = Object.entries(rest).filter(([key, value]) => value !== Reflect.get(PLAIN_RULE, key));
  const conditions = Object.entries(when).map((entry) => line('    ', entry));
  return [
    `${name}:`,
    ...own.map((entry) => line('  ', entry)),
    ...(conditions.length > 0 ? ['  when:'] : []),
    ...conditions,
  ].join('\n');
}

function thingFacts(bench: Bench, floor: Floor, entity: Entity): Child[] {
  const { trace, config } = bench;
  const { kind, class: _, x, y, room: _room, corridor: _corridor, rule, ...own } = entity;
  const thing = trace?.things[trace.floor.entities.indexOf(entity)];
  const unknown = rule ? `Rule ${rule} placed it. Its roll is not kept in a file.` : 'Drawn, or part of the structure.';
  const why = thing ? describeReason(entity, thing.reason) : trace ? 'Painted in the lab.' : unknown;
  const written = rule !== undefined && Object.hasOwn(config.spawns, rule) ? config.spawns[rule] : undefined;
  return [
    h('h2', {}, portrait(kind, config, floor.look), kind, h('small', {}, `${x},${y}`)),
    h('p', 'why', why),
    thing?.reason?.roll !== undefined && oddsBar(thing.reason.chance, thing.reason.roll),
    written && h('pre', {}, ruleText(rule ?? '', written)),
    facts([...fieldRows(own), ['adds to score', String(roundTo(scoreOf(entity, config), 0.01))]]),
  ];
}

function rollTable(trace: Trace | undefined, region: number): Child {
  const rolls = (trace?.steps ?? []).flatMap((step) => (step.type === 'rule' ? step.rolls : []));
  const rows = rolls
    .filter((roll) => roll.region === region)
    .map(({ rule, chance, roll, placed }) => {
      const cells = [rule, percent(chance), percent(roll), roll < chance ? String(placed) : '–'];
      return h('tr', roll < chance ? 'hit' : '', ...cells.map((cell) => h('td', {}, cell)));
    });
  const head = h('tr', {}, ...['rule', 'odds', 'roll', 'put'].map((name) => h('th', {}, name)));
  return rows.length > 0 && h('table', {}, h('caption', {}, 'Every roll made here'), head, ...rows);
}

function regionFacts({ trace }: Bench, floor: Floor, { x, y }: Point): Child[] {
  const id = x >= 0 && x < floor.width ? regionMap(floor)[y * floor.width + x] : undefined;
  const room = floor.rooms.find((each) => each.id === id);
  const corridor = floor.corridors.find((each) => each.id === id);
  const { sentence, pattern, rhythm } = floor.phrases.find(({ region }) => region === id) ?? {};
  const own = room
    ? { role: room.role, special: room.special, shape: room.shape, size: `${room.w}×${room.h}` }
    : { joins: `${corridor?.from} and ${corridor?.to}`, length: corridor?.length };
  if (!id) return [];
  return [
    h('h2', {}, `${room ? 'Room' : 'Corridor'} ${id}`),
    facts(fieldRows({ ...own, phrase: sentence, pattern, rhythm })),
    rollTable(trace, id),
  ];
}

function floorFacts(floor: Floor): Child[] {
  const { algorithm: layout, look, width, height, rooms, difficulty } = floor;
  const { score, target, ...others } = difficulty;
  return [
    h('h2', {}, 'This floor'),
    facts(fieldRows({ layout, look, size: `${width}×${height}`, rooms: rooms.length, score, target, ...others })),
    h(
      'pre',
      'command',
      ...floorCommand(floor)
        .split(/(?<= )(?=--)/)
        .map((part) => h('span', {}, part)),
    ),
    h(
      'p',
      'hint',
      'Click any thing to see the rule that placed it, its odds and its roll. Drag to pan, scroll to zoom.',
    ),
    h('p', 'hint', 'On the map, arrows move a cursor, N and P go from thing to thing, + and - zoom and 0 fits.'),
  ];
}

function tileFacts(bench: Bench, floor: Floor, { x, y }: Point): Child[] {
  const things = floor.entities.filter((entity) => entity.x === x && entity.y === y);
  const bare = things.length === 0 && h('h2', {}, TILE_NAMES[tileAt(floor, x, y)], h('small', {}, `${x},${y}`));
  const mishaps = bench.runs.flatMap(({ summary, mishaps: all }) =>
    all
      .filter((mishap) => Math.abs(mishap.x - x - 0.5) <= 1 && Math.abs(mishap.y - y - 0.5) <= 1)
      .map(({ cause, fatal }) => h('p', {}, `The ${summary.persona} was ${fatal ? 'killed' : 'hurt'} here: ${cause}.`)),
  );
  return [
    bare,
    ...things.flatMap((entity) => thingFacts(bench, floor, entity)),
    ...mishaps,
    ...regionFacts(bench, floor, { x, y }),
  ];
}

/** Says what is on the chosen tile and why, or else describes the floor. */
export function inspector(bench: Bench): HTMLElement {
  const element = h('div', { class: 'tool inspector', tabindex: 0 });
  const spoken = h('p', { class: 'unseen', role: 'status' });
  const body = h('div', 'lab-stack');
  element.append(spoken, body);
  bench.watch(['floor', 'selection', 'config', 'bots'], () => {
    const { floor, selected } = bench;
    fill(body, ...(floor ? (selected ? tileFacts(bench, floor, selected) : floorFacts(floor)) : []));
  });
  bench.watch(['selection'], () => {
    const parts = bench.selected ? [...body.querySelectorAll('h2, .why')] : [];
    spoken.textContent = parts.map((part) => [...part.childNodes].map((node) => node.textContent).join(' ')).join('. ');
  });
  return element;
}
