import { PRESETS } from '../../core/names.ts';
import { MAX_SEED_LENGTH } from '../../core/seed.ts';
import { h } from '../dom.ts';
import { icon } from '../icons.ts';
import { stepper } from '../steppers.ts';
import { t } from '../strings.ts';
import { backButton, button, panel, pressable } from '../widgets.ts';

/** A preset, or a designer's own config. */
export const RULES = [...PRESETS, 'custom'] as const;
export type Rules = (typeof RULES)[number];

export interface RulesProps {
  /** The first is the default. */
  rules: readonly Rules[];
  customName: string;
  back(): void;
}

const PORTRAITS = { standard: 'knight', classic: 'crab', custom: 'merchant' };
const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789-';

export function newRunScreen({ rules, customName, back }: RulesProps, start: (rules: Rules) => void): HTMLElement {
  const cards = rules.map((each) =>
    pressable(
      'button card',
      () => start(each),
      h('span', 'portrait', icon(PORTRAITS[each], { scale: 2, animation: 'idle' })),
      h('strong', {}, t(`preset.${each}`)),
      h('span', 'about', t(`preset.${each}.about`, { name: customName })),
    ),
  );
  return panel('new-run', t('title.new'), [h('div', 'cards', ...cards)], [backButton(back)]);
}

export interface SeedProps extends RulesProps {
  /** Kept by the caller, so that it outlives the screen being built again. */
  draft: { seed: string; rules: Rules };
  /** Shows letters to pick, for a player with no keyboard. */
  letters: boolean;
  randomSeed(): string;
  start(): void;
}

export function seedScreen({ draft, rules, letters, randomSeed, start, back }: SeedProps): HTMLElement {
  const field = h('input', {
    value: draft.seed,
    'aria-label': t('seed.label'),
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
    enterkeyhint: 'go',
  });
  const message = h('p', { class: 'about', 'aria-live': 'polite' }, t('seed.about'));
  const write = (seed: string) => {
    draft.seed = seed;
    field.value = seed;
  };
  const submit = () => {
    const length = [...draft.seed.normalize('NFC').trim()].length;
    if (length > 0 && length <= MAX_SEED_LENGTH) return start();
    message.className = 'about wrong';
    message.textContent = t(length === 0 ? 'seed.empty' : 'seed.long', { most: MAX_SEED_LENGTH });
  };
  field.addEventListener('input', () => {
    draft.seed = field.value;
  });
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    // Otherwise the same key goes on to press whichever button has the focus next.
    event.preventDefault();
    if (!event.repeat) submit();
  });
  const keys = [...LETTERS].map((letter) => button(letter, () => write(draft.seed + letter)));
  const erase = button(t('seed.erase'), () => write([...draft.seed].slice(0, -1).join('')), { class: 'erase' });
  const choice = stepper({
    label: t('seed.rules'),
    values: rules,
    value: draft.rules,
    describe: (each) => t(`preset.${each}`),
    change: (each) => {
      draft.rules = each;
    },
  });
  return panel(
    'seed',
    t('title.seed'),
    [field, message, letters && h('div', 'letters', ...keys, erase), choice],
    [button(t('seed.start'), submit), button(t('seed.random'), () => write(randomSeed())), backButton(back)],
  );
}
