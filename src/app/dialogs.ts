import { InputError } from '../core/errors.ts';
import type { MenuStack } from '../ui/menu-stack.ts';
import { messageScreen } from '../ui/screens/message.ts';
import { formatNumber, type StringKey, t } from '../ui/strings.ts';
import { button } from '../ui/widgets.ts';
import type { Shell } from './shell.ts';
import type { Save } from './storage/saves.ts';

interface Dialog {
  title: StringKey;
  text?: string;
  details?: string[];
  /** Offered after the button that just closes it. */
  choices?: [label: StringKey, choose: () => void][];
}

function open(menus: MenuStack, { title, text = '', details, choices = [] }: Dialog): void {
  const closing = (then?: () => void) => () => {
    menus.close();
    then?.();
  };
  const buttons = () => [
    button(t(choices.length > 0 ? 'common.cancel' : 'common.close'), closing()),
    ...choices.map(([label, choose]) => button(t(label), closing(choose))),
  ];
  menus.push({ name: 'message', build: () => messageScreen(t(title), text, buttons(), details) });
}

/** Pauses the game and says something that needs an answer. */
export function tell(shell: Shell, dialog: Dialog): void {
  shell.activity?.interrupt?.();
  shell.menus.close('message');
  open(shell.menus, dialog);
}

/** Shows an error that a person's input caused. Any other is a fault of the game's, and is thrown on. */
export function tellError(shell: Shell, title: StringKey, error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  tell(shell, { title, details: [error.message] });
}

export function confirmReplacing(shell: Shell, { run }: Save, replace: () => void, resume?: () => void): void {
  const text = t('replace.text', { depth: run.depth, score: formatNumber(run.carry.score) });
  const choices: Dialog['choices'] = [['replace.yes', replace]];
  if (resume) choices.unshift(['title.continue', resume]);
  tell(shell, { title: 'replace.title', text, choices });
}
