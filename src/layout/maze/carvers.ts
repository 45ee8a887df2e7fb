import type { MAZE_STYLES } from '../../config/schema/layout.ts';
import type { Random } from '../../core/random.ts';

export type MazeStyle = (typeof MAZE_STYLES)[number];

/** Cells are numbered row by row. */
export interface Grid {
  columns: number;
  rows: number;
}

/** For each cell but the first, the one from which it was entered, in the order of entry. */
export type MazeTree = Map<number, number>;

/** Some five times what an Aldous-Broder walk needs to cover the largest grid. */
const STEPS_PER_CELL = 400;

/** How often Growing Tree goes on from its newest cell, and not from a random one. */
const NEWEST_SHARE = { newest: 1, mixed: 0.5, random: 0, 'aldous-broder': 0 };

function neighbours(cell: number, { columns, rows }: Grid): number[] {
  const found: number[] = [];
  if (cell >= columns) found.push(cell - columns);
  if (cell % columns < columns - 1) found.push(cell + 1);
  if (cell < columns * (rows - 1)) found.push(cell + columns);
  if (cell % columns > 0) found.push(cell - 1);
  return found;
}

/** A perfect maze. Growing Tree also finishes an Aldous-Broder walk that runs out of steps. */
export function carveMaze(grid: Grid, first: number, style: MazeStyle, random: Random): MazeTree {
  const cells = grid.columns * grid.rows;
  const tree: MazeTree = new Map();
  const isNew = (cell: number) => cell !== first && !tree.has(cell);

  let steps = style === 'aldous-broder' ? STEPS_PER_CELL * cells : 0;
  for (let at = first; steps > 0 && tree.size < cells - 1; steps--) {
    const next = random.pick(neighbours(at, grid)) ?? at;
    if (isNew(next)) tree.set(next, at);
    at = next;
  }

  const growing = [first, ...tree.keys()];
  while (tree.size < cells - 1) {
    const index = random.chance(NEWEST_SHARE[style]) ? growing.length - 1 : random.int(0, growing.length - 1);
    const at = growing[index] ?? first;
    const next = random.pick(neighbours(at, grid).filter(isNew));
    if (next === undefined) growing.splice(index, 1);
    else {
      tree.set(next, at);
      growing.push(next);
    }
  }
  return tree;
}
