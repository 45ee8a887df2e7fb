import { InputError } from '../core/errors.ts';
import { type Entity, isBoulder, isFoe } from '../floor/entities.ts';
import { contentFaults } from '../floor/fairness.ts';
import type { Fault } from '../floor/fault.ts';
import { Cell } from '../floor/tile-map.ts';
import type { Draft } from './draft.ts';

export interface RepairStep {
  type: 'repair';
  fault: Fault;
  action: 'retimed' | 'removed' | 'filled';
}

/** Rounds in which a group of traps loses only its latest part. After that it goes whole. */
const GENTLE_ROUNDS = 6;
const ROUNDS = 200;

/** Takes entities away, and with them whatever they alone guarded and that thing's other guards. */
function remove(draft: Draft, culprits: readonly Entity[]): void {
  const { map, reasons } = draft;
  const guarded = (entity: Entity) => (entity.class === 'trap' ? reasons.get(entity)?.anchor : undefined);
  // By tile, since an entity may have been swapped for a changed copy.
  const gone = new Set(
    culprits.flatMap((culprit) => [culprit, guarded(culprit) ?? culprit]).map((at) => map.index(at)),
  );
  const isGone = (entity: Entity) => {
    const anchor = guarded(entity);
    return (
      culprits.includes(entity) || (!!entity.rule && gone.has(map.index(anchor?.kind === 'chest' ? anchor : entity)))
    );
  };
  const homes = new Set(culprits.map(({ room, corridor }) => room ?? corridor));
  for (const area of draft.site.areas) if (homes.has(area.id)) draft.remove(area, isGone);
}

/** Puts traps in step on one slower clock, which leaves a long quiet spell that they all share. */
function retime(draft: Draft, traps: readonly Entity[]): void {
  const cycling = traps.flatMap((trap) => (trap.class === 'trap' && trap.behaviour !== 'boulder' ? [trap] : []));
  const period = Math.round(1.25 * Math.max(...cycling.map((trap) => trap.period)));
  for (const trap of cycling) {
    const area = draft.site.areas.find((candidate) => draft.in(candidate).includes(trap));
    const active = trap.behaviour === 'blade' ? period : trap.active;
    if (area) draft.swap(area, trap, { ...trap, trigger: 'timed', period, phase: 0, active });
  }
}

function fillPit({ map }: Draft, first: number): boolean {
  const pit = [first];
  const isPit = map.cells[first] === Cell.pit;
  for (const tile of pit) {
    if (map.cells[tile] !== Cell.pit) continue;
    map.cells[tile] = Cell.ground;
    pit.push(...map.sides.map((side) => tile + side));
  }
  return isPit;
}

function mend(draft: Draft, fault: Fault, culprits: Entity[], round: number): RepairStep['action'] | undefined {
  if (culprits.length === 0) {
    const { map, site } = draft;
    const area = site.areaAt(fault);
    const inWay = area ? draft.in(area).filter((entity) => entity.class === 'fixture' && entity.rule) : [];
    if (fillPit(draft, map.index(fault))) return 'filled';
    if (inWay.length > 0) {
      remove(draft, inWay.slice(-1));
      return 'removed';
    }
    return fillPit(draft, map.cells.indexOf(Cell.pit)) ? 'filled' : undefined;
  }
  if (fault.rule === 'route' && round === 0) {
    retime(draft, culprits);
    return 'retimed';
  }
  // Guards go last, since their treasure goes with them.
  const latest = culprits.findLast((entity) => !draft.reasons.get(entity)?.anchor) ?? culprits.at(-1);
  const batch = latest && draft.reasons.get(latest)?.batch;
  const gentle = fault.rule === 'route' && round < GENTLE_ROUNDS;
  remove(draft, gentle ? culprits.filter((entity) => draft.reasons.get(entity)?.batch === batch) : culprits);
  return 'removed';
}

/** Checks a draft, and retimes or removes whatever is unfair until nothing is. */
export function repair(draft: Draft, observe?: (step: RepairStep) => void): void {
  const { site, setting } = draft;
  /** For each place, the rounds that have already tried to mend it. */
  const tries = new Map<number | undefined, number>();
  for (let round = 0; ; round++) {
    const entities = draft.entities();
    const faults = contentFaults(draft.map, site.regions, site.shell.rooms, entities, setting.config);
    const [first] = faults;
    if (!first) return;
    let mended = false;
    // Faults with a clear culprit often cause the others.
    const blamed = faults.filter(({ culprits }) => culprits.length > 0);
    const tried = new Map(tries);
    for (const fault of blamed.length > 0 ? blamed : [first]) {
      const place = site.areaAt(fault)?.id;
      const culprits = fault.culprits.flatMap((id) => entities[id] ?? []);
      const action = mend(draft, fault, culprits, tried.get(place) ?? 0);
      if (fault.rule === 'route') tries.set(place, (tried.get(place) ?? 0) + 1);
      if (action) observe?.({ type: 'repair', fault, action });
      mended ||= !!action;
    }
    // A boulder, an enemy or a puddle is no part of any route, so losing one cannot call for a new proof.
    const isAside = (entity?: Entity) => !!entity && (isBoulder(entity) || isFoe(entity) || entity.class === 'terrain');
    const settled = ({ rule, culprits }: Fault) =>
      rule !== 'reach' && culprits.length > 0 && culprits.every((id) => isAside(entities[id]));
    if (faults.every(settled)) return;
    if (!mended || round === ROUNDS) {
      throw new InputError(`these rules give no fair floor: at ${first.x},${first.y} ${first.message}`);
    }
  }
}
