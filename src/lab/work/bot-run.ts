import { playFloor, type Trial, type Watcher } from '../../bots/playtest.ts';
import type { Config } from '../../config/types.ts';
import type { Point } from '../../core/geometry.ts';
import type { Floor } from '../../floor/floor.ts';
import type { Summary } from '../../sim/summary.ts';

const TICKS_PER_POINT = 8;

export interface Mishap extends Point {
  cause: string;
  fatal: boolean;
}

export interface BotRun {
  summary: Summary;
  /** One line for each life. */
  route: Point[][];
  mishaps: Mishap[];
}

export function runBot(floor: Floor, config: Config, trial: Trial): BotRun {
  const route: Point[][] = [[]];
  const mishaps: Mishap[] = [];
  const watch: Watcher = ({ tick, hero }, events) => {
    for (const event of events) {
      if (event.type === 'hero-respawned') route.push([]);
      if (event.type === 'hero-hurt' || event.type === 'hero-died') {
        mishaps.push({ x: event.x, y: event.y, cause: event.cause, fatal: event.type === 'hero-died' });
      }
    }
    if (tick % TICKS_PER_POINT === 1) route.at(-1)?.push({ x: hero.x, y: hero.y });
  };
  return { summary: playFloor(floor, config, trial, undefined, watch).summary, route, mishaps };
}
