export function percent(share: number): string {
  return `${Number((share * 100).toFixed(1))}%`;
}

/** `written` is the count as it should read, if not in plain digits. */
export function counted(count: number, noun: string, written = String(count)): string {
  return `${written} ${noun}${count === 1 ? '' : 's'}`;
}
