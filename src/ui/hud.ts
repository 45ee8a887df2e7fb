import type { Config } from '../config/types.ts';
import { distance } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { Floor } from '../floor/floor.ts';
import type { Enemy, State } from '../sim/state.ts';
import { type Child, fill, h } from './dom.ts';
import { FloorMap } from './floor-map.ts';
import { icon } from './icons.ts';
import { Minimap } from './minimap.ts';
import { formatNumber, formatTicks, kindName, relicName, t } from './strings.ts';
import { pressable } from './widgets.ts';

const MOST_HEARTS_DRAWN = 12;
const BOSS_BAR_RANGE = 16;

/** An element that is rebuilt only when the values that it shows change. */
class Gauge {
  readonly element: HTMLElement;
  private shown: string | undefined;

  constructor(className: string) {
    this.element = h('div', className);
  }

  show(values: unknown[], build: () => Child[]): void {
    const key = values.join();
    if (key === this.shown) return;
    this.shown = key;
    fill(this.element, ...build());
  }
}

function counter(sprite: string, label: string, value: number | string): HTMLElement {
  return h('span', 'counter', icon(sprite, { label }), String(value));
}

function hearts(full: number, most: number): HTMLElement {
  const label = t('stat.hearts', { hearts: full, most });
  if (most > MOST_HEARTS_DRAWN) return counter('icon-heart', label, `${full}/${most}`);
  const icons = Array.from({ length: most }, (_, index) => icon(index < full ? 'icon-heart' : 'icon-heart-empty'));
  return h('span', { class: full === 1 ? 'hearts last' : 'hearts', role: 'img', 'aria-label': label }, ...icons);
}

function bossBar({ kind, health, maxHealth }: Enemy): Child[] {
  const bar = h('div', 'bar', h('i'));
  bar.style.setProperty('--part', String(Math.max(0, health) / maxHealth));
  return [kindName(kind), bar];
}

export function bossInFight({ enemies, hero }: State): Enemy | undefined {
  return enemies.find(
    (enemy) => enemy.boss && enemy.mode !== 'idle' && enemy.mode !== 'patrol' && distance(enemy, hero) < BOSS_BAR_RANGE,
  );
}

export function relicIcon(config: Config, id: string, scale = 1): HTMLElement {
  return icon(config.relics[id]?.icon ?? '', { scale, label: relicName(id) });
}

export class Hud {
  readonly element = h('div', 'hud');
  readonly map: FloorMap;
  private readonly minimap = new Minimap();
  private readonly health = new Gauge('health');
  private readonly purse = new Gauge('purse');
  private readonly relics = new Gauge('relics');
  private readonly score = new Gauge('score');
  private readonly place = new Gauge('place');
  private readonly boss = new Gauge('boss');
  private drawnAt = '';

  constructor(
    private readonly floor: Floor,
    private readonly config: Config,
    command: (command: 'pause' | 'map') => void,
  ) {
    this.map = new FloorMap(floor);
    const buttons = {
      pause: pressable('button pause-button', () => command('pause'), icon('icon-pause', { label: t('action.pause') })),
      map: pressable('minimap stone', () => command('map'), this.minimap.element),
    };
    buttons.map.ariaLabel = t('action.map');
    for (const each of Object.values(buttons)) {
      // With the focus, they would take Space from the jump.
      each.tabIndex = -1;
      each.addEventListener('mousedown', (event) => event.preventDefault());
    }
    this.element.append(
      h('div', 'hud-left', this.health.element, this.purse.element, this.relics.element),
      h('div', 'hud-tally', this.score.element, buttons.pause),
      h('div', 'hud-right', buttons.map, this.place.element),
      this.boss.element,
    );
  }

  /** Announces the floor. */
  banner(): void {
    const { depth, look } = this.floor;
    const banner = h('div', 'banner', h('small', {}, t('common.depth', { depth })), t(`look.${look}`));
    banner.addEventListener('animationend', () => banner.remove());
    this.element.append(banner);
  }

  update(state: State, yaw: number): void {
    const { carry, hero, tick } = state;
    const hasShrines = Object.keys(this.config.relics).length > 0;
    this.health.show([carry.hearts, carry.maxHearts], () => [hearts(carry.hearts, carry.maxHearts)]);
    this.purse.show([carry.lives, carry.gold, carry.coins, carry.knives, hero.keys.length], () => [
      counter('icon-life', t('stat.lives'), carry.lives),
      counter('icon-coin', t(hasShrines ? 'stat.gold' : 'stat.coins'), hasShrines ? carry.gold : carry.coins),
      this.config.hero.knives + carry.knives > 0 && counter('icon-knife', t('stat.knives'), carry.knives),
      hero.keys.length > 0 && counter('icon-key', t('stat.keys'), hero.keys.length),
    ]);
    this.relics.show([carry.relics, hero.hasMap, hero.hasCompass], () => [
      ...carry.relics.map((id) => relicIcon(this.config, id)),
      hero.hasMap && icon('map', { label: t('say.map') }),
      hero.hasCompass && icon('compass', { label: t('say.compass') }),
    ]);
    this.score.show([carry.score], () => [h('small', {}, t('stat.score')), formatNumber(carry.score)]);
    this.place.show([Math.floor(tick / TICKS_PER_SECOND)], () => [
      counter('icon-stairs', t('stat.depth'), this.floor.depth),
      counter('icon-clock', t('stat.time'), formatTicks(tick)),
    ]);
    const boss = bossInFight(state);
    this.boss.show([boss?.id, boss?.health], () => (boss ? bossBar(boss) : []));

    const view = [hero.x * 2, hero.y * 2, yaw * 50, hero.faceX * 4, hero.faceY * 4, tick / 20].map(Math.round).join();
    if (view !== this.drawnAt) this.minimap.draw(this.map, state, yaw);
    this.drawnAt = view;
  }
}
