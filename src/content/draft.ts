import type { Group } from '../config/kinds.ts';
import type { Point } from '../core/geometry.ts';
import type { Entity } from '../floor/entities.ts';
import type { Phrase } from '../floor/floor.ts';
import { canonicalEntity } from '../floor/forms/canonical.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { Area } from './area.ts';
import type { Setting } from './setting.ts';
import type { Site } from './site.ts';
import { classicScoreOf, scoreOf } from './weights.ts';

/** What each area holds, in the order of the site's areas. */
export type Contents = (readonly Entity[])[];

/** Why an entity is on the floor. */
export interface Reason {
  /** The chance of the rule there, and what was rolled against it. No roll if `least` or evolution asked for it. */
  chance: number;
  roll?: number;
  by: 'roll' | 'least' | 'evolution' | 'grammar';
  /** What it was placed to guard. */
  anchor?: Entity;
  /** Shared by the things that one roll placed, which come and go together. */
  batch: object;
}

function groupOfEntity({ class: family, kind }: Entity): Group | undefined {
  if (family === 'item' || kind === 'chest' || kind === 'shrine') return 'item';
  if (family === 'enemy' || family === 'boss') return 'enemy';
  if (family === 'trap') return family;
  return family === 'terrain' || kind === 'pot' || kind === 'pillar' ? 'scenery' : undefined;
}

/** A floor's content while it is being placed. Entities in it are never changed, only replaced. */
export class Draft {
  /** The site's tiles, plus the pits that phrases add. */
  readonly map: TileMap;
  readonly contents: Contents;
  readonly phrases: (Phrase | undefined)[];
  score = 0;
  classic = 0;
  private readonly taken: Uint8Array;
  private readonly kinds = new Map<string, number>();
  private readonly rules = new Map<string, number>();

  constructor(
    readonly site: Site,
    readonly setting: Setting,
    readonly reasons = new Map<Entity, Reason>(),
    map = site.map,
  ) {
    this.map = map.copy();
    this.contents = site.areas.map(() => []);
    this.phrases = site.areas.map(() => undefined);
    this.taken = new Uint8Array(map.cells.length);
  }

  copy(): Draft {
    const copy = new Draft(this.site, this.setting, this.reasons, this.map);
    Object.assign(copy.contents, this.contents);
    Object.assign(copy.phrases, this.phrases);
    copy.taken.set(this.taken);
    for (const [kind, count] of this.kinds) copy.kinds.set(kind, count);
    for (const [rule, count] of this.rules) copy.rules.set(rule, count);
    copy.score = this.score;
    copy.classic = this.classic;
    return copy;
  }

  in(area: Area): readonly Entity[] {
    return this.contents[area.index] ?? [];
  }

  entities(): Entity[] {
    return ([] as Entity[]).concat(...this.contents);
  }

  /** By row, then column. */
  inReadingOrder(): Entity[] {
    const entities = this.entities();
    // Sorting plain numbers, each a tile with an index packed in, is several times as quick as sorting by a function.
    const keys = new Float64Array(entities.length);
    for (let index = 0; index < keys.length; index++)
      keys[index] = this.map.index(entities[index] as Entity) * keys.length + index;
    keys.sort();
    return entities.map((_, rank) => entities[(keys[rank] as number) % keys.length] as Entity);
  }

  /** Of a kind, or of a whole group of kinds. */
  holds(area: Area, kindOrGroup: string): number {
    let count = 0;
    for (const entity of this.in(area))
      if (entity.kind === kindOrGroup || groupOfEntity(entity) === kindOrGroup) count++;
    return count;
  }

  /** Whether a trap of this kind would keep within a room's limit on kinds. */
  admitsTrap(area: Area, kind: string): boolean {
    const kinds = [kind];
    for (const other of area.room ? this.in(area) : [])
      if (other.class === 'trap' && !kinds.includes(other.kind)) kinds.push(other.kind);
    return !area.room || kinds.length <= this.setting.config.limits.trapKindsPerRoom;
  }

  countOfKind(kind: string): number {
    return this.kinds.get(kind) ?? 0;
  }

  countByRule(rule: string): number {
    return this.rules.get(rule) ?? 0;
  }

  isTaken(point: Point): boolean {
    return this.taken[this.map.index(point)] !== 0;
  }

  /** Whether something may be put on this tile of this area. */
  isFree(area: Area, tile: number): boolean {
    const { site } = this;
    return (
      !this.taken[tile] &&
      !site.calm[tile] &&
      site.regions[tile] === area.id &&
      this.map.cells[tile] === Cell.ground &&
      !site.isDoorway(tile)
    );
  }

  /** The entity's keys must be in the canonical order: a finished floor takes it as it is. */
  add(area: Area, entity: Entity): void {
    if (area.room) entity.room = area.id;
    else entity.corridor = area.id;
    this.contents[area.index] = this.in(area).toSpliced(this.in(area).length, 0, entity);
    this.tally(entity, 1);
  }

  replace(area: Area, entities: readonly Entity[]): void {
    const old = this.in(area);
    // Two versions of an area mostly differ only in what was placed last.
    let same = entities === old ? old.length : 0;
    while (same < old.length && old[same] === entities[same]) same++;
    for (let index = same; index < old.length; index++) this.tally(old[index] as Entity, -1);
    for (let index = same; index < entities.length; index++) this.tally(entities[index] as Entity, 1);
    this.contents[area.index] = entities;
  }

  remove(area: Area, gone: (entity: Entity) => boolean): void {
    this.replace(
      area,
      this.in(area).filter((entity) => !gone(entity)),
    );
  }

  /** Puts a changed copy in an entity's place. */
  swap(area: Area, old: Entity, copy: Entity): void {
    const changed = canonicalEntity(copy);
    const reason = this.reasons.get(old);
    if (reason) this.reasons.set(changed, reason);
    this.replace(
      area,
      this.in(area).map((entity) => (entity === old ? changed : entity)),
    );
  }

  private tally(entity: Entity, change: 1 | -1): void {
    const { config } = this.setting;
    const { kind, rule, x, y } = entity;
    this.taken[y * this.map.width + x] = change === 1 ? 1 : 0;
    this.kinds.set(kind, this.countOfKind(kind) + change);
    if (rule) this.rules.set(rule, this.countByRule(rule) + change);
    this.score += change * scoreOf(entity, config);
    this.classic += change * classicScoreOf(entity, config);
  }
}
