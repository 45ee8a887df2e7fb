import { GROUPS, type Group } from '../config/kinds.ts';
import type { Entity } from '../floor/entities.ts';
import type { Phrase } from '../floor/floor.ts';
import { canonicalEntity } from '../floor/forms/canonical.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { Area } from './area.ts';
import { Reasons } from './reasons.ts';
import type { Setting } from './setting.ts';
import type { Site } from './site.ts';
import { rankFactor, type Worth, worthOf } from './weights.ts';

/** What each area holds, in the order of the site's areas. */
export type Contents = (readonly Entity[])[];

function groupOfEntity(entity: Entity): Group | undefined {
  const family = entity.class;
  if (family === 'item' || family === 'trap' || family === 'enemy') return family;
  if (family === 'boss' || family === 'terrain') return family === 'boss' ? 'enemy' : 'scenery';
  const { kind } = entity;
  if (kind === 'chest' || kind === 'shrine') return 'item';
  return kind === 'pot' || kind === 'pillar' ? 'scenery' : undefined;
}

/** A loop, since this is the generator's commonest step and `toSpliced` is slow for short lists. */
function withLast(entities: readonly Entity[], last: Entity): Entity[] {
  const longer = new Array<Entity>(entities.length + 1);
  for (let index = 0; index < entities.length; index++) longer[index] = entities[index] as Entity;
  longer[entities.length] = last;
  return longer;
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
  private readonly kinds = new Map<string, { count: number } & Worth>();
  private readonly rules = new Map<string, { count: number }>();

  constructor(
    readonly site: Site,
    readonly setting: Setting,
    readonly reasons = new Reasons(),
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
    for (const [kind, { count, score, classic }] of this.kinds) copy.kinds.set(kind, { count, score, classic });
    for (const [rule, { count }] of this.rules) copy.rules.set(rule, { count });
    copy.score = this.score;
    copy.classic = this.classic;
    return copy;
  }

  in(area: Area): readonly Entity[] {
    return this.contents[area.index] ?? [];
  }

  entities(): Entity[] {
    const all: Entity[] = [];
    for (const entities of this.contents) for (const entity of entities) all.push(entity);
    return all;
  }

  /** By row, then column. */
  inReadingOrder(): Entity[] {
    const entities = this.entities();
    // Sorting plain numbers, each a tile with an index packed in, is several times as quick as sorting by a function.
    const fitsWord = entities.length * this.taken.length < 2 ** 32;
    const keys = new (fitsWord ? Uint32Array : Float64Array)(entities.length);
    for (let index = 0; index < keys.length; index++)
      keys[index] = this.map.index(entities[index] as Entity) * keys.length + index;
    keys.sort();
    return entities.map((_, rank) => entities[(keys[rank] as number) % keys.length] as Entity);
  }

  /** Of a kind, or of a whole group of kinds. */
  holds(area: Area, kindOrGroup: string): number {
    const isGroup = (GROUPS as readonly string[]).includes(kindOrGroup);
    let count = 0;
    for (const entity of this.in(area)) if ((isGroup ? groupOfEntity(entity) : entity.kind) === kindOrGroup) count++;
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
    return this.kinds.get(kind)?.count ?? 0;
  }

  countByRule(rule: string): number {
    return this.rules.get(rule)?.count ?? 0;
  }

  isTaken(tile: number): boolean {
    return this.taken[tile] !== 0;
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
    this.contents[area.index] = withLast(this.in(area), entity);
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
    let ofKind = this.kinds.get(kind);
    if (!ofKind) {
      const { score, classic } = worthOf(entity, config);
      ofKind = { count: 0, score, classic };
      this.kinds.set(kind, ofKind);
    }
    ofKind.count += change;
    this.score += change * ofKind.score * rankFactor(entity, config);
    this.classic += change * ofKind.classic;
    if (rule === undefined) return;
    const ofRule = this.rules.get(rule);
    if (ofRule) ofRule.count += change;
    else this.rules.set(rule, { count: change });
  }
}
