import { counted } from '../../core/words.ts';
import { fill, h } from '../../ui/dom.ts';
import { pressable } from '../../ui/widgets.ts';
import type { Bench } from '../bench.ts';
import { chip } from '../controls.ts';
import { portrait } from '../map/pictures.ts';
import { type Brush, brushesFor } from '../paint.ts';

const FAULTS_LISTED = 30;

const idOf = (brush: Brush | undefined) => `${brush?.type} ${brush?.name}`;

function brushes(bench: Bench): HTMLElement {
  const element = h('div', 'brushes');
  const mark = () => {
    for (const each of element.querySelectorAll('button')) each.ariaPressed = String(each.value === idOf(bench.brush));
  };
  let builtFor: readonly unknown[] = [];
  bench.watch(['config', 'floor'], () => {
    const { config } = bench;
    const look = bench.floor?.look ?? 'ruins';
    if (builtFor[0] === config && builtFor[1] === look) return;
    builtFor = [config, look];
    const button = (brush: Brush) => {
      const take = () => bench.takeBrush(idOf(brush) === idOf(bench.brush) ? undefined : brush);
      const made = pressable('chip brush', take, portrait(brush.name, config, look));
      return Object.assign(made, { value: idOf(brush), title: brush.name, ariaLabel: brush.name });
    };
    const groups = Object.entries(brushesFor(config)).map(([name, group]) =>
      h(
        'div',
        { role: 'group', 'aria-label': name },
        h('h3', {}, name),
        h('div', 'lab-line wraps', ...group.map(button)),
      ),
    );
    fill(element, ...groups);
    mark();
  });
  bench.watch(['brush'], mark);
  return element;
}

function verdict(bench: Bench): HTMLElement {
  const summary = h('p', { role: 'status' });
  const list = h('div', 'faults');
  bench.watch(['floor'], () => {
    const { faults } = bench;
    summary.className = faults.length > 0 ? 'verdict unfair' : 'verdict';
    summary.textContent = faults.length > 0 ? `Unfair: ${counted(faults.length, 'fault')}` : 'Fair: every check passes';
    const rows = faults
      .slice(0, FAULTS_LISTED)
      .map(({ x, y, message }) =>
        pressable('lab-fault', () => bench.select({ x, y }), h('b', {}, `${x},${y} `), message),
      );
    fill(list, ...rows);
  });
  return h('div', {}, summary, list);
}

/** Brushes for tiles and things, undo, and what the fairness checks say of the result. */
export function paintPanel(bench: Bench): HTMLElement {
  const undo = chip('Undo', () => bench.travel('undo'));
  const redo = chip('Redo', () => bench.travel('redo'));
  const inHand = h('span', 'hint');
  bench.watch(['floor'], () => {
    undo.ariaDisabled = String(!bench.history.canUndo);
    redo.ariaDisabled = String(!bench.history.canRedo);
  });
  bench.watch(['brush'], () => fill(inHand, bench.brush?.name ?? 'Pick a brush'));
  const hint = h('p', 'hint', 'Drag to paint, or press Enter on the map. Shift or the right button pans.');
  return h(
    'div',
    'tool palette',
    h('div', 'lab-line', undo, redo, inHand),
    h('div', 'brush-box', brushes(bench), hint),
    verdict(bench),
  );
}
