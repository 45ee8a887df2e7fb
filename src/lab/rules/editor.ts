import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { StateEffect, StateField, Transaction } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { fill, h } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';

const markLine = StateEffect.define<number | undefined>();
const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(markLine));
    if (!effect) return marks.map(changes);
    const line = effect.value && newDoc.line(Math.min(effect.value, newDoc.lines));
    return Decoration.set(line ? [Decoration.line({ class: 'faulty' }).range(line.from)] : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--ink5)' },
  { tag: tags.propertyName, color: 'var(--blue4)' },
  { tag: [tags.content, tags.string], color: 'var(--gold3)' },
  { tag: tags.labelName, color: 'var(--violet3)' },
]);

/** The one stretch in which two texts differ, so that a slider leaves the cursor and the scroll alone. */
function difference(old: string, text: string) {
  const shorter = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shorter && old[from] === text[from]) from++;
  while (tail < shorter - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}

/** The designer's file as text, with its mistake marked and explained. */
export function editor(bench: Bench): HTMLElement {
  const { rules } = bench;
  const parent = h('div', 'editor');
  const view: EditorView = new EditorView({
    parent,
    doc: rules.text,
    extensions: [
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      yaml(),
      syntaxHighlighting(colours),
      faultyLine,
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ 'aria-label': 'Config as YAML', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && state.doc.toString() !== rules.text) bench.write(state.doc.toString());
      }),
    ],
  });
  const goToMistake = () => {
    const { doc } = view.state;
    view.dispatch({
      selection: { anchor: doc.line(Math.min(rules.mistake?.line ?? 1, doc.lines)).to },
      scrollIntoView: true,
    });
    view.focus();
  };
  const explanation = h('button', { type: 'button', class: 'lab-fault' });
  explanation.addEventListener('click', goToMistake);
  const alert = h('div', { role: 'alert' });

  bench.watch(['text'], () => {
    const { text, mistake } = rules;
    const old = view.state.doc.toString();
    const changes = old === text ? undefined : difference(old, text);
    const whole = changes && changes.insert.length > 200;
    const scroll = changes
      ? [EditorView.scrollIntoView(whole ? changes.from : changes.from + changes.insert.length)]
      : [];
    // As typing, so that the many steps of one drag are undone together.
    const annotations = Transaction.userEvent.of('input.type');
    view.dispatch({ changes, annotations, effects: [markLine.of(mistake?.line), ...scroll] });
    const place = mistake?.line ? `Line ${mistake.line}: ` : '';
    fill(explanation, h('b', {}, place), mistake?.reason, h('small', {}, 'The last good rules stay in force.'));
    fill(alert, mistake && explanation);
  });
  return h('div', 'editing', parent, alert);
}
