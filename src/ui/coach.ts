import { distance, middleOf } from '../core/geometry.ts';
import type { Exit } from '../floor/entities.ts';
import type { Floor } from '../floor/floor.ts';
import type { GameEvent } from '../sim/events.ts';
import type { State } from '../sim/state.ts';
import type { StringKey } from './strings.ts';

export interface Caption {
  key: StringKey;
  /** The kind of enemy or trap that it names. */
  cause?: string;
}

interface Lesson {
  key: StringKey;
  learnt?(state: State): boolean;
  /** It jumps the queue. */
  urgent?(state: State): boolean;
}

const LESSON_TICKS = 360;
const REMARK_TICKS = 180;
const STAIRS_RANGE = 2.4;

const LESSONS: readonly Lesson[] = [
  { key: 'hint.move' },
  {
    key: 'hint.attack',
    learnt: ({ hero }) => hero.action === 'attack',
    urgent: ({ hero, enemies }) => enemies.some((enemy) => enemy.mode !== 'hidden' && distance(enemy, hero) < 5),
  },
  {
    key: 'hint.jump',
    learnt: ({ hero }) => hero.action === 'jump',
    urgent: ({ hero, traps }) => traps.some(({ entity }) => distance(entity, hero) < 4),
  },
  { key: 'hint.run', learnt: ({ hero }) => hero.action === 'run' },
  { key: 'hint.throw', learnt: ({ hero, carry }) => hero.action === 'throw' || carry.knives === 0 },
  { key: 'hint.camera' },
  { key: 'hint.map' },
];

const REMARKS: Partial<Record<GameEvent['type'], StringKey>> = {
  'door-locked': 'say.locked',
  'exit-opened': 'say.open',
  'gates-closed': 'say.arena',
  'life-gained': 'say.life',
};

function remarkOn(event: GameEvent): Caption | undefined {
  if (event.type === 'hero-died') return { key: 'say.died', cause: event.cause };
  if (event.type === 'picked-up' && (event.kind === 'map' || event.kind === 'compass')) {
    return { key: `say.${event.kind}` };
  }
  const key = REMARKS[event.type];
  return key && { key };
}

/** Chooses the one line to show during play: a remark on what just happened, a staircase's name, or a lesson. */
export class Coach {
  private readonly exits: Exit[];
  private readonly ticksLeft = new Map<Lesson, number>();
  private remark: { caption: Caption; until: number } | undefined;

  constructor(floor: Floor) {
    this.exits = floor.entities.filter((entity): entity is Exit => entity.class === 'marker' && entity.kind === 'exit');
    if (floor.depth === 1) for (const lesson of LESSONS) this.ticksLeft.set(lesson, LESSON_TICKS);
  }

  /** Call once a tick. */
  caption(state: State, events: readonly GameEvent[], teach: boolean): Caption | undefined {
    for (const event of events) {
      const caption = remarkOn(event);
      if (caption) this.remark = { caption, until: state.tick + REMARK_TICKS };
    }
    for (const lesson of this.ticksLeft.keys()) if (lesson.learnt?.(state)) this.ticksLeft.delete(lesson);
    if (state.outcome) return undefined;
    if (this.remark && state.tick < this.remark.until) return this.remark.caption;
    return this.stairs(state) ?? (teach ? this.lesson(state) : undefined);
  }

  private stairs({ hero, exitOpen }: State): Caption | undefined {
    const away = (exit: Exit) => distance(middleOf(exit), hero);
    const [exit] = this.exits.filter((each) => away(each) < STAIRS_RANGE).sort((a, b) => away(a) - away(b));
    if (exit && !exitOpen) return { key: 'say.barred' };
    return exit?.tier && { key: `tier.${exit.tier}` };
  }

  private lesson(state: State): Caption | undefined {
    const waiting = [...this.ticksLeft.keys()];
    const lesson = waiting.find((each) => each.urgent?.(state)) ?? waiting[0];
    if (!lesson) return undefined;
    // The first lesson waits for the player, and then is soon over.
    const moving = state.hero.vx !== 0 || state.hero.vy !== 0;
    const left = (this.ticksLeft.get(lesson) ?? 0) - (lesson === LESSONS[0] ? +moving * 6 : 1);
    if (left > 0) this.ticksLeft.set(lesson, left);
    else this.ticksLeft.delete(lesson);
    return { key: lesson.key };
  }
}
