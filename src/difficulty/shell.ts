import { atDepth, weightsAtDepth } from '../config/scaled.ts';
import type { Config } from '../config/types.ts';
import { bossAt, type Setting } from '../content/setting.ts';
import { clamp } from '../core/maths.ts';
import { type LayoutName, MAX_SIDE, MIN_SIDE } from '../core/names.ts';
import type { Random } from '../core/random.ts';
import type { FloorRequest } from '../floor/floor.ts';
import { Digger } from '../layout/digger.ts';
import { finishPlan, type Shell } from '../layout/finish.ts';
import { LAYOUT_BY_NAME } from '../layout/layouts.ts';
import { optionalPassages } from '../layout/loops.ts';
import type { LayoutRequest } from '../layout/plan.ts';
import { chooseSpecials } from '../layout/specials.ts';
import { chooseLoops } from './branching.ts';

function sizeAt({ layout: { sizes } }: Config, depth: number) {
  return sizes[Math.min(depth, sizes.length) - 1] ?? { side: MIN_SIDE, cell: MIN_SIDE };
}

/** How much larger the floor asked for is than the config's own. Its target grows with it, so that its rooms are as hard as ever. */
export function areaFactor(config: Config, { size, depth }: FloorRequest): number {
  const side = sizeAt(config, depth).side + config.layout.jitter / 2;
  return size ? (size.width * size.height) / (side * side) : 1;
}

function dimensions({ config, depth, tuning }: Setting, { size }: FloorRequest, random: Random) {
  const { jitter } = config.layout;
  const { side, cell } = sizeAt(config, depth);
  const draw = () => clamp(Math.round(side * (tuning.size ?? 1)) + random.int(0, jitter), MIN_SIDE, MAX_SIDE);
  const { width, height } = size ?? { width: draw(), height: draw() };
  // Cells shrink until there can be two, for the entrance and the exit.
  return { width, height, cell: Math.min(cell, Math.max(width, height) >> 1) };
}

export function algorithmOf({ config, biome }: Setting, { layout }: FloorRequest): LayoutName {
  return layout ?? biome.algorithm ?? config.layout.algorithm;
}

/** The share of rooms that should lie on a loop. */
function branchingAim({ config, depth, tuning }: Setting, { branching }: FloorRequest): number {
  return branching ?? clamp(atDepth(config.layout.branching, depth) + (tuning.branching ?? 0), 0, 1);
}

/** Lays a floor out, marks its special rooms, adds its loops and raises its walls. */
export function buildShell(
  setting: Setting,
  request: FloorRequest,
  random: Random,
  observe: LayoutRequest['observe'],
): Shell {
  const { config, depth, biome } = setting;
  const layout = LAYOUT_BY_NAME[algorithmOf(setting, request)];
  const layoutRequest: LayoutRequest = {
    ...dimensions(setting, request, random.fork('size')),
    config: config.layout,
    shapes: weightsAtDepth(biome.shapes ?? config.layout.shapes, depth),
    grandExit: bossAt(config, depth) !== undefined,
    random: random.fork('layout'),
    observe,
  };
  const plan = layout(layoutRequest);
  chooseSpecials(plan, Object.fromEntries(weightsAtDepth(config.specials, depth)), random.fork('specials'));
  const branching = branchingAim(setting, request);
  if (branching > 0) {
    const loops = random.fork('loops');
    const chosen = chooseLoops(plan, optionalPassages(plan, loops), branching, loops);
    const digger = new Digger(plan, loops, observe);
    for (const passage of chosen) digger.dig(passage, 'loop');
  }
  return finishPlan(plan, layoutRequest);
}
