import type { Point } from '../../core/geometry.ts';
import { Hasher } from '../../core/hash.ts';
import { minBy, roundTo } from '../../core/maths.ts';
import { safeFileName } from '../../core/text.ts';
import type { Entity } from '../entities.ts';
import { FLOOR_FORMAT, type Floor, tileAt, VOID } from '../floor.ts';
import { canonicalFloor } from './canonical.ts';
import { floorCommand, optionWords } from './command.ts';
import { writeFields, writePoint, writeText } from './fields.ts';
import { type LegendEntry, legendFor, TILE_NAMES, usualTile } from './glyphs.ts';
import { writeJson } from './json.ts';
import { contentPlan, regionLabel, regionPlan, ruler } from './plans.ts';

/** Where the hero stood, in tiles, when a dump was saved from a running game. */
export interface HeroMark extends Point {
  tick: number;
}

const LEGEND_COLUMNS = 5;

/** Lets a reader tell an untouched dump from an edited one. */
export function floorChecksum(floor: Floor): string {
  return new Hasher().text(writeJson(floor)).hex();
}

/** Widths are fixed, not fitted, so that one new line changes no other in a diff. */
function columns(...cells: (readonly [text: string | number, width: number] | string)[]): string {
  return cells
    .map((cell) => (typeof cell === 'string' ? cell : String(cell[0]).padEnd(cell[1])))
    .join(' ')
    .trimEnd();
}

function header(floor: Floor): string[] {
  const { generator, preset, fingerprint, custom, edited } = floor.origin;
  const smallest = minBy(floor.rooms, ({ w, h }) => w * h);
  const lines = [
    ['generator', generator],
    ['seed', writeText(floor.seed)],
    ['depth', floor.depth],
    ['algorithm', floor.algorithm],
    ['look', floor.look],
    ['size', `${floor.width}x${floor.height}`],
    ['smallest room', smallest && `${smallest.w}x${smallest.h}`],
    ['scores', writeFields(floor.difficulty)],
    ['config', writeFields({ preset, fingerprint, custom, edited })],
    ['options', writeFields(optionWords(floor.origin)) || undefined],
    ['command', floorCommand(floor)],
    [
      'note',
      custom && 'FILE is the config that this floor was made with; "hollowdeep check FILE" prints its fingerprint',
    ],
    ['note', edited && 'this floor has been edited; the command makes it as it was before'],
  ] as const;
  return [
    `${FLOOR_FORMAT} version ${floor.version}`,
    ...lines.flatMap(([key, value]) => (value === undefined ? [] : columns([`${key}:`, 14], String(value)))),
  ];
}

function legendLines(legend: readonly LegendEntry[]): string[] {
  const tiles = Object.entries(TILE_NAMES).filter(([tile]) => tile !== VOID);
  const entries = [...tiles.map(([tile, kind]) => ({ class: 'tile', kind, glyph: tile + tile })), ...legend];
  return [...new Set(entries.map((entry) => entry.class))].flatMap((group) => {
    const cells = entries.filter((entry) => entry.class === group).map(({ glyph, kind }) => `${glyph} ${kind}`);
    return Array.from({ length: Math.ceil(cells.length / LEGEND_COLUMNS) }, (_, row) => {
      const inRow = cells.slice(row * LEGEND_COLUMNS, (row + 1) * LEGEND_COLUMNS);
      return columns([group, 8], ...inRow.map((cell) => [cell, 16] as const));
    });
  });
}

function entityLine(entity: Entity, floor: Floor): string {
  const { class: group, kind, x, y, room, corridor, ...own } = entity;
  const tile = tileAt(floor, x, y);
  const over = tile === usualTile(entity) ? undefined : TILE_NAMES[tile];
  const behaviour = 'behaviour' in entity && entity.behaviour !== kind ? entity.behaviour : undefined;
  return columns(
    [group, 8],
    [kind, 13],
    [writePoint(entity), 8],
    writeFields({ room, corridor, ...own, behaviour, over }),
  );
}

function details(floor: Floor): string[][] {
  const label = (id: number) => (id < 100 ? undefined : regionLabel(id));
  return [
    floor.rooms.map(({ id, x, y, w, h, ...own }) =>
      columns(
        ['room', 8],
        [id, 4],
        [writePoint({ x, y }), 8],
        [`${w}x${h}`, 6],
        writeFields({ ...own, label: label(id) }),
      ),
    ),
    floor.corridors.map(({ id, ...own }) => columns('corridor', [id, 4], writeFields({ ...own, label: label(id) }))),
    floor.entities.map((entity) => entityLine(entity, floor)),
    floor.phrases.map(({ region, ...own }) => columns(['phrase', 8], [region, 4], writeFields(own))),
  ];
}

/** `planLine` is how many lines come before the content plan's first row, without these. */
function heroLines({ x, y, tick }: HeroMark, planLine: number): string[] {
  const lines = [`; hero: ${writePoint({ x: roundTo(x, 0.001), y: roundTo(y, 0.001) })}`, `; tick: ${tick}`];
  const line = planLine + lines.length + 2 + Math.floor(y);
  return [...lines, `; in this file the hero stands at line ${line}, column ${2 * Math.floor(x) + 1}`];
}

/** The whole floor as text. The hero adds only comment lines. */
export function writeDump(source: Floor, hero?: HeroMark): string {
  const floor = canonicalFloor(source);
  const legend = legendFor(floor.entities);
  const top = header(floor);
  const middle = ['', 'REGION PLAN', ...regionPlan(floor), '', 'CONTENT PLAN', ruler(floor.width)];
  const lines = [
    top,
    hero ? heroLines(hero, top.length + middle.length) : [],
    middle,
    contentPlan(floor, legend),
    [ruler(floor.width), '', 'LEGEND'],
    legendLines(legend),
    ['', 'DETAILS'],
    ...details(floor).map((group) => (group.length > 0 ? [...group, ''] : [])),
    [`END ${floorChecksum(floor)}`],
  ];
  return `${lines.flat().join('\n')}\n`;
}

export function dumpFileName({ seed, depth }: Pick<Floor, 'seed' | 'depth'>): string {
  return `hollowdeep-${safeFileName(seed)}-depth-${depth}.txt`;
}
