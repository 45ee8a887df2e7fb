import { clamp } from '../../core/maths.ts';
import type { Place } from '../motion.ts';
import { isWall, type Terrain } from '../scenery/terrain.ts';

/** A sprite is wider than the body that collides, so it is drawn a little out from any wall that would cut it. */
export function standClear(terrain: Terrain, place: Place, clearance: number): void {
  const column = Math.floor(place.x);
  const row = Math.floor(place.y);
  // Sides before corners: once clear of a side, the corners along it are out of reach.
  for (let at = 1; at < 18; at += 2) {
    const x = column + (at % 3) - 1;
    const y = row + Math.floor((at % 9) / 3) - 1;
    if (!isWall(terrain.at(x, y))) continue;
    const dx = place.x - clamp(place.x, x, x + 1);
    const dy = place.y - clamp(place.y, y, y + 1);
    const gap = Math.sqrt(dx * dx + dy * dy);
    if (gap === 0 || gap >= clearance) continue;
    place.x += dx * (clearance / gap - 1);
    place.y += dy * (clearance / gap - 1);
  }
}
