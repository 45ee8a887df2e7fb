import { FileError } from '../core/errors.ts';
import { checkFileSize, decodeText } from '../core/text.ts';
import { h } from '../ui/dom.ts';
import type { Notices } from '../ui/notices.ts';
import { t } from '../ui/strings.ts';

/** Long enough for a browser that asks where to save. */
const LINK_LIFE_MS = 60_000;

export function download(notices: Notices, name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
  notices.toast(t('file.saved', { name }));
}

export function chooseFile(chosen: (file: File) => void): void {
  const input = h('input', { type: 'file' });
  input.addEventListener('change', () => input.files?.[0] && chosen(input.files[0]));
  input.click();
}

export function listenForDrops(target: HTMLElement, dropped: (file: File) => void): void {
  target.addEventListener('dragover', (event) => event.preventDefault());
  target.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    dropped(file);
  });
}

export async function textOf(file: File): Promise<string> {
  checkFileSize(file.size, file.name);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new FileError(file.name, undefined, t('file.unreadable'));
  });
  return decodeText(bytes, file.name);
}
