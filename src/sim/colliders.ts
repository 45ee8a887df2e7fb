import type { Fixture } from '../floor/entities.ts';
import { isBarrier } from '../floor/entities.ts';
import { Cell, type TileMap } from '../floor/tile-map.ts';
import type { FixtureState } from './state.ts';

/** Bits that say what stops what. */
export const Blocks = { wall: 1, fixture: 2, pit: 4, actor: 8 } as const;

export interface Collider {
  left: number;
  top: number;
  right: number;
  bottom: number;
  layer: number;
  fixture?: FixtureState;
}

const NONE: readonly Collider[] = [];
const INSET: Partial<Record<Fixture['kind'], number>> = { chest: 0.1, pot: 0.18, pillar: 0.12, shrine: 0.1 };

/** Whether a fixture is in the way at present. An opened chest still is. */
export function isStanding({ entity, open }: FixtureState): boolean {
  return !open || !(isBarrier(entity) || entity.kind === 'pot');
}

/** The boxes that cover each tile, made when first asked for. Walls merge into whole runs, so they have no seams. */
export class Colliders {
  private readonly byTile: (readonly Collider[] | undefined)[];
  private readonly runs = new Map<string, Collider>();

  constructor(
    private readonly map: TileMap,
    private readonly fixtures: ReadonlyMap<number, FixtureState>,
  ) {
    this.byTile = new Array(map.cells.length).fill(undefined);
  }

  at(x: number, y: number): readonly Collider[] {
    const tile = y * this.map.width + x;
    if (tile < 0 || tile >= this.byTile.length) return NONE;
    this.byTile[tile] ??= this.make(x, y, tile);
    return this.byTile[tile];
  }

  private make(x: number, y: number, tile: number): readonly Collider[] {
    const cell = this.map.at(x, y);
    if (cell === Cell.wall || cell === Cell.pit) {
      const [across, down] = [this.run(x, y, 1, 0), this.run(x, y, 0, 1)];
      if (down.bottom - down.top === 1) return [across];
      return across.right - across.left === 1 ? [down] : [across, down];
    }
    const fixture = this.fixtures.get(tile);
    if (!fixture) return NONE;
    const inset = INSET[fixture.entity.kind] ?? 0;
    return [
      { left: x + inset, top: y + inset, right: x + 1 - inset, bottom: y + 1 - inset, layer: Blocks.fixture, fixture },
    ];
  }

  private run(x: number, y: number, dx: number, dy: number): Collider {
    const { map } = this;
    const cell = map.at(x, y);
    let [left, top, right, bottom] = [x, y, x + 1, y + 1];
    while (map.at(left - dx, top - dy) === cell) [left, top] = [left - dx, top - dy];
    while (map.at(right - 1 + dx, bottom - 1 + dy) === cell) [right, bottom] = [right + dx, bottom + dy];
    const key = `${left} ${top} ${right} ${bottom}`;
    const run = this.runs.get(key) ?? { left, top, right, bottom, layer: cell === Cell.pit ? Blocks.pit : Blocks.wall };
    this.runs.set(key, run);
    return run;
  }
}
