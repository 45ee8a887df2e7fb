import type { Config } from '../../config/types.ts';
import { contains, middleOf, STEP } from '../../core/geometry.ts';
import type { Look } from '../../core/names.ts';
import { type Entity, isFoe } from '../../floor/entities.ts';
import { TEXELS_PER_TILE } from '../../render/art/bitmap.ts';
import { colour, type Pen } from './pen.ts';
import { pictureOf } from './pictures.ts';

/** Pixels a tile, from which sprites can be told apart. */
const SPRITE_SCALE = 5;
const DETAIL_SCALE = 14;

const CLASS_COLOURS: Record<Entity['class'], string> = {
  marker: 'ink8',
  item: 'gold1',
  fixture: 'brown2',
  terrain: 'blue2',
  trap: 'violet2',
  enemy: 'red2',
  boss: 'red2',
};

function drawMark(pen: Pen, entity: Entity): void {
  const { x, y } = entity;
  const paint = colour(CLASS_COLOURS[entity.class]);
  const large = entity.class === 'marker' || entity.class === 'boss';
  if (large || isFoe(entity)) pen.dot(middleOf(entity), Math.max(large ? 4 : 1.5, pen.camera.scale * 0.7), paint);
  else pen.fill({ x, y, w: 1, h: 1 }, paint);
}

function drawPicture(pen: Pen, entity: Entity, picture: HTMLCanvasElement): void {
  const [w, h] = [picture.width / TEXELS_PER_TILE, picture.height / TEXELS_PER_TILE];
  const rect = { x: entity.x + (1 - w) / 2, y: entity.y + Math.min((1 - h) / 2, 1 - h), w, h };
  pen.image(picture, rect, pen.camera.scale * devicePixelRatio < TEXELS_PER_TILE);
}

function drawDetail(pen: Pen, entity: Entity): void {
  const middle = middleOf(entity);
  if (entity.class === 'trap' && 'facing' in entity) {
    const { x, y } = STEP[entity.facing];
    const at = (ahead: number, aside: number) => ({
      x: middle.x + x * ahead - y * aside,
      y: middle.y + y * ahead + x * aside,
    });
    pen.line([at(0.65, -0.2), at(0.85, 0), at(0.65, 0.2)], colour('red3'));
  }
  if (isFoe(entity) && entity.elite) pen.label(middle, `elite ${entity.elite}`, colour('gold3'), 1.3);
  if (entity.class === 'marker' && entity.kind === 'exit' && entity.tier) {
    pen.label({ x: middle.x, y: middle.y + 0.5 }, entity.tier, colour('ink7'), 0.6);
  }
}

export function drawThings(pen: Pen, entities: readonly Entity[], config: Config, look: Look): void {
  const { scale } = pen.camera;
  const { x, y, w, h } = pen.camera.visible();
  const near = entities.filter((entity) => contains({ x: x - 3, y: y - 3, w: w + 6, h: h + 6 }, entity.x, entity.y));
  if (scale < SPRITE_SCALE) {
    for (const entity of near) drawMark(pen, entity);
    return;
  }
  for (const entity of near) {
    if (isFoe(entity)) pen.dot(middleOf(entity), scale * 0.6, colour('red2', 0.55));
    if (entity.class === 'marker') pen.dot(middleOf(entity), Math.max(7, scale * 0.7), colour('blue4', 0.85));
    drawPicture(pen, entity, pictureOf(entity.kind, config, look));
  }
  if (scale >= DETAIL_SCALE) for (const entity of near) drawDetail(pen, entity);
}
