import { middleOf } from '../../core/geometry.ts';
import type { Floor } from '../../floor/floor.ts';
import { Cell, type TileMap } from '../../floor/tile-map.ts';
import type { Step } from '../work/trace.ts';
import { LABEL_SCALE, placeOfRegion } from './layers.ts';
import { colour, type Pen, tileRect } from './pen.ts';

const MOST_ROLLS_SHOWN = 3;

/** Picks out what one step of generation did. */
export function drawStep(pen: Pen, step: Step, floor: Floor, map: TileMap): void {
  if (step.type === 'cut') {
    pen.fill(step.parts[0], colour('gold2', 0.2));
    pen.fill(step.parts[1], colour('blue3', 0.2));
  } else if (step.type === 'tiles' && step.stage !== 'walls' && step.stage !== 'fill') {
    const [opened, closed] = [colour('gold3', 0.6), colour('red2', 0.7)];
    for (const tile of step.changes.tiles)
      pen.fill(tileRect(map.point(tile)), map.cells[tile] === Cell.void ? closed : opened);
  } else if (step.type === 'repair') {
    pen.dot(middleOf(step.fault), Math.max(8, pen.camera.scale * 1.5), colour('red2', 0.6));
  } else if (step.type === 'rule') {
    const rows = new Map<number, number>();
    for (const { region, chance, roll } of step.rolls) {
      const [place, row, hit] = [placeOfRegion(floor, region), rows.get(region) ?? 0, roll < chance];
      rows.set(region, row + 1);
      if (!place || row >= MOST_ROLLS_SHOWN) continue;
      const text = `${Math.floor(roll * 100)} ${hit ? '<' : '≥'} ${Math.round(chance * 100)}%`;
      if (pen.camera.scale < LABEL_SCALE) pen.dot(place, 3, colour(hit ? 'green4' : 'ink4'));
      else pen.label(place, text, colour(hit ? 'green4' : 'ink5'), row);
    }
  }
}
