import english from '../../assets/strings/en.json';
import spanish from '../../assets/strings/es.json';
import { TICKS_PER_SECOND } from '../core/maths.ts';

export type StringKey = keyof typeof english;
export const LANGUAGE_NAMES = { en: 'English', es: 'Español' } as const;
export type Language = keyof typeof LANGUAGE_NAMES;

const TABLES: Record<Language, Record<StringKey, string>> = { en: english, es: spanish };
let language: Language = 'en';

export function setLanguage(next: Language): void {
  language = next;
}

/** The first of the browser's languages that the game speaks. */
export function preferredLanguage(tags: readonly string[]): Language {
  return tags.map((tag) => tag.slice(0, 2)).find((code) => code === 'en' || code === 'es') ?? 'en';
}

export function isStringKey(key: string): key is StringKey {
  return Object.hasOwn(english, key);
}

/** A string in pieces, with each `{name}` replaced by whatever `fill` gives for it. */
export function pieces<Piece>(key: StringKey, fill: (name: string) => Piece): (string | Piece)[] {
  return TABLES[language][key].split(/\{([\w-]+)\}/).map((part, index) => (index % 2 ? fill(part) : part));
}

export function t(key: StringKey, values: Record<string, string | number> = {}): string {
  return pieces(key, (name) => values[name]).join('');
}

function lookUp(key: string, fallback: string): string {
  return isStringKey(key) ? t(key) : fallback;
}

/** Kinds and relics that a designer has added go by their ids. */
export const kindName = (kind: string) => lookUp(`kind.${kind}`, kind);
export const relicName = (id: string) => lookUp(`relic.${id}`, id);
export const relicAbout = (id: string) => lookUp(`relic.${id}.about`, '');

export const formatNumber = (value: number) => value.toLocaleString(language);
export const formatPercent = (fraction: number) => `${Math.round(Math.abs(fraction) * 100)}%`;

export function formatTicks(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** `day` is YYYY-MM-DD. */
export function formatDay(day: string): string {
  return new Date(day).toLocaleDateString(language, { day: 'numeric', month: 'short', timeZone: 'UTC' });
}
