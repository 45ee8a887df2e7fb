import type { Cycle, FloorTrap } from '../../floor/entities.ts';
import type { TrapPose } from '../../floor/trap-cycle.ts';
import { COLOURS } from '../colours.ts';
import { easeOut, mix, noise, ramp } from '../curves.ts';
import { frameAt } from '../gpu/atlas.ts';
import type { Stage } from '../stage.ts';

const SPIKE_HEIGHT = 0.72;
const SPIKE_PEEK = 0.36;
const PLATE_HEIGHT = 0.03;
/** Ticks that spikes take to shoot out, and to draw back. */
const STRIKE_TICKS = 3;

/** How far out a trap's points are, from 0 to 1. They are never fully out unless they can hurt. */
export function extension(trap: Cycle, { stage, progress }: TrapPose, peek: number): number {
  if (stage === 'warn') return peek * easeOut(ramp(progress, 0, 0.3));
  if (stage !== 'active') return 0;
  const ticks = progress * trap.active;
  return mix(peek, 1, ramp(ticks, -1, STRIKE_TICKS - 1)) * mix(0.3, 1, ramp(trap.active - ticks, 0, STRIKE_TICKS));
}

/** A quick tremble, in tiles, while a trap warns. */
export function rattle({ tick }: Stage, pose: TrapPose, salt: number): number {
  return pose.stage === 'warn' ? Math.sin(tick * 1.9 + salt * 2.4) * mix(0.02, 0.045, pose.progress) : 0;
}

export function drawFloorSpikes(stage: Stage, trap: FloorTrap, pose: TrapPose): void {
  const { models, textures, atlas } = stage;
  const x = trap.x + 0.5;
  const y = trap.y + 0.5;
  const raised = trap.trigger === 'hero' && pose.stage === 'ready';
  const brush = stage.spotlight(x, y);
  const plate = atlas.texture(trap.trigger === 'hero' ? 'pressure-plate' : 'spike-plate');
  brush.shade = 0.82;
  models.at(x, y).box(0.94, raised ? 0.1 : PLATE_HEIGHT, 0.94, textures.iron, plate);
  const out = extension(trap, pose, SPIKE_PEEK);
  if (out === 0) return;
  brush.glow = 1;
  brush.shade = 1.1;
  for (let spike = 0; spike < 4; spike++) {
    models.at(x + (spike & 1) * 0.5 - 0.25 + rattle(stage, pose, spike), y + (spike >> 1) * 0.5 - 0.25, PLATE_HEIGHT);
    models.spin(0.6).spike(mix(0.1, 0.17, out), SPIKE_HEIGHT * out);
  }
  if (pose.stage === 'warn') stage.pool(x, y, 1.35, COLOURS.blood, mix(0.6, 1.4, pose.progress));
}

export function drawFlame(stage: Stage, trap: FloorTrap, pose: TrapPose): void {
  const { models, textures, atlas, sprites, brush, layers } = stage;
  const x = trap.x + 0.5;
  const y = trap.y + 0.5;
  stage.spotlight(x, y);
  models.at(x, y).box(0.94, PLATE_HEIGHT, 0.94, textures.iron, atlas.texture('flame-vent'));
  const out = extension(trap, pose, 0.24 + rattle(stage, pose, 0) * 1.5);
  if (out <= 0) return;
  brush.ink(COLOURS.white);
  sprites
    .at(x, y, 0)

    .scale(mix(0.45, 1.1, out), out * 1.05);
  sprites.stand(layers.things, frameAt(atlas.clip('flame'), stage.clock + noise(trap.x, trap.y)));
  stage.pool(x, y, mix(0.9, 1.9, out), COLOURS.fire, 0.7);
}

/** Four slabs over a pit: they shake, drop one after another, and float back once it is safe again. */
export function drawCrumble(stage: Stage, trap: FloorTrap, pose: TrapPose): void {
  const { models, textures } = stage;
  const brush = stage.light(trap.x + 0.5, trap.y + 0.5);
  const ticks = pose.stage === 'active' ? pose.progress * trap.active : 0;
  const rested = pose.progress * (trap.period - trap.warn - trap.active);
  brush.glow = 0.2;
  for (let slab = 0; slab < 4; slab++) {
    const drop = (pose.stage === 'rest' ? ramp(rested, 8 + slab, 0) : ramp(ticks, slab, slab + 20)) ** 2;
    if (drop === 1) continue;
    const shake = rattle(stage, pose, slab);
    const size = 0.46 * (1 - drop * 0.6);
    brush.shade = 1 - drop * 0.85;
    models.at(trap.x + 0.25 + (slab & 1) * 0.5 + shake, trap.y + 0.25 + (slab >> 1) * 0.5, -0.2 - drop * 2);
    models
      .spin((slab * Math.PI) / 2)
      .tip(shake * 3 + drop)
      .box(size, 0.2, size, textures.pit, textures.crumble);
  }
}
