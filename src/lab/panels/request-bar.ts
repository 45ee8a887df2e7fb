import { randomSeed } from '../../app/seeds.ts';
import { InputError } from '../../core/errors.ts';
import { LAYOUTS, MAX_DEPTH, TIERS } from '../../core/names.ts';
import type { FloorRequest } from '../../floor/floor.ts';
import { type Attributes, h } from '../../ui/dom.ts';
import { requestWords, withPart } from '../address.ts';
import type { Bench } from '../bench.ts';
import { chip, dropdown, field } from '../controls.ts';

type Part = keyof FloorRequest;

/** Which floor to make: what `generate` takes on the command line. */
export function requestBar(bench: Bench): HTMLElement {
  const controls = new Map<Part, HTMLInputElement | HTMLSelectElement>();
  const mistake = h('p', { class: 'mistake', role: 'alert' });
  const set = (part: Part, text: string) => {
    try {
      bench.choose({ request: withPart(bench.choices.request, part, text) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      controls.get(part)?.setAttribute('aria-invalid', 'true');
      mistake.textContent = error.message;
    }
  };
  const labelled = (label: string, part: Part, control: HTMLInputElement | HTMLSelectElement) => {
    controls.set(part, control);
    const element = field(label, control);
    element.classList.add(`asks-${part}`);
    return element;
  };
  const typed = (label: string, part: Part, attributes: Attributes = { placeholder: 'auto' }) => {
    const input = h('input', { spellcheck: false, autocomplete: 'off', ...attributes });
    input.addEventListener('change', () => set(part, input.value));
    return labelled(label, part, input);
  };
  const tiers = TIERS.map((tier) => [tier === 'medium' ? '' : tier, tier] as const);
  const tuning = typed("Director's tuning", 'tuning');
  const fields = [
    typed('Seed', 'seed', {}),
    chip('New', () => set('seed', randomSeed()), 'New seed'),
    typed('Depth', 'depth', { type: 'number', min: 1, max: MAX_DEPTH }),
    labelled(
      'Tier',
      'tier',
      dropdown(tiers, (value) => set('tier', value)),
    ),
    labelled(
      'Layout',
      'layout',
      dropdown([['', 'auto'], ...LAYOUTS], (value) => set('layout', value)),
    ),
    typed('Size', 'size'),
    typed('Target', 'target'),
    typed('Branching', 'branching'),
    tuning,
  ];
  bench.watch(['choices'], () => {
    const words = requestWords(bench.choices.request);
    for (const [part, control] of controls) Object.assign(control, { value: words[part] ?? '', ariaInvalid: null });
    tuning.hidden = words.tuning === undefined;
    mistake.textContent = '';
  });
  return h(
    'div',
    { class: 'request', role: 'group', 'aria-label': 'Which floor' },
    h('div', 'lab-line', ...fields),
    mistake,
  );
}
