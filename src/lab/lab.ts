import './styles/frame.css';
import './styles/controls.css';
import './styles/rules.css';
import './styles/floor.css';
import './styles/charts.css';
import type { LabHost } from '../app/lab-door.ts';
import { textFor } from './rules/rule-file.ts';
import { Workshop } from './workshop.ts';

let workshop: Workshop | undefined;
/** The game's rules at the last visit, as the lab would write them. */
let offered: string | undefined;

/** Fills `root` with the lab, and returns a function that stops all that it set going. */
export function openLab(root: HTMLElement, host: LabHost): () => void {
  workshop ??= new Workshop(host);
  const { bench } = workshop;
  const text = textFor(host.config);
  // The game may have been given other rules since; they replace only a file that nobody has touched.
  if (bench.rules.text === offered && text !== offered) bench.write(text);
  offered = text;
  return workshop.visit(root, host);
}
