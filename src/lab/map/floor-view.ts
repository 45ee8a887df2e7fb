import { shortfall } from '../../difficulty/generate.ts';
import { fill, h } from '../../ui/dom.ts';
import { LAYERS, type Layer } from '../address.ts';
import type { Bench } from '../bench.ts';
import { chip, tabs } from '../controls.ts';
import { botsPanel } from '../panels/bots.ts';
import { inspector } from '../panels/inspector.ts';
import { paintPanel } from '../panels/palette.ts';
import { MapCanvas } from './map-canvas.ts';
import { listenToKeys, listenToPointer, ZOOM_STEP } from './map-input.ts';
import { timeline } from './timeline.ts';

const LAYER_HINTS: Record<Layer, string> = {
  tree: 'The cuts of the partition, for the bsp and caves layouts',
  rooms: 'The room graph: the shortest route in gold, loops in blue',
  content: 'Items, traps and enemies',
  danger: 'What traps reach, what enemies see, and the score of each room',
  routes: 'Where four bots went',
  deaths: 'Where the bots were hurt (dots) and died (skulls)',
};

function layerChips(bench: Bench): HTMLElement {
  const chips = LAYERS.map((layer) => {
    const toggle = () => {
      const { layers } = bench.choices;
      bench.choose({ layers: LAYERS.filter((each) => layers.includes(each) !== (each === layer)) });
    };
    const element = Object.assign(chip(layer, toggle), { title: LAYER_HINTS[layer] });
    bench.watch(['choices'], () => element.setAttribute('aria-pressed', String(bench.choices.layers.includes(layer))));
    return element;
  });
  return h('div', { class: 'lab-line layers', role: 'group', 'aria-label': 'Layers' }, ...chips);
}

function zoomChips(map: MapCanvas): HTMLElement {
  const control = (sign: string, label: string, move: () => void) => {
    const press = () => {
      move();
      map.redraw();
    };
    return chip(sign, press, label);
  };
  return h(
    'div',
    'zoom',
    control('+', 'Zoom in', () => map.camera.zoom(ZOOM_STEP)),
    control('-', 'Zoom out', () => map.camera.zoom(1 / ZOOM_STEP)),
    control('fit', 'Zoom to fit', () => Object.assign(map.camera, { fitted: true })),
  );
}

function banner(bench: Bench): HTMLElement {
  const element = h('div', { class: 'lab-banner', role: 'status' });
  bench.watch(['status'], () => {
    const { held, failure, floor } = bench;
    const refusal = failure && `No floor: ${failure}.${floor ? ' This is the last one that worked.' : ''}`;
    const text = !held && (refusal ?? (floor && shortfall(floor)));
    fill(element, text && h('p', refusal ? 'plaque warning' : 'plaque', text));
  });
  return element;
}

/** The timeline, or for a floor that has no steps, the way back to one that has. */
function footer(bench: Bench, map: MapCanvas): HTMLElement {
  const release = () => {
    bench.hold(undefined);
    map.element.focus();
  };
  const [steps, words] = [timeline(bench), h('p')];
  const kept = h('div', 'lab-line kept', chip('Generate again', release), words);
  bench.watch(['floor'], () => {
    steps.hidden = !!bench.held;
    kept.hidden = !bench.held;
    words.textContent = `${bench.held?.name ?? 'Painted'}: the rules leave this floor as it is.`;
  });
  return h('div', 'map-footer', steps, kept);
}

/** The map, with its layers above, its timeline below and its tools beside it. */
export function floorView(bench: Bench): HTMLElement {
  const map = new MapCanvas(bench);
  listenToPointer(map, bench);
  listenToKeys(map, bench);
  const frame = h('div', 'map-frame', map.element, banner(bench), zoomChips(map), h('p', 'plaque busy', 'Generating…'));
  bench.watch(['status'], () => frame.setAttribute('aria-busy', String(bench.generating)));
  bench.watch(['brush'], () => map.element.classList.toggle('painting', !!bench.brush));

  const panels = { inspect: inspector(bench), paint: paintPanel(bench), bots: botsPanel(bench) };
  const tools = tabs('Tools', panels, (name) => {
    tools.show(name);
    if (name !== 'paint') bench.takeBrush(undefined);
    if (name === 'bots' && !bench.wantsBots) bench.choose({ layers: [...bench.choices.layers, 'routes', 'deaths'] });
  });
  tools.show('inspect');
  return h(
    'div',
    'floor-view',
    h('div', 'map-column', layerChips(bench), frame, footer(bench, map)),
    h('div', 'tools stone', tools.list, ...Object.values(panels)),
  );
}
