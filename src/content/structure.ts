import { centreOf, distance, kingDistance, type Point } from '../core/geometry.ts';
import { minBy } from '../core/maths.ts';
import { TIERS } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import { type Entity, MAX_ELITE } from '../floor/entities.ts';
import { SANCTUARY } from '../floor/fairness.ts';
import type { Room } from '../floor/floor.ts';
import { canonicalEntity } from '../floor/forms/canonical.ts';
import type { Area } from './area.ts';
import type { Draft } from './draft.ts';
import { bossAt } from './setting.ts';

/** Tiles from one staircase to the next. */
const STAIR_PITCH = 2;

function put(draft: Draft, area: Area, entity: Entity): void {
  draft.add(area, canonicalEntity(entity));
}

function nearestFree(
  draft: Draft,
  area: Area,
  to: Point,
  suits: (at: Point) => boolean = () => true,
): Point | undefined {
  for (const tiles of [area.inner, area.ground]) {
    const free = tiles.filter((tile) => draft.isFree(area, tile)).map((tile) => draft.map.point(tile));
    const best = minBy(free.filter(suits), (at) => distance(at, to));
    if (best) return best;
  }
  return undefined;
}

/** North of the middle in a small room, so that the rest of it can still hold a guarded chest. */
function focusOf(room: Room): Point {
  const middle = centreOf(room);
  return { x: middle.x, y: Math.max(room.y + 1, Math.min(middle.y, room.y + room.h - 7)) };
}

function placeStart(draft: Draft, area: Area, room: Room): void {
  const at = nearestFree(draft, area, focusOf(room));
  if (!at) return;
  put(draft, area, { class: 'marker', kind: 'start', ...at });
  draft.site.keepCalm(at, SANCTUARY);
}

function placeStairs(draft: Draft, area: Area, room: Room): void {
  const { config, depth } = draft.setting;
  const { site, map } = draft;
  const boss = bossAt(config, depth);
  const focus = boss ? { x: centreOf(room).x, y: room.y + 2 } : focusOf(room);
  const tiers = config.evolution?.enabled ? TIERS : [undefined];
  const rowAt = ({ x, y }: Point) =>
    tiers.map((_, index) => ({ x: x + (index - (tiers.length >> 1)) * STAIR_PITCH, y }));
  // Stairs just inside a doorway would be walked into by accident.
  const fits = (clearance: number) => (at: Point) =>
    area.inner.includes(map.index(at)) && !site.calm[map.index(at)] && area.isClearOfDoorways(at, clearance);
  const middle = [3, 2, 1].reduce<Point | undefined>(
    (found, clearance) => found ?? nearestFree(draft, area, focus, (at) => rowAt(at).every(fits(clearance))),
    undefined,
  );
  const stairs: Point[] = [];
  for (const [index, tier] of tiers.entries()) {
    const apart = (at: Point) => stairs.every((other) => kingDistance(at, other) >= STAIR_PITCH);
    const at = middle ? rowAt(middle)[index] : nearestFree(draft, area, focus, apart);
    if (!at) continue;
    stairs.push(at);
    put(draft, area, { class: 'marker', kind: 'exit', ...at, tier });
  }
  for (const at of stairs) site.keepCalm(at, 1);
  const lair = boss && nearestFree(draft, area, centreOf(room));
  if (lair)
    put(draft, area, { class: 'boss', kind: boss.kind, ...lair, elite: Math.min(MAX_ELITE, boss.elite) || undefined });
}

function placePillars(draft: Draft, area: Area, { x, y, w, h }: Room): void {
  const stops = (from: number, span: number) =>
    span >= 13 ? [from + 2, from + (span >> 1), from + span - 3] : [from + 2, from + span - 3];
  const middle = centreOf({ x, y, w, h });
  for (const row of stops(y, h)) {
    for (const column of stops(x, w)) {
      const at = { x: column, y: row };
      if (distance(at, middle) > 1 && draft.isFree(area, draft.map.index(at)))
        put(draft, area, { class: 'fixture', kind: 'pillar', ...at });
    }
  }
}

/** A key lies in an ordinary room, which no door closes, and tends to be well away from its vault. */
function placeKey(draft: Draft, vault: Room, random: Random): void {
  const open = draft.site.areas.filter(({ room }) => room && !room.special);
  const odds = (room: Room) => distance(centreOf(room), centreOf(vault)) * (room.role === 'normal' ? 1 : 0.001);
  const first = random.weighted(open.map((area) => [area, area.room ? odds(area.room) : 0] as const));
  for (const area of first ? [first, ...open] : open) {
    const at = area.room && nearestFree(draft, area, centreOf(area.room));
    if (!at) continue;
    put(draft, area, { class: 'item', kind: 'key', ...at, lock: vault.id });
    return;
  }
}

/** Places what belongs to the layout and not to any rule: start, stairs, boss, barriers, pillars and keys. */
export function placeStructure(draft: Draft, random: Random): void {
  const { site } = draft;
  for (const barrier of site.shell.barriers) {
    const area = site.areaAt(barrier);
    if (area) put(draft, area, barrier);
  }
  for (const area of site.areas) if (area.room?.role === 'entrance') placeStart(draft, area, area.room);
  for (const area of site.areas) if (area.room?.role === 'exit') placeStairs(draft, area, area.room);
  for (const barrier of site.shell.barriers) site.keepCalm(barrier, 1);
  for (const area of site.areas) if (area.room?.shape === 'pillared') placePillars(draft, area, area.room);
  for (const { room } of site.areas) if (room?.special === 'vault') placeKey(draft, room, random);
}
