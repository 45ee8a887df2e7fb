const FIRST = 'amber ashen brass cold dusky faint gilded hollow iron jade lost mossy pale quiet rusty sunken'.split(
  ' ',
);
const SECOND = 'bell candle crab crown ember fern goblin idol key lantern moth root skull stair vault well'.split(' ');

function below(limit: number): number {
  return Math.floor(Math.random() * limit);
}

/** Easy to read aloud and to type. */
export function randomSeed(): string {
  return [FIRST[below(FIRST.length)], SECOND[below(SECOND.length)], 1000 + below(9000)].join('-');
}

export function randomId(): string {
  return `${Date.now().toString(36)}-${below(2 ** 32).toString(36)}`;
}

/** YYYY-MM-DD in UTC, so that it is the same day all over the world. */
export function utcDay(now = new Date()): string {
  return now.toISOString().slice(0, 10);
}

export function dailySeed(now = new Date()): string {
  return `daily-${utcDay(now)}`;
}
