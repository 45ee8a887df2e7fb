import type { Direction } from '../input/controls.ts';

export function focusables(root: Element): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('button, input, [tabindex]')].filter(
    (element) => element.tabIndex >= 0 && element.getClientRects().length > 0,
  );
}

type Span = readonly [start: number, end: number];
const middle = ([start, end]: Span) => (start + end) / 2;

/** The element's extent along the direction and across it. */
function spans(element: Element, direction: Direction): { along: Span; across: Span } {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const vertical = direction === 'up' || direction === 'down';
  const [start, end] = vertical ? [top, bottom] : [left, right];
  const forward = direction === 'down' || direction === 'right';
  return { along: forward ? [start, end] : [-end, -start], across: vertical ? [left, right] : [top, bottom] };
}

function nearest(from: HTMLElement, others: HTMLElement[], direction: Direction, wrap: boolean) {
  const here = spans(from, direction);
  const ranked = others.flatMap((element) => {
    const { along, across } = spans(element, direction);
    const ahead = along[0] - here.along[1];
    const aside = Math.max(0, across[0] - here.across[1], here.across[0] - across[1]);
    const sideways = direction === 'left' || direction === 'right';
    if (wrap ? along[1] > middle(here.along) : along[0] < middle(here.along)) return [];
    if (sideways && aside > Math.abs(ahead)) return [];
    return {
      element,
      cost:
        (wrap ? ahead : Math.max(0, ahead)) +
        aside * (sideways ? 4 : 2) +
        Math.abs(middle(across) - middle(here.across)) * 0.02,
    };
  });
  return ranked.sort((a, b) => a.cost - b.cost)[0]?.element;
}

/** The control that lies that way on the screen. Up and down wrap round. */
export function neighbour(root: Element, from: HTMLElement, direction: Direction): HTMLElement | undefined {
  const others = focusables(root).filter((element) => element !== from);
  // The hidden rows of a list that scrolls lie over whatever follows it, so the list is searched first.
  const list = from.closest('.scrolls');
  const inList = others.filter((element) => list?.contains(element));
  const outside = others.filter((element) => !list?.contains(element));
  return (
    nearest(from, inList, direction, false) ??
    nearest(from, outside, direction, false) ??
    (direction === 'up' || direction === 'down' ? nearest(from, others, direction, true) : undefined)
  );
}
