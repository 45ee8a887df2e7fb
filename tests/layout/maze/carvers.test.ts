import { expect, test } from 'vitest';
import { MAZE_STYLES } from '../../../src/config/schema/layout.ts';
import { Random } from '../../../src/core/random.ts';
import { carveMaze, type MazeStyle } from '../../../src/layout/maze/carvers.ts';

test.each(MAZE_STYLES)('%s enters every cell once, from a neighbour', (style) => {
  const tree = carveMaze({ columns: 9, rows: 7 }, 0, style, new Random('maze'));
  expect(tree.size).toBe(62);
  const place = (cell: number) => [cell % 9, Math.floor(cell / 9)] as const;
  for (const [cell, parent] of tree) {
    const [[x, y], [fromX, fromY]] = [place(cell), place(parent)];
    expect(Math.abs(x - fromX) + Math.abs(y - fromY)).toBe(1);
  }
});

test('going on from the newest cell leaves the fewest dead ends, and from a random one the most', () => {
  const deadEnds = (style: MazeStyle) =>
    900 - new Set(carveMaze({ columns: 30, rows: 30 }, 0, style, new Random('maze')).values()).size;
  expect(deadEnds('newest')).toBeLessThan(deadEnds('mixed') * 0.7);
  expect(deadEnds('mixed')).toBeLessThan(deadEnds('random'));
});

test('Aldous-Broder makes each of the 15 mazes on six cells about as often', () => {
  const random = new Random('maze');
  const counts = new Map<string, number>();
  for (let made = 0; made < 3000; made++) {
    const key = [...carveMaze({ columns: 3, rows: 2 }, 0, 'aldous-broder', random)].sort().join(' ');
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(counts.size).toBe(15);
  for (const count of counts.values()) expect(Math.abs(count - 200)).toBeLessThan(55);
});

test('a walk that would go to and fro for ever is finished all the same', () => {
  const stuck = Object.assign(new Random('maze'), { next: () => 0 });
  expect(carveMaze({ columns: 5, rows: 5 }, 0, 'aldous-broder', stuck).size).toBe(24);
});
