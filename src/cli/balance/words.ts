import { counted as countedAs } from '../../core/words.ts';

/** About three digits, and never more than the figure has. */
export function figure(value: number): string {
  const size = Math.abs(value);
  const digits = size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 3;
  return (Number(value.toFixed(digits)) + 0).toLocaleString('en-US').replace('-', '−');
}

export function signed(value: number): string {
  const text = figure(value);
  return value > 0 && text !== '0' ? `+${text}` : text;
}

export function counted(count: number, noun: string): string {
  return countedAs(count, noun, figure(count));
}
