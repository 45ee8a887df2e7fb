import { sum } from '../core/maths.ts';
import { counted, percent } from '../core/words.ts';
import type { Entity } from '../floor/entities.ts';
import type { Reason, Step, TileStage, Trace } from './work/trace.ts';

const STAGES: Record<TileStage, string> = {
  room: 'Room carved',
  corridor: 'Corridor dug',
  loop: 'Extra corridor closes a loop',
  fill: 'Chambers filled with noise',
  automaton: 'Automaton pass',
  walls: 'Walls raised, pits sunk',
};

/** What one step of generation did, in a line. */
export function describeStep(step: Step, { floor, things }: Trace, index: number): string {
  const kept = things.filter((thing) => thing.step === index).length;
  switch (step.type) {
    case 'cut': {
      const [whole, first, second] = [step.cell, ...step.parts].map(({ w, h }) => `${w}×${h}`);
      return `Cut ${whole} into ${first} and ${second}`;
    }
    case 'tiles':
      return `${STAGES[step.stage]}: ${counted(step.changes.tiles.length, 'tile')} changed`;
    case 'structure':
      return `Start, stairs, doors, keys and pillars: ${counted(kept, 'thing')}`;
    case 'rule': {
      const hits = step.rolls.filter(({ roll, chance }) => roll < chance).length;
      const placed = sum(step.rolls, (roll) => roll.placed);
      return `Rule ${step.rule}: ${hits} of ${counted(step.rolls.length, 'roll')} hit, ${placed} placed, ${kept} on the final floor`;
    }
    case 'grammar':
      return `The grammar wrote ${counted(floor.phrases.length, 'phrase')}`;
    case 'evolved':
      return `Evolution, child ${step.evaluation}: best score ${step.score.toFixed(1)} for a target of ${step.target}`;
    case 'repair':
      return `Repair at ${step.fault.x},${step.fault.y}: ${step.fault.message}; ${step.action}`;
    case 'done':
      return `Finished and proved fair: ${counted(floor.rooms.length, 'room')}, ${counted(floor.entities.length, 'thing')}`;
  }
}

/** Why a generated thing is where it is. */
export function describeReason({ rule }: Entity, reason: Reason | undefined): string {
  if (!reason) return 'Part of the structure of the floor. No rule rolled for it.';
  const odds = percent(reason.chance);
  switch (reason.by) {
    case 'roll':
      return `Rule ${rule} had a chance of ${odds} here, and rolled ${percent(reason.roll ?? 0)}.`;
    case 'least':
      return `Rule ${rule} had too few after its rolls at ${odds}, so this was added to reach the least.`;
    case 'evolution':
      return `Evolution added it to meet the target score, through rule ${rule} (chance ${odds}), with no roll.`;
    case 'grammar':
      return 'The grammar placed it, as one beat of the phrase below.';
  }
}
