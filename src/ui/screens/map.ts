import type { Rect } from '../../core/geometry.ts';
import { tileAt, VOID } from '../../floor/floor.ts';
import type { State } from '../../sim/state.ts';
import { h } from '../dom.ts';
import { drawMark, type FloorMap, MARK_COLOURS, type MarkKind } from '../floor-map.ts';
import { t } from '../strings.ts';
import { button, panel } from '../widgets.ts';

const MARGIN = 1;
const LARGEST_TILE = 5;
const TILE_SEAM = '#14101f38';

/** The part of the floor that holds anything known. */
function knownArea(map: FloorMap, state: State): Rect {
  const { width, height } = map.floor;
  let [left, top, right, bottom] = [width, height, 0, 0];
  const include = (x: number, y: number) => {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  };
  for (const [index, seen] of state.seen.entries()) {
    const [x, y] = [index % width, Math.floor(index / width)];
    if ((seen || state.hero.hasMap) && tileAt(map.floor, x, y) !== VOID) include(x, y);
  }
  for (const { x, y } of [state.hero, ...map.marks(state)]) include(x, y);
  return { x: left, y: top, w: right - left + 1, h: bottom - top + 1 };
}

function chart(map: FloorMap, state: State): HTMLCanvasElement {
  const [width, height] = innerWidth >= innerHeight ? [300, 200] : [200, 260];
  const canvas = h('canvas', { class: 'chart', width, height, role: 'img', 'aria-label': t('pause.map') });
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  const area = knownArea(map, state);
  const fitting = Math.min(LARGEST_TILE, width / (area.w + 2 * MARGIN), height / (area.h + 2 * MARGIN));
  const scale = fitting >= 2 ? Math.floor(fitting) : fitting;
  const left = Math.round(width / 2 - (area.x + area.w / 2) * scale);
  const top = Math.round(height / 2 - (area.y + area.h / 2) * scale);
  context.imageSmoothingEnabled = scale < 1;
  context.drawImage(map.picture(state), left, top, map.floor.width * scale, map.floor.height * scale);
  context.fillStyle = TILE_SEAM;
  for (let line = 0; scale >= 3 && line < Math.max(width, height); line += scale) {
    context.fillRect((left % scale) + line, 0, 1, height);
    context.fillRect(0, (top % scale) + line, width, 1);
  }
  const { x, y, faceX, faceY } = state.hero;
  for (const mark of [...map.marks(state), { kind: 'hero' as const, x, y }]) {
    drawMark(
      context,
      { kind: mark.kind, x: left + mark.x * scale, y: top + mark.y * scale },
      Math.atan2(faceX, -faceY),
    );
  }
  return canvas;
}

function legendEntry(kind: MarkKind): HTMLElement {
  const canvas = h('canvas', { width: 12, height: 12, 'aria-hidden': true });
  const context = canvas.getContext('2d');
  if (context) drawMark(context, { kind, x: 6, y: 6 });
  return h('li', {}, canvas, t(`map.${kind}`));
}

export function mapScreen(map: FloorMap, state: State, close: () => void): HTMLElement {
  const { depth, look } = map.floor;
  const legend = h('ul', 'legend', ...(Object.keys(MARK_COLOURS) as MarkKind[]).map(legendEntry));
  const side = h('div', 'stack', legend, button(t('common.close'), close));
  return panel('map', `${t('common.depth', { depth })} · ${t(`look.${look}`)}`, [
    h('div', 'columns', chart(map, state), side),
  ]);
}
