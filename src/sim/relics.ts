import type { Config } from '../config/types.ts';
import { clamp } from '../core/maths.ts';
import { Random } from '../core/random.ts';
import type { Run } from './run.ts';

const OFFERS = 3;

/** What the shrine on the way to the run's next floor has for sale. Buying one does not change the list. */
export function relicOffers(run: Run, config: Config): string[] {
  const shuffled = new Random(run.seed).fork(run.depth).fork('relics').shuffled(Object.keys(config.relics));
  return shuffled.filter((id) => id === run.bought || !run.carry.relics.includes(id)).slice(0, OFFERS);
}

export function canBuy(run: Run, id: string, config: Config): boolean {
  const affordable = run.carry.gold >= (config.relics[id]?.price ?? Number.POSITIVE_INFINITY);
  return run.bought === undefined && affordable && relicOffers(run, config).includes(id);
}

/** The run with the relic, or unchanged if it cannot be bought. */
export function buyRelic(run: Run, id: string, config: Config): Run {
  const relic = config.relics[id];
  if (!relic || !canBuy(run, id, config)) return run;
  const { carry } = run;
  const gained = relic.effects.hearts ?? 0;
  const maxHearts = Math.max(1, carry.maxHearts + gained);
  const hearts = clamp(carry.hearts + Math.max(0, gained), 1, maxHearts);
  return {
    ...run,
    bought: id,
    carry: { ...carry, hearts, maxHearts, gold: carry.gold - relic.price, relics: [...carry.relics, id] },
  };
}
