import { extent, flatRollup, max } from 'd3-array';
import { mean } from '../../core/maths.ts';
import { percent } from '../../core/words.ts';
import type { Sample } from '../work/sample.ts';
import { CURVE_DEPTHS, type Findings, type Side } from '../work/survey.ts';
import { type Plot, type Scale, svg } from './plot.ts';
import { type Band, binned, convergence, countsOf, scoreByDepth, searchLength } from './statistics.ts';

/** In pixels. */
const SPOT = 4;

/** Each side that there is, with the class that colours it. `after` is drawn last. */
function sidesOf<Data>({ before, after }: Findings, read: (side: Side) => Data): { name: string; data: Data }[] {
  return [...(before ? [{ name: 'before', data: read(before) }] : []), { name: 'after', data: read(after) }];
}

function bandMarks(sides: { name: string; data: Band[] }[], x: Scale, y: Scale): SVGElement[] {
  const through = (bands: Band[], key: keyof Band) => bands.map((band) => `${x(band.x)},${y(band[key])}`).join(' ');
  return sides.flatMap(({ name, data }) => [
    svg('polygon', { class: `${name} band`, points: `${through(data, 'high')} ${through(data.toReversed(), 'low')}` }),
    svg('polyline', { class: `${name} curve`, points: through(data, 'middle') }),
  ]);
}

function heightOf(sides: { data: Band[] }[], least: number): [number, number] {
  const values = sides.flatMap(({ data }) => data.flatMap(({ low, middle, high }) => [low, middle, high]));
  return [Math.min(0, ...values), Math.max(least, ...values)];
}

export function histogram(findings: Findings, kind: string): Plot {
  const sides = sidesOf(findings, ({ floors }) => countsOf(floors, kind));
  const { first, width, shares } = binned(sides.map(({ data }) => data));
  const bins = Math.max(3, shares[0]?.length ?? 0);
  const bar = (x: Scale, y: Scale, side: number, bin: number, share: number) => {
    const from = first + bin * width;
    const slot = (x(width) - x(0)) * 0.84;
    const name = sides[side]?.name;
    const box = {
      x: x(from + (width - 1) / 2) + slot * (side / sides.length - 0.5),
      y: y(share),
      height: y(0) - y(share),
    };
    const title = svg(
      'title',
      {},
      `${name}: ${percent(share)} of floors have ${from}${width > 1 ? ` to ${from + width - 1}` : ''}`,
    );
    return svg('rect', { class: `${name} bin`, width: slot / sides.length, ...box }, title);
  };
  return {
    summary: `${kind} on a floor: ${sides.map(({ name, data }) => `mean ${mean(data).toFixed(2)} ${name}`).join(', ')}`,
    across: { label: 'number on a floor', domain: [first - 0.5, first + bins * width - 0.5], whole: true },
    up: { domain: [0, max(shares.flat()) || 1], format: percent },
    marks: (x, y) => shares.flatMap((row, side) => row.map((share, bin) => bar(x, y, side, bin, share))),
  };
}

export function depthCurve(findings: Findings): Plot {
  const sides = sidesOf(findings, ({ curve }) => scoreByDepth(curve));
  const means = sides.map(({ name, data }) => `${name} ${data.map(({ middle }) => Math.round(middle)).join(', ')}`);
  return {
    summary: `Mean score from depth 1 down: ${means.join('; ')}`,
    across: { label: 'depth', domain: [1, CURVE_DEPTHS], whole: true },
    up: { domain: heightOf(sides, 1) },
    marks: (x, y) => bandMarks(sides, x, y),
  };
}

export function branchingAgainstRigor(findings: Findings): Plot {
  const sides = sidesOf(findings, ({ floors }) => floors.map(({ difficulty }) => difficulty));
  const rigors = sides.flatMap(({ data }) => data.map(({ rigor }) => rigor));
  const centre = (data: Sample['difficulty'][]) => ({
    branching: mean(data.map(({ branching }) => branching)),
    rigor: mean(data.map(({ rigor }) => rigor)),
  });
  const means = sides.map(
    ({ name, data }) =>
      `${name} ${Object.values(centre(data))
        .map((value) => value.toFixed(2))
        .join(' and ')}`,
  );
  const [least = 0, most = 0] = extent(rigors);
  const margin = (most - least) * 0.05 || 1;
  // Branching takes few values, so floors that share a spot make one bubble.
  const bubbles = (name: string, data: Sample['difficulty'][], x: Scale, y: Scale) =>
    flatRollup(
      data,
      (alike) => alike.length,
      ({ branching }) => Math.round(x(branching) / SPOT) * SPOT,
      ({ rigor }) => Math.round(y(rigor) / SPOT) * SPOT,
    ).map(([cx, cy, count]) =>
      svg('circle', { class: `${name} bubble`, cx, cy, r: 1 + 12 * Math.sqrt(count / data.length) }),
    );
  return {
    summary: `Mean branching and rigor: ${means.join('; ')}`,
    across: { label: 'branching', domain: [-0.03, 1.03], format: percent },
    up: { domain: [least - margin, most + margin] },
    marks: (x, y) => sides.flatMap(({ name, data }) => bubbles(name, data, x, y)),
  };
}

/** A sentence in its place if no floor is evolved. */
export function convergenceCurve(findings: Findings): Plot | string {
  const length = searchLength([...findings.after.floors, ...(findings.before?.floors ?? [])]);
  const sides = sidesOf(findings, ({ floors }) => convergence(floors, length));
  if (sides.every(({ data }) => data.length === 0)) return 'These floors are not evolved. Choose a tier or a target.';
  const ends = sides.map(
    ({ name, data }) => `${name} ${percent(data[0]?.middle ?? 0)} to ${percent(data.at(-1)?.middle ?? 0)}`,
  );
  return {
    summary: `Mean distance from the target over ${length} children: ${ends.join('; ')}`,
    across: { label: 'children tried', domain: [0, length], whole: true },
    up: { domain: heightOf(sides, 0.01), format: percent },
    marks: (x, y) => bandMarks(sides, x, y),
  };
}
