import { centreOf, distance, middleOf, moved, type Point, tilesAlong } from '../../core/geometry.ts';
import { clamp, minBy } from '../../core/maths.ts';
import type { Bench } from '../bench.ts';
import type { MapCanvas } from './map-canvas.ts';

export const ZOOM_STEP = 1.5;
/** Pixels that a click may slip, and by which it may miss a thing. */
const SLIP = 5;
const LONG_STRIDE = 8;
const ARROWS = { ArrowUp: 'north', ArrowRight: 'east', ArrowDown: 'south', ArrowLeft: 'west' } as const;

/** A thing on the tile clicked, or failing that one within a few pixels, or else the tile. */
function picked({ camera }: MapCanvas, { floor }: Bench, pixel: Point): Point {
  const [place, tile] = [camera.toFloor(pixel), camera.tileUnder(pixel)];
  const nearest = minBy(floor?.entities ?? [], (entity) => distance(middleOf(entity), place));
  return nearest && distance(middleOf(nearest), place) * camera.scale <= SLIP ? { x: nearest.x, y: nearest.y } : tile;
}

/** A drag pans, or paints if a brush is in hand; any other button pans; the wheel and two fingers zoom. */
export function listenToPointer(map: MapCanvas, bench: Bench): void {
  const { element, camera } = map;
  const pointers = new Map<number, Point>();
  let gesture = { start: { x: 0, y: 0 }, paints: false, painted: false, dragged: false };
  const pixelOf = ({ clientX, clientY }: MouseEvent) => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const stroke = (from: Point, to: Point) => {
    const tiles = tilesAlong([camera.tileUnder(from), camera.tileUnder(to)]);
    if (bench.paint(tiles, gesture.painted)) gesture.painted = true;
  };

  element.addEventListener('pointerdown', (event) => {
    const start = pixelOf(event);
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, start);
    const alone = pointers.size === 1 && event.button === 0;
    gesture = { start, paints: alone && !!bench.brush && !event.shiftKey, painted: false, dragged: !alone };
    if (gesture.paints) stroke(start, start);
  });
  element.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), pixelOf(event)];
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    map.hover = camera.tileUnder(to);
    map.redraw();
    gesture.dragged ||= !!from && distance(gesture.start, to) > SLIP;
    if (!from || !(gesture.dragged || gesture.paints)) return;
    pointers.set(event.pointerId, to);
    if (gesture.paints) stroke(from, to);
    else if (other) camera.zoom(distance(to, other) / Math.max(1, distance(from, other)), other);
    else camera.pan(to.x - from.x, to.y - from.y);
  });
  element.addEventListener('pointerup', (event) => {
    if (pointers.has(event.pointerId) && !gesture.paints && !gesture.dragged)
      bench.select(picked(map, bench, pixelOf(event)));
  });
  element.addEventListener('lostpointercapture', (event) => pointers.delete(event.pointerId));
  element.addEventListener('pointerleave', () => {
    map.hover = undefined;
    map.redraw();
  });
  element.addEventListener('contextmenu', (event) => event.preventDefault());
  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const notches = event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 150 : 4);
    camera.zoom(ZOOM_STEP ** -clamp(notches, -2, 2), pixelOf(event));
    map.redraw();
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}

function keyAction({ camera }: MapCanvas, bench: Bench, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const { floor, selected } = bench;
  if (!floor) return undefined;
  const { width, height, entities } = floor;
  const cursor =
    selected ?? entities.find(({ kind }) => kind === 'start') ?? centreOf({ x: 0, y: 0, w: width, h: height });
  const goTo = ({ x, y }: Point = cursor) => bench.select({ x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) });
  const ahead = ({ x, y }: Point) => y - cursor.y || x - cursor.x;
  const zoom = (factor: number) => () => camera.zoom(factor, selected && camera.toScreen(middleOf(selected)));
  const use = () => (selected && bench.brush ? bench.paint([selected], false) : goTo());
  const actions: Record<string, () => void> = {
    '+': zoom(ZOOM_STEP),
    '=': zoom(ZOOM_STEP),
    '-': zoom(1 / ZOOM_STEP),
    '0': () => Object.assign(camera, { fitted: true }),
    n: () => goTo(entities.find((entity) => ahead(entity) > 0) ?? entities[0]),
    p: () => goTo(entities.findLast((entity) => ahead(entity) < 0) ?? entities.at(-1)),
    enter: use,
    ' ': use,
    escape: () => bench.select(undefined),
  };
  for (const [arrow, facing] of Object.entries(ARROWS)) {
    actions[arrow.toLowerCase()] = () => goTo(moved(cursor, facing, shiftKey ? LONG_STRIDE : 1));
  }
  return actions[key.toLowerCase()];
}

export function listenToKeys(map: MapCanvas, bench: Bench): void {
  map.element.addEventListener('keydown', (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keyAction(map, bench, event);
    if (!action) return;
    event.preventDefault();
    action();
    map.redraw();
  });
}
