import { scaleLinear } from 'd3-scale';
import type { Size } from '../../core/geometry.ts';
import { type Attributes, setAttributes } from '../../ui/dom.ts';

const MARGIN = { left: 42, right: 12, top: 8, bottom: 32 };

export function svg(tag: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

export interface Axis {
  domain: [number, number];
  /** Ticks fall on whole numbers only. */
  whole?: boolean;
  format?(value: number): string;
}

export type Scale = (value: number) => number;

export interface Plot {
  /** Says in words what the picture shows. */
  summary: string;
  across: Axis & { label: string };
  up: Axis;
  marks(x: Scale, y: Scale): SVGElement[];
}

export function drawPlot({ summary, across, up, marks }: Plot, { width, height }: Size): SVGElement {
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const rows = Math.max(2, (bottom - top) / 36);
  const x = scaleLinear(across.domain, [left, right]);
  const y = scaleLinear(up.domain, [bottom, top]).nice(rows);
  const ticks = (scale: typeof x, { whole, format = String }: Axis, count: number) =>
    scale
      .ticks(count)
      .filter((value) => !whole || Number.isInteger(value))
      .map((value) => ({ at: Math.round(scale(value)), text: format(value) }));
  return svg(
    'svg',
    { width, height, role: 'img', 'aria-label': summary },
    ...ticks(y, up, rows).flatMap(({ at, text }) => [
      svg('path', { class: 'grid', d: `M${left},${at + 0.5}H${right}` }),
      svg('text', { x: left - 5, y: at + 4, 'text-anchor': 'end' }, text),
    ]),
    ...ticks(x, across, (right - left) / 52).map(({ at, text }) => svg('text', { x: at, y: bottom + 14 }, text)),
    svg('text', { x: (left + right) / 2, y: height - 3 }, across.label),
    ...marks(x, y),
  );
}
