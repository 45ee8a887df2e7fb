import { CLOCKWISE, type Point, STEP } from '../../core/geometry.ts';
import type { Blade } from '../../floor/entities.ts';
import { BLADE_RADIUS } from '../../floor/hazards.ts';
import { bladeOffset } from '../../floor/trap-cycle.ts';
import { GANTRY_HEIGHT } from '../../sim/first-state.ts';
import type { BoulderState } from '../../sim/state.ts';
import { COLOURS } from '../colours.ts';
import { ramp, TURN } from '../curves.ts';
import { TEXEL } from '../gpu/atlas.ts';
import type { Place } from '../motion.ts';
import { WALL_HEIGHT } from '../scenery/dressing.ts';
import type { Stage } from '../stage.ts';
import { clearRun, drawLane } from './telegraphs.ts';

const PIVOT_HEIGHT = 2.9;

const LONGEST_SPAN = 3;

/** A beam over a point, on posts where it meets a wall and on a rod from the roof where it does not. */
function drawBeam(stage: Stage, x: number, y: number, z: number, along: Point): void {
  const { models, textures } = stage;
  for (let way = -1; way <= 1; way += 2) {
    const run = clearRun(stage, x, y, along.x * way, along.y * way, LONGEST_SPAN);
    const length = run < LONGEST_SPAN ? run + 0.5 : 0.5;
    for (let from = 0; from < length; from++) {
      const piece = Math.min(1, length - from);
      models
        .at(x, y, z, along)
        .move(0, 0, way * (from + piece / 2))
        .box(0.14, 0.16, piece, textures.wood);
    }
    if (run < LONGEST_SPAN) {
      models.at(x, y, 0, along).move(0, 0, way * (run + 0.3));
      models.box(0.2, Math.max(z, WALL_HEIGHT) + 0.22, 0.2, textures.wood, textures.iron);
    } else
      models
        .at(x, y, z, along)
        .move(0, 0, way * 0.4)
        .box(TEXEL, 2, TEXEL, textures.iron);
  }
}

export function drawBlade(stage: Stage, blade: Blade, ticksIn: number): void {
  const { models, textures, marks, brush } = stage;
  const swing = STEP[blade.facing];
  const x = blade.x + 0.5;
  const y = blade.y + 0.5;
  const offset = bladeOffset(blade, ticksIn);
  const end = blade.reach + 0.4;
  brush.ink(COLOURS.blood, 0.3);
  marks.at(x, y, swing.x, swing.y).strip(-end, end, 0.56);
  brush.ink(COLOURS.ink, 0.7);
  marks.strip(-end, end, 2 * TEXEL);
  stage.shadow(x + swing.x * offset, y + swing.y * offset, 0, 0.56);

  stage.spotlight(x, y);
  drawBeam(stage, x, y, PIVOT_HEIGHT, swing);
  models.at(x, y, PIVOT_HEIGHT - 0.1).box(0.26, 0.32, 0.26, textures.iron, textures.gold);
  // The arm gives a little, so that the blade is always as low, and as far out, as its danger.
  const drop = PIVOT_HEIGHT - 0.45 - 0.08 * offset * offset;
  const lean = Math.atan2(offset, drop);
  models.at(x, y, PIVOT_HEIGHT, swing).tip(TURN / 2 - lean);
  models.prism(4, 0.07, 0.07, Math.sqrt(drop * drop + offset * offset), textures.iron);
  // A spinning saw, nearly level, shows its whole face from every side; an axe head would vanish edge-on.
  models
    .tip(lean * 0.6)
    .spin(stage.tick * 0.2)
    .move(0, -0.2, 0)
    .prism(6, 0, 0.2, 0.1, textures.gold);
  brush.tint(COLOURS.blood).glow = 0.8;
  models.prism(8, 0.2, 0.3, 0.03, textures.plain);
  brush.tint(COLOURS.steel);
  models.prism(8, 0.3, BLADE_RADIUS - 0.12, 0.06, textures.iron);
  for (let tooth = 0; tooth < 8; tooth++) {
    models
      .spin(TURN / 8)
      .tip(TURN / 4)
      .move(0, 0.3, 0)
      .spike(0.14, 0.3);
    models.move(0, -0.3, 0).tip(-TURN / 4);
  }
}

export function drawBoulder(stage: Stage, boulder: BoulderState, place: Place): void {
  const { entity, radius, range, mode } = boulder;
  const ahead = STEP[entity.facing];
  const homeX = entity.x + 0.5;
  const homeY = entity.y + 0.5;
  const rolled = (place.x - homeX) * ahead.x + (place.y - homeY) * ahead.y;
  if (stage.shows(homeX, homeY)) {
    stage.light(homeX, homeY).glow = 0.3;
    for (let way = -0.6; way < 1; way += 1.2) {
      drawBeam(
        stage,
        homeX + ahead.x * way * radius,
        homeY + ahead.y * way * radius,
        GANTRY_HEIGHT,
        STEP[CLOCKWISE[entity.facing]],
      );
    }
  }
  if (mode === 'rumbling' || mode === 'rolling') {
    stage.marks.at(place.x, place.y, ahead.x, ahead.y);
    const length = Math.max(0, range + radius - rolled);
    drawLane(stage, length, radius * 2, mode === 'rolling' ? 1 : ramp(boulder.modeTicks, 0, entity.warn));
  }
  if (mode === 'broken' || !stage.shows(place.x, place.y)) return;

  stage.shadow(place.x, place.y, place.z, radius * 1.15);
  const brush = stage.light(place.x, place.y);
  brush.glow = 0.35;
  if (mode === 'waiting') brush.alpha = stage.cutaway.fixtureOpacity(homeX, homeY, 4.5, stage.seconds);
  const rumble = mode === 'rumbling' ? Math.sin(stage.tick * 1.7) * 0.07 : 0;
  stage.models.at(place.x, place.y, place.z + radius, ahead).move(rumble, Math.abs(rumble), 0);
  stage.models
    .tip(rolled / radius + rumble)
    .lean(1.1)
    .ball(radius, stage.atlas.texture('boulder'));
}
