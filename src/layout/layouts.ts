import type { LayoutName } from '../core/names.ts';
import { bspLayout } from './bsp/bsp.ts';
import { cavesLayout } from './caves/caves.ts';
import { mazeLayout } from './maze/maze.ts';
import type { Layout } from './plan.ts';
import { scatterLayout } from './scatter/scatter.ts';

export const LAYOUT_BY_NAME: Readonly<Record<LayoutName, Layout>> = {
  bsp: bspLayout,
  caves: cavesLayout,
  scatter: scatterLayout,
  maze: mazeLayout,
};
