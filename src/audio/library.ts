import { InputError } from '../core/errors.ts';
import { type Bank, renderBank } from './effects/bank.ts';
import { parseRecipes, type Recipe } from './effects/recipe.ts';
import { parseBand } from './music/band.ts';
import { type Recording, recordScore } from './music/perform.ts';
import { parseScore, type Score } from './music/score.ts';
import type { Work } from './synth/units.ts';

const FILES = import.meta.glob<string>(['../../assets/sounds/*.sound', '../../assets/music/*.{track,band}'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

function read<T>(file: string, parse: (text: string, file: string) => T): T {
  const text = FILES[`../../${file}`];
  if (text === undefined) throw new InputError(`There is no file ${file}`);
  return parse(text, file);
}

export function loadRecipes(): Map<string, Recipe> {
  const recipes = new Map<string, Recipe>();
  for (const [path, text] of Object.entries(FILES)) {
    if (path.endsWith('.sound')) parseRecipes(text, path.slice(path.indexOf('assets/')), recipes);
  }
  return recipes;
}

export function loadScore(track: string): Score {
  const band = read('assets/music/instruments.band', parseBand);
  return read(`assets/music/${track}.track`, (text, file) => parseScore(text, file, band));
}

/** Renders the named track or, given none, the bank of effects. */
export function render(track: string | undefined): Work<Bank | Recording> {
  return track === undefined ? renderBank(loadRecipes()) : recordScore(loadScore(track));
}
