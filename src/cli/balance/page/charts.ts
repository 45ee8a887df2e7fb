import { extent, nice, ticks } from 'd3-array';
import { clamp } from '../../../core/maths.ts';
import { figure } from '../words.ts';
import { html, type Markup } from './markup.ts';

export interface Series {
  name: string;
  /** Picks the colour, and the dashes and marks that tell series apart without it. */
  look: 'A' | 'B' | 'target' | 'change';
  points: { depth: number; middle: number; low: number; high: number }[];
}

const [WIDTH, HEIGHT] = [360, 220];
const PLOT = { left: 48, right: WIDTH - 12, top: 10, bottom: HEIGHT - 38 };
const MOST_LABELS = 12;

function scale([from = 0, to = 0]: readonly (number | undefined)[], start: number, end: number) {
  return (value: number) =>
    Number((start + (end - start) * (to === from ? 0.5 : (value - from) / (to - from))).toFixed(1));
}

function mark(look: Series['look'], x: number, y: number): Markup {
  if (look === 'target') return html`<path class="line" d="M${x} ${y}m-5 0h10"/>`;
  return look === 'B'
    ? html`<path class="mark" d="M${x} ${y}m0-4 4 4-4 4-4-4z"/>`
    : html`<circle class="mark" cx="${x}" cy="${y}" r="3"/>`;
}

function key({ name, look }: Series): Markup {
  return html`<span><svg class="${look}" viewBox="0 0 26 10" aria-hidden="true"><path class="line" d="M0 5h26"/>${mark(look, 13, 5)}</svg>${name}</span>`;
}

/** Lines by depth, each in a band from its lows to its highs. Nothing, if there is nothing to draw. */
export function depthChart(title: string, all: readonly Series[]): Markup | undefined {
  const series = all.filter(({ points }) => points.length > 0);
  const every = series.flatMap(({ points }) => points);
  if (every.length === 0) return undefined;
  const [least = 0, most = 0] = extent([0, ...every.flatMap(({ low, middle, high }) => [low, middle, high])]);
  const range = nice(least, most === least ? 1 : most, 4);
  const depths = [...new Set(every.map(({ depth }) => depth))];
  const [first = 1, last = 1] = extent(depths);
  const [x, y] = [scale([first, last], PLOT.left + 10, PLOT.right), scale(range, PLOT.bottom, PLOT.top)];
  const labels = last - first < MOST_LABELS && last < 1000 ? depths : ticks(first, last, 5).filter(Number.isInteger);
  const grid = ticks(...range, 4).map(
    (value) => html`<path class="${value === 0 ? 'axis' : 'grid'}" d="M${PLOT.left} ${y(value)}H${WIDTH - 2}"/>
      <text x="${PLOT.left - 6}" y="${y(value) + 4}" text-anchor="end">${figure(value)}</text>`,
  );
  const drawn = series
    .toSorted((a, b) => +(b.look === 'target') - +(a.look === 'target'))
    .map(({ name, look, points }) => {
      const along = (field: 'low' | 'middle' | 'high') => points.map((point) => `${x(point.depth)},${y(point[field])}`);
      const marks = points.map(
        ({ depth, middle, low, high }) =>
          html`<g><title>${name}, depth ${depth}: ${figure(middle)} (${figure(low)} to ${figure(high)})</title>${mark(look, x(depth), y(middle))}</g>`,
      );
      return html`<g class="${look}">
      <polygon class="${points.length > 1 ? 'band' : 'line'}" points="${[...along('high'), ...along('low').reverse()].join(' ')}"/>
      <polyline class="line" points="${along('middle').join(' ')}"/>${marks}</g>`;
    });
  const told = series.map(({ name, points }) => `${name}: ${points.map(({ middle }) => figure(middle)).join('; ')}`);
  return html`<figure><figcaption><b>${title}</b>${series.length > 1 && series.map(key)}</figcaption>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}, by depth. ${told.join('. ')}">${grid}
    ${labels.map((depth) => html`<text x="${x(depth)}" y="${PLOT.bottom + 17}" text-anchor="middle">${depth}</text>`)}
    <text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 4}" text-anchor="middle">depth</text>${drawn}</svg></figure>`;
}

interface Gauge {
  look: Series['look'];
  range: readonly [number, number];
  /** Where the upright stands. */
  reference: number;
  band: readonly [number, number];
  value: number;
}

/** A value beside a reference, for a row of a table that also gives both as figures. */
export function gauge({ look, range, reference, band, value }: Gauge): Markup {
  const x = (at: number) => scale(range, 5, 145)(clamp(at, ...range));
  return html`<svg class="gauge ${look}" viewBox="0 0 150 16" aria-hidden="true"><path class="grid" d="M5 8H145"/><path class="span" d="M${x(band[0])} 8H${x(band[1])}"/><path class="upright" d="M${x(reference)} 1v14"/>${mark(look, x(value), 8)}</svg>`;
}
